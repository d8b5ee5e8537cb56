import { type LinearModel, ModelBuilder } from "@facetwise/milp";
import type { Box } from "../../bounds/box.js";
import type { ScaledRow } from "./scaled-rows.js";

/**
 * A reduced cost counts as 0 if its parts cancel to this share. A column with no bound would otherwise give no bound at
 * all, so it is allowed the error that solvers leave in their multipliers.
 */
const [ROUNDING, TOLERANCE] = [1e-14, 1e-11];
/** Multipliers this small, for costs of about a thousand, are noise. The bound holds for any, so they are taken as 0. */
const NOISE = 1e-11;

/**
 * A lower bound on cost · x that holds for any multipliers y, and so does not rest on the solver having found the best:
 *
 *   cost · x = y · (A x) + (cost − Aᵀy) · x ≥ Σ yᵢ · (row i's side) + Σ (cost − Aᵀy)ⱼ · (column j's bound)
 *
 * (Neumaier and Shcherbina, 2004). `reduced` receives cost − Aᵀy, with 0 where it played no part.
 */
export function dualBound(
  rows: readonly ScaledRow[],
  { lower, upper }: Box,
  cost: Float64Array,
  solution: { readonly values?: Float64Array; readonly duals: Float64Array },
  reduced: Float64Array,
): number {
  reduced.set(cost);
  const parts = cost.map(Math.abs);
  let [bound, size] = [0, 0];
  for (let i = 0; i < rows.length; i++) {
    const dual = solution.duals[i];
    if (Math.abs(dual) <= NOISE) continue;
    const row = rows[i];
    const side = dual > 0 ? row.lower : row.upper;
    if (!Number.isFinite(side)) continue;
    bound += dual * side;
    size += Math.abs(dual * side);
    for (let k = 0; k < row.columns.length; k++) {
      reduced[row.columns[k]] -= dual * row.coefficients[k];
      parts[row.columns[k]] += Math.abs(dual * row.coefficients[k]);
    }
  }
  for (let j = 0; j < reduced.length; j++) {
    const slope = reduced[j];
    if (slope === 0) continue;
    const end = slope > 0 ? lower[j] : upper[j];
    if (Math.abs(slope) <= (Number.isFinite(end) ? ROUNDING : TOLERANCE) * parts[j]) reduced[j] = 0;
    const share = slope * (reduced[j] === 0 ? (solution.values?.[j] ?? 0) : end);
    bound += share;
    size += Math.abs(share);
  }
  return bound - ROUNDING * size;
}

/** Whether these multipliers, or their negatives, add the rows up to 0 > 0 within the box. */
export function provesInfeasible(rows: readonly ScaledRow[], box: Box, multipliers: Float64Array): boolean {
  const largest = multipliers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const [cost, reduced] = [new Float64Array(box.lower.length), new Float64Array(box.lower.length)];
  const proves = (sign: number): boolean =>
    dualBound(rows, box, cost, { duals: multipliers.map((value) => (sign * value) / largest) }, reduced) > 1e-9;
  return largest > 0 && (proves(1) || proves(-1));
}

/** The LP that minimizes by how much the rows are missed. Where they cannot all hold, its duals prove that. */
export function elasticModel(rows: readonly ScaledRow[], box: Box): LinearModel {
  const builder = new ModelBuilder();
  box.lower.forEach((lower, j) => builder.addColumn({ lower, upper: box.upper[j] }));
  for (const { columns, coefficients, lower, upper } of rows) {
    const signs = [...(lower > -Infinity ? [1] : []), ...(upper < Infinity ? [-1] : [])];
    const slacks = signs.map(() => builder.addColumn({ lower: 0, cost: 1 }));
    builder.addRow([...columns, ...slacks], [...coefficients, ...signs], lower, upper);
  }
  return builder.build();
}
