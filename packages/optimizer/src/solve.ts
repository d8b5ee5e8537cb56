import { InputError } from "@facetwise/core";
import type { Problem } from "@facetwise/model";
import { solveCertified } from "./certified/solve-certified.js";
import { crossedBounds, withoutRoundOff } from "./conflict.js";
import { solveFixed } from "./fixed/solve-fixed.js";
import { checkLinear } from "./fixed/surface-model.js";
import { type SolveOptions, asksForSurface } from "./options.js";
import type { Result } from "./result.js";
import { Run } from "./run.js";
import { solveLinear } from "./solve-linear.js";
import { isLinear } from "./terms/split.js";

/**
 * Solves a problem. With a surface asked for, it solves that surface's MILP and checks the answer on the true
 * functions. Otherwise it looks for a true solution, and proves how far from optimal that can be.
 */
export async function solve(given: Problem, options: SolveOptions): Promise<Result> {
  const problem = withoutRoundOff(given);
  checkOptions(problem, options);
  const run = new Run(problem, options);
  const conflict = crossedBounds(problem);
  if (conflict.length > 0) return run.result({ status: "infeasible", conflict });
  if (isLinear(problem)) for (const warning of checkLinear(problem, options)) run.warnings.add(warning);
  const result = isLinear(problem) ? await solveLinear(run) : null;
  if (result) return result;
  if (!isLinear(problem) && asksForSurface(problem, options)) return solveFixed(run);
  return solveCertified(run);
}

function checkOptions(problem: Problem, options: SolveOptions): void {
  const { gap, timeLimit, surface = {}, encoding, openStrips } = options;
  if (gap !== undefined && !(gap >= 0 && gap < Infinity))
    throw new InputError(`The gap must be a number of at least 0, not ${gap}`, "Give a gap such as 1e-4.");
  if (timeLimit !== undefined && !(timeLimit >= 0))
    throw new InputError(`The time limit must be at least 0 seconds, not ${timeLimit}`, "Give a limit such as 60.");
  const given = Object.entries({ ...surface, encoding, "open strips": openStrips || undefined });
  const [name] =
    given.find(([option, value]) => value !== undefined && !(option === "encoding" && value === "auto")) ?? [];
  if (name && !isLinear(problem) && !asksForSurface(problem, options))
    throw new InputError(
      `The option ${name} applies only to a fixed surface, and none is asked for`,
      "Give a method, a grid or a tolerance too, or leave the option out for a certified solve.",
    );
}
