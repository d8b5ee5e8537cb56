import type { LinearModel, Rows } from "../linear-model.js";

/** A reduced cost whose parts cancel to this share is 0. */
const CANCELLED = 1e-9;
/** Multipliers whose rows weigh less than such a share of the heaviest may be round-off, and are tried as 0. */
const NOISE_SHARES = [0, 1e-15, 1e-12];

/** cost − Aᵀ duals, with 0 where the parts cancel to the given share, as those of a basic column do. */
export function reducedCostsOf({ columns, rows }: LinearModel, duals: Float64Array, share: number): Float64Array {
  const reduced = columns.cost.slice();
  const sizes = columns.cost.map(Math.abs);
  for (let i = 0; i < duals.length; i++)
    for (let k = rows.start[i]; k < rows.start[i + 1] && duals[i] !== 0; k++) {
      reduced[rows.column[k]] -= rows.coefficient[k] * duals[i];
      sizes[rows.column[k]] += Math.abs(rows.coefficient[k] * duals[i]);
    }
  return reduced.map((cost, j) => (Math.abs(cost) <= share * sizes[j] ? 0 : cost));
}

/**
 * The lower bound that multipliers y prove for a minimization, whatever tolerances they were found with:
 *
 *   cost · x = y · (A x) + (cost − Aᵀy) · x ≥ Σ yᵢ · (row i's side) + Σ (cost − Aᵀy)ⱼ · (column j's bound)
 *
 * The search for a better one ends once it is `enough`.
 */
export function provenBound(model: LinearModel, duals: Float64Array, enough: number): number {
  const { columns, rows, objectiveConstant } = model;
  const weights = duals.map((dual, i) => {
    if (dual === 0 || !Number.isFinite(dual > 0 ? rows.lower[i] : rows.upper[i])) return 0;
    let largest = 0;
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) largest = Math.max(largest, Math.abs(rows.coefficient[k]));
    return largest * Math.abs(dual);
  });
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 0);
  const worth = (prices: Float64Array, { lower, upper }: Pick<Rows, "lower" | "upper">): number =>
    prices.reduce((sum, price, k) => (price === 0 ? sum : sum + price * (price > 0 ? lower[k] : upper[k])), 0);
  let best = -Infinity;
  for (const share of NOISE_SHARES) {
    const kept = duals.map((dual, i) => (weights[i] > share * heaviest ? dual : 0));
    const bound = objectiveConstant + worth(kept, rows) + worth(reducedCostsOf(model, kept, CANCELLED), columns);
    if (bound > best) best = bound;
    if (best >= enough) break;
  }
  return best;
}
