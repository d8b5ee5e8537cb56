import { InputError, type Place } from "@facetwise/core";
import type { Problem } from "@facetwise/model";
import { AlreadyReported, Compiler } from "./compile/compiler.js";
import { DataLoader } from "./data/load.js";
import { asInputError } from "./exhaustion.js";
import { assemble } from "./problem/assemble.js";
import { Run } from "./run.js";
import { Program, type Step } from "./statements/program.js";
import { byPosition, parseData, parseModel } from "./syntax/parse.js";
import { MOST_ERRORS } from "./syntax/statement-parser.js";
import type { Diagnosis, TranslateInput, Translation } from "./translation.js";

interface Evaluation {
  readonly run: Run;
  readonly errors: InputError[];
  readonly problem: Problem | null;
  readonly afterSolve: readonly Step[];
}

/**
 * Parses, checks types, loads the data, and runs the statements above `solve`. Each of the first three finds all its
 * mistakes. Only when `diagnosing` does the last go on after one.
 */
async function evaluate(input: TranslateInput, diagnosing: boolean): Promise<Evaluation> {
  const model = parseModel(input.model, input.limits);
  const files = (input.data ?? []).map((source) => parseData(source, input.limits));
  const run = new Run(model.text, input);
  const compiler = new Compiler(run);
  const errors = [...model.errors];
  // An editor diagnoses each new file, and there an empty one is no mistake yet.
  if (!diagnosing && model.statements.length === 0 && [model, ...files].every((tree) => tree.errors.length === 0))
    throw new InputError(
      `${input.model.file} ${model.data.length > 0 ? "holds only data" : "has no statements"}`,
      "Name the file that declares the variables, objective and constraints first, and any data files after it.",
    );
  const record = (thrown: unknown, place: Place | undefined): void => {
    if (thrown instanceof AlreadyReported) return;
    const error = asInputError(thrown, place);
    // A missing value is met again by every statement that uses it.
    const subject = (of: InputError): string => of.message.split(", in ")[0];
    if (errors.length < MOST_ERRORS && !(running && errors.some((other) => subject(other) === subject(error))))
      errors.push(error);
  };
  const attempt = (place: Place | undefined, work: () => void): void => {
    try {
      work();
    } catch (thrown) {
      record(thrown, place);
    }
  };
  let running = false;

  const program = new Program(compiler, model.statements, diagnosing);
  for (const statement of model.statements) attempt(statement.place, () => program.add(statement));

  const declared = model.statements.flatMap((statement) =>
    "name" in statement && statement.name ? [statement.name.text] : [],
  );
  const loader = new DataLoader(compiler, new Set(declared));
  if (files.length > 0 && model.data.length > 0)
    run.warn(
      "as in glpsol, the model's own data section is ignored, because a data file is given.",
      model.data[0].place,
    );
  for (const tree of files.length > 0 ? files : [model]) {
    if (tree !== model) errors.push(...tree.errors);
    for (const block of tree.data) attempt(block.place, () => loader.load(block, tree.text));
  }

  const order = [model, ...files].map(({ source }) => source.file);
  const rank = ({ place }: InputError): number => order.indexOf(place?.file ?? "");
  errors.sort((a, b) => rank(a) - rank(b) || byPosition(a, b));

  running = true;
  for (const { execute, place } of errors.length > 0 ? [] : program.beforeSolve) {
    try {
      run.step();
      const pending = execute();
      if (pending instanceof Promise) await pending;
      run.endStatement();
    } catch (thrown) {
      record(thrown, place);
      if (!diagnosing) break;
    }
  }
  let problem: Problem | null = null;
  if (errors.length === 0) attempt(undefined, () => (problem = assemble(compiler)));
  return { run, errors, problem, afterSolve: program.afterSolve };
}

async function evaluateOrThrow(input: TranslateInput): Promise<Evaluation> {
  const evaluation = await evaluate(input, false);
  if (evaluation.errors.length > 0) throw evaluation.errors[0];
  return evaluation;
}

/** Turns a model and its data into a problem. It throws the first mistake as an `InputError`, and a stop as an `AbortError`. */
export async function translate(input: TranslateInput): Promise<Translation> {
  let fresh: Evaluation | undefined = await evaluateOrThrow(input);
  const { problem, run, afterSolve } = fresh;
  const before = run.output.snapshot();
  return {
    problem: problem!,
    warnings: [...run.warnings],
    tables: [...run.tables],
    async report(solution) {
      if (!solution || afterSolve.length === 0) return before;
      // The statements below solve keep what they compute, so another solution needs another evaluation.
      const unused = fresh;
      fresh = undefined;
      const evaluation =
        unused ?? (await evaluateOrThrow(input.signal?.aborted ? { ...input, signal: undefined } : input));
      evaluation.run.acceptSolution(solution);
      for (const { execute, place } of evaluation.afterSolve) {
        try {
          await execute();
          evaluation.run.endStatement();
        } catch (thrown) {
          throw asInputError(thrown, place);
        }
      }
      return evaluation.run.output.snapshot();
    },
  };
}

/** Finds as many mistakes as it can at once. It runs no `display`, `printf` or output table. */
export async function diagnose(input: TranslateInput): Promise<Diagnosis> {
  const { errors, problem, run } = await evaluate(input, true);
  return { errors, problem, warnings: problem ? [...run.warnings] : [], tables: run.tables };
}
