import type { EngineOptions, LinearModel } from "@facetwise/milp";
import { findProgram } from "./find-program.js";

/** What cbc reads and writes, in the folder where it runs. */
export const FILES = { model: "model.mps", status: "status.txt", solution: "solution.bin" };

/** With SOS sets, cbc can crash on a solution that strong branching finds, so a careful run has none. */
const CAREFUL = "-presolve off -cuts off -heuristics off -strong 0 -trust 0";

/** The program to start, and then its arguments. */
export function commandLine(program: string, model: LinearModel, options: EngineOptions): string[] {
  const { relativeGap, absoluteGap, careful } = options;
  const steps = [
    FILES.model,
    // cbc divides the gap by the larger of objective and bound. By default it also passes over gains below 1e-5.
    `-ratioGap ${relativeGap / (1 + relativeGap)} -allowableGap ${absoluteGap} -increment 1e-9`,
    `-integerTolerance ${integerTolerance(model, careful)}`,
    // Its preprocessing gives false optima: often with SOS sets, and now and then without.
    "-preprocess off",
    ...(careful ? [CAREFUL] : []),
    `-solve -solution ${FILES.status} -saveSolution ${FILES.solution} -quit`,
  ];
  return [...lineBuffered(program), ...steps.flatMap((step) => step.split(" "))];
}

/** On a pipe, cbc holds back its log until it ends. Where the system has stdbuf, that makes progress live. */
function lineBuffered(program: string): string[] {
  const stdbuf = findProgram("stdbuf");
  return stdbuf && process.platform === "linux" ? [stdbuf, "-oL", program] : [program];
}

/** cbc drops a node whose nearly whole solution fails once rounded, so large coefficients need a finer tolerance. */
function integerTolerance({ columns, rows }: LinearModel, careful: boolean): number {
  const largest = rows.coefficient.reduce(
    (most, a, k) => Math.max(most, columns.integer[rows.column[k]] * Math.abs(a)),
    1,
  );
  return Math.max(1e-14, Math.min(careful ? 1e-9 : 1e-7, 1e-3 / largest));
}
