import { InputError } from "@facetwise/core";
import { SolverError } from "@facetwise/milp";
import { Deadline } from "@facetwise/milp/internal";
import type { Problem } from "@facetwise/model";
import { checkGapAndTime } from "../check-options.js";
import type { SolveOptions } from "../options.js";
import { solve } from "../solve.js";
import type { CompareOptions, ComparisonRow, ComparisonRun } from "./comparison.js";
import { planRuns } from "./plan.js";

/** A grid that cannot be laid, or a solver that fails, spoils one row and not the table. */
async function rowOf(problem: Problem, run: ComparisonRun, options: SolveOptions): Promise<ComparisonRow> {
  const started = performance.now();
  try {
    const result = await solve(problem, options);
    const { status, sense, objective, trueObjective, violation, bound, gap, milp, warnings, seconds } = result;
    return {
      ...run,
      status,
      sense,
      objective,
      trueObjective,
      violation,
      bound,
      gap,
      milp,
      warnings,
      seconds,
      error: null,
    };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SolverError)) throw error;
    return {
      ...run,
      ...{ status: "unknown", sense: problem.objective.sense, objective: null, trueObjective: null, violation: null },
      ...{ bound: null, gap: null, milp: null, warnings: [], seconds: (performance.now() - started) / 1000 },
      error: error instanceof InputError ? `${error.message}. ${error.remedy}` : error.message,
    };
  }
}

/**
 * Solves the problem once for each method, grid, encoding and solver, and once to a proven gap, which shows what each
 * grid loses. The problem's own approximations are set aside.
 */
export async function compare(problem: Problem, options: CompareOptions): Promise<ComparisonRow[]> {
  const { gap, timeLimit, limits, signal, onRow, onProgress } = options;
  checkGapAndTime(options);
  const deadline = new Deadline({ timeLimit });
  const bare = { ...problem, approximations: [] };
  const planned = planRuns(bare, options);
  const rows: ComparisonRow[] = [];
  for (const [index, { run, options: own }] of planned.entries()) {
    // Lets an `AbortController` on this thread have its say.
    await new Promise((resolve) => setTimeout(resolve));
    if (signal?.aborted) break;
    const row = await rowOf(bare, run, {
      ...{ ...own, gap, limits, signal },
      timeLimit: timeLimit === undefined ? undefined : deadline.secondsLeft / (planned.length - index),
      onProgress: onProgress && ((progress) => onProgress(progress, run, index, planned.length)),
    });
    rows.push(row);
    onRow?.(row, index, planned.length);
  }
  return rows;
}
