import type { Box } from "../../bounds/box.js";
import type { ScaledRow } from "./scaled-rows.js";

/** A solver's own dual tolerance, on costs of about a thousand. */
const DUAL_TOLERANCE = 1e-6;
/** A reduced cost this small is the rounding of a zero. */
const ROUNDING = 1e-11;

/**
 * A lower bound on cost · x that holds for any multipliers y, and so does not rest on the solver having found the best:
 *
 *   cost · x = y · (A x) + (cost − Aᵀy) · x ≥ Σ yᵢ · (row i's side) + Σ (cost − Aᵀy)ⱼ · (column j's bound)
 *
 * (Neumaier and Shcherbina, 2004). Only for a column with no bound on the side needed is the solver's tolerance
 * trusted. `reduced` receives cost − Aᵀy, with 0 where it played no part.
 */
export function dualBound(
  rows: readonly ScaledRow[],
  { lower, upper }: Box,
  cost: Float64Array,
  solution: { readonly values: Float64Array; readonly duals: Float64Array },
  reduced: Float64Array,
): number {
  reduced.set(cost);
  let [bound, size] = [0, 0];
  for (let i = 0; i < rows.length; i++) {
    const dual = solution.duals[i];
    if (dual === 0) continue;
    const row = rows[i];
    const side = dual > 0 ? row.lower : row.upper;
    if (!Number.isFinite(side)) continue;
    bound += dual * side;
    size += Math.abs(dual * side);
    for (let k = 0; k < row.columns.length; k++) reduced[row.columns[k]] -= dual * row.coefficients[k];
  }
  for (let j = 0; j < reduced.length; j++) {
    const slope = reduced[j];
    if (slope === 0) continue;
    const end = slope > 0 ? lower[j] : upper[j];
    const trusted = Math.abs(slope) <= (Number.isFinite(end) ? ROUNDING : DUAL_TOLERANCE);
    const share = slope * (trusted ? solution.values[j] : end);
    if (trusted) reduced[j] = 0;
    bound += share;
    size += Math.abs(share);
  }
  return bound - 1e-14 * size;
}
