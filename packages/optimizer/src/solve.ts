import type { Problem } from "@facetwise/model";
import { solveCertified } from "./certified/solve-certified.js";
import { checkFixedOptions, checkGapAndTime } from "./check-options.js";
import { crossedBounds, withoutRoundOff } from "./conflict.js";
import { idleStatementWarnings } from "./fixed/choose-surfaces.js";
import { solveFixed } from "./fixed/solve-fixed.js";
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
  checkGapAndTime(options);
  checkFixedOptions(problem, options);
  const run = new Run(problem, options);
  const conflict = crossedBounds(problem);
  if (conflict.length > 0) return run.result({ status: "infeasible", conflict });
  if (!isLinear(problem)) return asksForSurface(problem, options) ? solveFixed(run) : solveCertified(run);
  for (const warning of idleStatementWarnings(problem, [])) run.warnings.add(warning);
  return (await solveLinear(run)) ?? solveCertified(run);
}
