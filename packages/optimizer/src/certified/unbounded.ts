import { type LinearModel, ModelBuilder } from "@facetwise/milp";
import { type Box, clamp } from "../bounds/box.js";
import type { Run } from "../run.js";
import type { SplitProblem } from "../terms/term.js";

/** A sum counts as 0 if its terms cancel to this share. A solver's own tolerance is far wider. */
const ROUNDING = 1e-13;

/**
 * Whether the objective improves without end along a direction that moves no column of any term. Such a direction
 * keeps every true solution feasible, so one solution then proves the problem unbounded.
 */
export async function hasImprovingRay(run: Run, { model, terms }: SplitProblem, box: Box): Promise<boolean> {
  const [lower, upper] = [box.lower.map(cone), box.upper.map(cone)];
  for (const term of terms) for (const j of [term.value, ...term.arguments]) lower[j] = upper[j] = 0;
  const cost = model.columns.cost.map((price) => (model.sense === "minimize" ? price : -price));
  if (!cost.some((price, j) => (price > 0 && lower[j] < 0) || (price < 0 && upper[j] > 0))) return false;
  const directions = directionsOf(model, { lower, upper }, cost);
  const { values } = await run.options.solver.solve(directions, run.limits);
  return values !== null && isRay(directions, values);
}

const cone = (bound: number): number => (Number.isFinite(bound) ? 0 : bound);

/** The LP of the directions that break no row. Its last row ends each at a fixed gain, so that the solver gives one. */
function directionsOf({ rows }: LinearModel, { lower, upper }: Box, cost: Float64Array): LinearModel {
  const builder = new ModelBuilder();
  const priced = Array.from(cost.keys()).filter((j) => cost[j] !== 0 && lower[j] < upper[j]);
  const largest = priced.reduce((most, j) => Math.max(most, Math.abs(cost[j])), 0);
  const price = (j: number): number => (lower[j] < upper[j] ? cost[j] / largest : 0);
  cost.forEach((_, j) => builder.addColumn({ lower: lower[j], upper: upper[j], cost: price(j) }));
  for (let i = 0; i < rows.lower.length; i++) {
    const [from, to] = [rows.start[i], rows.start[i + 1]];
    const [columns, coefficients] = [rows.column.subarray(from, to), rows.coefficient.subarray(from, to)];
    builder.addRow(columns, coefficients, cone(rows.lower[i]), cone(rows.upper[i]));
  }
  builder.addRow(priced, priced.map(price), -1, Infinity);
  return builder.build();
}

/** Whether the direction has that gain, and breaks no row by more than rounding. */
function isRay({ rows, columns }: LinearModel, values: Float64Array): boolean {
  const longest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const meetsRows = (noise: number): boolean => {
    const ray = values.map((value, j) =>
      Math.abs(value) > noise ? clamp(value, columns.lower[j], columns.upper[j]) : 0,
    );
    return rows.lower.every((lower, i) => {
      let [total, size] = [0, 0];
      for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
        const share = rows.coefficient[k] * ray[rows.column[k]];
        [total, size] = [total + share, size + Math.abs(share)];
      }
      const rounding = ROUNDING * size;
      return i === rows.lower.length - 1
        ? total + rounding < -0.5
        : total >= lower - rounding && total <= rows.upper[i] + rounding;
    });
  };
  // A tiny entry is either needed, or the solver's noise.
  return meetsRows(0) || meetsRows(ROUNDING * longest);
}
