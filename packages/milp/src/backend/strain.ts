import type { Columns, LinearModel } from "../linear-model.js";

// A solver's tolerances are absolute, and lie between 1e-7 and 1e-5. These sizes and ratios come too near them.
const [TINY_ROW, TINY_RANGE, TINY_FACTOR, HUGE_TERM] = [1e-4, 1e-4, 1e-5, 1e9];
/** A term below the first size is round-off. One that can change by more than the second counts. */
const [ROUND_OFF, NOTICEABLE] = [1e-12, 1e-3];
const [LONG_TRAVEL, WIDE_COSTS] = [1e5, 1e6];

/** Whether a model's numbers lie so far apart that a solver's tolerances can decide its answer. */
export function isStrained(model: LinearModel): boolean {
  const { lower, upper } = model.columns;
  // The least size that matters in each column: 1, or what its bounds show it to be.
  const units = lower.map((least, j) => Math.max(least, -upper[j], Math.min(1, Math.max(-least, upper[j]))));
  return hasFaintCost(model.columns, units) || model.rows.lower.some((_, i) => isStrainedRow(model, i, units));
}

/** A cost that looks like none beside the largest, on a column that moves far enough for it to count. */
function hasFaintCost({ lower, upper, cost }: Columns, units: Float64Array): boolean {
  const dearest = cost.reduce((most, price, j) => Math.max(most, Math.abs(price) * units[j]), 0);
  return cost.some(
    (price, j) =>
      WIDE_COSTS * Math.abs(price) * units[j] <= dearest && Math.abs(price) * (upper[j] - lower[j]) > NOTICEABLE,
  );
}

/**
 * A row with only tiny terms or with a huge one, a row in which a tiny range or coefficient counts, or one that can move
 * a column by very many of its units, as x ≤ 1,000,000 y does.
 */
function isStrainedRow({ columns, rows }: LinearModel, i: number, units: Float64Array): boolean {
  if (rows.lower[i] === -Infinity && rows.upper[i] === Infinity) return false;
  let largest = 0;
  for (let k = rows.start[i]; k < rows.start[i + 1]; k++)
    largest = Math.max(largest, Math.abs(rows.coefficient[k]) * units[rows.column[k]]);
  if (largest >= HUGE_TERM || (largest > ROUND_OFF && largest < TINY_ROW)) return true;
  for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
    const j = rows.column[k];
    const [factor, range] = [Math.abs(rows.coefficient[k]), columns.upper[j] - columns.lower[j]];
    if (range > 0 && Math.min(range, largest / factor) >= LONG_TRAVEL * units[j]) return true;
    if ((range < TINY_RANGE || factor < TINY_FACTOR) && factor * range > NOTICEABLE) return true;
  }
  return false;
}
