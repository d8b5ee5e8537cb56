import { basename } from "node:path";
import { InputError } from "@facetwise/core";
import type { SolverName } from "@facetwise/host/solver-names";
import { variablesCsv } from "@facetwise/host/variables-csv";
import { isDataName } from "../options/file-names.js";
import {
  type FixedFlags,
  type GeneralFlags,
  type SolverFlags,
  checkCbcPath,
  fixedOptionsOf,
  modelInputOf,
} from "../options/groups.js";
import { checkOutputs, reportFile, save } from "../output-files.js";
import { EXIT, type Reply } from "../reply.js";
import { run, secondsSinceStart, stopWarnings } from "../run.js";
import { solutionJson } from "../solution/as-json.js";
import { solutionText } from "../solution/as-text.js";
import { paragraphs } from "../terminal/table.js";

interface SolveFlags extends FixedFlags, SolverFlags, GeneralFlags {
  readonly solver?: SolverName;
  readonly out?: string;
  readonly all?: boolean;
}

export async function solve(model: string, data: string[], flags: SolveFlags): Promise<Reply> {
  const { solver = "highs", cbcPath, gap, out, report, all = false } = flags;
  checkCbcPath(flags, [solver]);
  const outputs = { "--out": out, "--report": report };
  checkOutputs(outputs, [model, ...data]);

  const outcome = await run(
    { kind: "solve", ...modelInputOf(model, data, flags), ...fixedOptionsOf(flags), solver, cbcPath, gap, outputs },
    flags,
  );
  const { result, rowFamilies, output, files, outputError, stopped, fault } = outcome;
  // Data such as `param a := 3;` also read as a model, whose optimum would be 0.
  if (isDataName(model) && result.families.length === 0 && output === "" && files.length === 0)
    throw new InputError(`${model} holds only data`, `Name the model first, as in: facetwise solve MODEL.fw ${model}`);
  const solved = ["optimal", "feasible", "approximate"].includes(result.status);
  // A run that ends in an error prints what it has, and does not replace earlier results.
  const error = fault ?? outputError;
  const saved = error
    ? { note: "", error }
    : await save(async () => [
        ...files,
        ...(out && solved ? [{ path: out, text: variablesCsv(result) }] : []),
        ...(await reportFile(report, ({ solutionPicture }) => ({
          title: basename(model),
          subtitle: [...data.map((file) => basename(file)), `solved with ${solver}`].join(", "),
          picture: solutionPicture(result, { rowFamilies, output }),
        }))),
      ]);
  const stopIsTold =
    result.status === "optimal" || result.warnings.some((warning) => /stopped|time limit/i.test(warning));
  const warnings = [
    ...(stopIsTold ? [] : stopWarnings(stopped)),
    ...result.warnings,
    ...(gap && gap >= 1 ? [`--gap is a share, so ${gap} allows ${100 * gap}%. For ${gap}%, give ${gap / 100}.`] : []),
    ...(out && !solved ? [`There is no solution, so ${out} was not written.`] : []),
  ];
  return {
    text: () => paragraphs(solutionText(outcome, all), saved.note),
    json: () => ({ ...solutionJson(outcome), stopped, warnings, seconds: secondsSinceStart() }),
    warnings,
    exitCode: solved ? EXIT.done : EXIT.unsolved,
    error: saved.error,
  };
}
