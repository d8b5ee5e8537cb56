// The commands and their options. Each command's code loads only when it runs, which keeps --help quick.
import { METHODS } from "@facetwise/core/internal";
import { ENCODINGS } from "@facetwise/formulations";
import { SOLVER_NAMES } from "@facetwise/host/solver-names";
import { Command, type ParseOptionsResult } from "commander";
import manifest from "../package.json" with { type: "json" };
import {
  OPEN_STRIPS,
  addFixedOptions,
  addGeneralOptions,
  addModelArguments,
  addSolverOptions,
  addSurfaceOptions,
  addVariantOptions,
  choice,
} from "./options/groups.js";
import * as values from "./options/values.js";
import type { Reply } from "./reply.js";

type Action = (work: Promise<Reply>) => Promise<void>;

/** A formula may start with a minus, and is then no option. */
class FormulaCommand extends Command {
  override parseOptions(args: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(args);
    const isOption = (arg: string): boolean => /^(--[a-z]|-h$)/.test(arg);
    return {
      operands: [...operands, ...unknown.filter((arg) => !isOption(arg) && arg !== "--")],
      unknown: unknown.filter(isOption),
    };
  }
}

const REPORT = ["--report <file.html>", "save a page with plots that works offline", values.path] as const;

function defineSolve(command: Command, finish: Action): void {
  command
    .summary("solve a model")
    .description(
      "Solves a model to a proven gap on its true functions. With --method, --grid, --tolerance or an approximate " +
        "statement, it solves one MILP on fixed surfaces instead. Ctrl-C keeps the best solution found.",
    );
  addModelArguments(command);
  command.optionsGroup("Solver:").addOption(choice("--solver <name>", SOLVER_NAMES));
  addSolverOptions(command);
  addFixedOptions(command, "Fixed surface:");
  command
    .optionsGroup("Output:")
    .option("-o, --out <file.csv>", "save the variables", values.path)
    .option(...REPORT)
    .option("--all", "print every row of long tables");
  addGeneralOptions(command);
  command.action(async (model, data, flags) => finish((await import("./commands/solve.js")).solve(model, data, flags)));
}

function defineCompare(command: Command, finish: Action): void {
  command
    .summary("solve by several methods, grids and solvers, in one table")
    .description(
      "Solves a model by each method on each grid and solver, and by the certified solve, and shows what each claims " +
        "and what it truly reaches. Lists go between commas.",
    );
  addModelArguments(command);
  command
    .optionsGroup("Runs:")
    .option("--method <names>", `of ${METHODS.join(", ")} (default all)`, values.listOf(values.oneOf(METHODS)))
    .option("--grid <grids>", "such as 3,9x5 (default 3,5,9)", values.listOf(values.grid))
    .option("--encoding <names>", `of ${ENCODINGS.join(", ")} (default auto)`, values.listOf(values.oneOf(ENCODINGS)))
    .option("--no-certified", "leave out the certified solve");
  addVariantOptions(command);
  command
    .option(...OPEN_STRIPS)
    .optionsGroup("Solver:")
    .option(
      "--solver <names>",
      `of ${SOLVER_NAMES.join(", ")} (default highs)`,
      values.listOf(values.oneOf(SOLVER_NAMES)),
    );
  addSolverOptions(command);
  command.optionsGroup("Output:").option(...REPORT);
  addGeneralOptions(command);
  command.action(async (model, data, flags) =>
    finish((await import("./commands/compare.js")).compare(model, data, flags)),
  );
}

function defineCheck(command: Command, finish: Action): void {
  command
    .summary("report a model's mistakes, terms and size, without solving")
    .description("Reports a model's mistakes, its nonlinear terms and its size. It solves nothing and writes no file.");
  addModelArguments(command);
  addFixedOptions(command, "Fixed surface, for the size of its MILP:");
  addGeneralOptions(command);
  command.action(async (model, data, flags) => finish((await import("./commands/check.js")).check(model, data, flags)));
}

function defineApprox(command: Command, finish: Action): void {
  command
    .summary("build one surface of a formula or a table, and give its error")
    .description(
      "Builds one surface of a formula or a table, and gives its pieces, its sampled error and a proven bound.",
    )
    .argument("[formula]", 'in x, or in x and y, such as "y*sin(x)"')
    .optionsGroup("Formula:")
    .option("--x <A:B>", "the range of x", values.interval)
    .option("--y <C:D>", "the range of y", values.interval)
    .optionsGroup("Table, in place of a formula:")
    .option("--table <file>", "a CSV, text or xlsx file", values.path)
    .option("--sheet <name>", "the sheet of a workbook")
    .option("--range <cells>", "the part to read, such as B15:E23")
    .option("--columns <x,y,z>", "header names, or positions from 1", values.columns)
    .option("--decimal <mark>", "point or comma, for numbers such as 1,234", values.oneOf(["point", "comma"]));
  addSurfaceOptions(command, "Surface (by default a table's own, or 9x9):");
  command
    .optionsGroup("Output:")
    .option("--at <X,Y>", "evaluate at a point; may be repeated", values.repeated(values.point))
    .option(...REPORT);
  addGeneralOptions(command, ["fileBytes", "workbookBytes", "nesting", "pieces"]);
  command.action(async (formula, flags) => finish((await import("./commands/approx.js")).approx(formula, flags)));
}

function defineStudy(command: Command, finish: Action): void {
  command
    .summary("compare the methods' errors over grid sizes")
    .description(
      "Gives each method's mean and maximum error, at seeded random points, and its MILP's size, over grid sizes.",
    )
    .argument("[formulas...]", "in x and y (by default, six standard functions)")
    .optionsGroup("Functions:")
    .option("--x <A:B>", "the range of x in the formulas (default 0:6)", values.interval)
    .option("--y <C:D>", "the range of y in the formulas (default 0:6)", values.interval)
    .option("--random <count>", "study this many seeded random functions", values.count)
    .option("--seed <n>", "for the random points and functions", values.seed)
    .optionsGroup("Surfaces:")
    .option("--method <names>", `of ${METHODS.join(", ")} (default all)`, values.listOf(values.oneOf(METHODS)))
    .option("--grid <grids>", "such as 3,9x5 (default 3,5,9,17,33)", values.listOf(values.grid));
  addVariantOptions(command);
  command
    .addOption(choice("--encoding <name>", ENCODINGS, "for the MILP's size: "))
    .optionsGroup("Output:")
    .option(...REPORT);
  addGeneralOptions(command, ["nesting", "pieces"]);
  command.action(async (formulas, flags) => finish((await import("./commands/study.js")).study(formulas, flags)));
}

function defineExport(command: Command, finish: Action): void {
  command
    .summary("write the MILP as an LP or MPS file")
    .description("Writes the MILP for another solver. A nonlinear model needs a fixed surface.");
  addModelArguments(command);
  addFixedOptions(command, "Fixed surface:");
  command
    .optionsGroup("Output:")
    .requiredOption("-o, --out <file>", "the file to write: .lp (CPLEX LP) or .mps (free MPS)", values.path)
    .option("--format <name>", "lp or mps, for a file whose name does not say", values.oneOf(["lp", "mps"]))
    .option("--names <file.csv>", "save each name in the file with its name in the model", values.path);
  addGeneralOptions(command);
  command.action(async (model, data, flags) =>
    finish((await import("./commands/export.js")).exportMilp(model, data, flags)),
  );
}

const EXAMPLES = `
Examples:
  facetwise solve plant.fw week.dat --out schedule.csv
  facetwise solve plant.fw --method rectangle --grid 5x5
  facetwise approx "y*sin(x)" --x=0:6 --y=0:6 --tolerance 0.1
  facetwise solve --help`;

/** A mistake in usage is thrown as a `CommanderError`. `print` takes the help and the version. */
export function createProgram(finish: Action, print: (text: string) => void): Command {
  const program = new Command("facetwise")
    .description("Solves models with nonlinear functions of one or two variables, by MILP.")
    .version(manifest.version, "-V, --version", "show the version")
    .helpOption("-h, --help", "show this help")
    .helpCommand("help [command]", "show a command's options")
    .addHelpText("after", EXAMPLES)
    .enablePositionalOptions()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ writeOut: print, writeErr: () => undefined })
    .exitOverride();
  const add = (command: Command): Command => {
    program.addCommand(command.copyInheritedSettings(program));
    return command;
  };
  defineSolve(add(new Command("solve")), finish);
  defineCompare(add(new Command("compare")), finish);
  defineCheck(add(new Command("check")), finish);
  defineApprox(add(new FormulaCommand("approx")), finish);
  defineStudy(add(new FormulaCommand("study")), finish);
  defineExport(add(new Command("export")), finish);
  return program;
}
