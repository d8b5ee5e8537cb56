import { resolve } from "node:path";
import { InputError } from "@facetwise/core";
import type { Translation } from "@facetwise/language";
import { type Result, solve } from "@facetwise/optimizer";
import type { SolveEnding } from "../job-record.js";
import type { SolveJob } from "../job.js";
import { loadSolver } from "../load-solver.js";
import { type BareResult, toPlainError } from "../protocol.js";
import { besideFile, locate } from "../read-source.js";
import { isSameFile, refuseToOverwrite } from "../same-file.js";
import { post, postProgress, secondsLeft, signal } from "./channel.js";
import { translateModel } from "./translate.js";
import { tuneWasm } from "./wasm-tuning.js";

/** Never reads `variables`, which may be made on demand. */
function postResult(result: Result): void {
  const fields = (Object.keys(result) as (keyof Result)[]).filter((key) => key !== "variables" && key !== "families");
  post({ kind: "result", result: Object.fromEntries(fields.map((key) => [key, result[key]])) as BareResult });
}

/** Where a file that the model names is to be written. */
function outputPath(job: SolveJob, name: string): string {
  const path = locate(besideFile(name, job.model.file), job);
  refuseToOverwrite(path, job.outputs);
  const source = [job.model, ...(job.data ?? [])].find(({ file }) =>
    isSameFile(path, resolve(job.folder ?? ".", file)),
  );
  if (source) throw new InputError(`the model's output would overwrite ${source.file}`, "Name another file for it.");
  return path;
}

async function runOutputStatements(
  job: SolveJob,
  translation: Translation,
  { values, duals, reducedCosts }: Result,
): Promise<Omit<SolveEnding, "rowFamilies" | "tables">> {
  try {
    const { output, files } = await translation.report(values && { values, duals, reducedCosts });
    const located = files.map((file) => ({ ...file, path: outputPath(job, file.path) }));
    return { output, files: located, outputError: null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { output: "", files: [], outputError: toPlainError(error) };
  }
}

export async function performSolve(job: SolveJob): Promise<SolveEnding> {
  const [solver, translation] = await Promise.all([loadSolver(job.solver, job.cbcPath), translateModel(job)]);
  const { problem, warnings, tables } = translation;
  post({ kind: "warnings", warnings });
  const { sense, name: objectiveName } = problem.objective;
  post({ kind: "model", families: problem.variables.families, sense, objectiveName });

  tuneWasm(problem);
  const { surface, encoding, openStrips, limits, gap } = job;
  const result = await solve(problem, {
    ...{ solver, surface, encoding, openStrips, limits, gap, signal },
    timeLimit: secondsLeft(),
    onProgress: postProgress,
    onIncumbent: postResult,
  });
  postResult(result);
  return {
    rowFamilies: result.duals ? problem.constraints.families : [],
    tables,
    ...(await runOutputStatements(job, translation, result)),
  };
}
