import type { LinearModel } from "@facetwise/milp";
import type { Box } from "../bounds/box.js";
import type { Run } from "../run.js";
import type { SplitProblem } from "../terms/term.js";

/**
 * Whether the objective improves without end along a direction that moves no column of any term. Such a direction
 * keeps every true solution feasible, so one solution then proves the problem unbounded.
 */
export async function hasImprovingRay(run: Run, { model, terms }: SplitProblem, box: Box): Promise<boolean> {
  const cone = (bound: number): number => (Number.isFinite(bound) ? 0 : bound);
  const [lower, upper] = [box.lower.map(cone), box.upper.map(cone)];
  for (const term of terms) for (const j of [term.value, ...term.arguments]) lower[j] = upper[j] = 0;
  const sign = model.sense === "minimize" ? 1 : -1;
  if (!model.columns.cost.some((cost, j) => (sign * cost > 0 && lower[j] < 0) || (sign * cost < 0 && upper[j] > 0)))
    return false;
  const directions: LinearModel = {
    ...model,
    columns: { lower, upper, cost: model.columns.cost, integer: new Uint8Array(lower.length) },
    rows: { ...model.rows, lower: model.rows.lower.map(cone), upper: model.rows.upper.map(cone) },
  };
  return (await run.options.solver.solve(directions, run.limits)).status === "unbounded";
}
