import type { LinearSolution } from "../solver.js";
import type { Claim } from "./claim.js";
import { reducedCostsOf } from "./duality.js";
import type { StandardForm } from "./standard-form.js";

export interface Point {
  readonly values: Float64Array;
  /** In the standard form. */
  readonly objective: number;
}

export const withoutPoint = (status: "infeasible" | "unbounded" | "unknown"): LinearSolution => ({
  status,
  values: null,
  objective: null,
  bound: null,
});

/** A point and a bound of the standard form, in the terms of the original model. With no point it is `unknown`. */
export function solutionOf(
  { original, objectiveScale, rowScale, discrete }: StandardForm,
  status: "optimal" | "feasible",
  best: Point | null,
  claim: Pick<Claim, "bound" | "duals">,
): LinearSolution {
  const least = Math.min(claim.bound, best?.objective ?? Infinity);
  const bound = Number.isFinite(least) ? least / objectiveScale + 0 : null;
  if (!best) return { ...withoutPoint("unknown"), bound };
  const solution = { status, values: best.values, objective: best.objective / objectiveScale + 0, bound };
  if (!claim.duals || discrete) return solution;
  const duals = claim.duals.map((dual, i) => (dual * (rowScale?.[i] ?? 1)) / objectiveScale + 0);
  return { ...solution, duals, reducedCosts: reducedCostsOf(original, duals, 1e-13) };
}
