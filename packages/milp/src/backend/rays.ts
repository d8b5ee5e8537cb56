import type { LinearModel } from "../linear-model.js";

/**
 * The LP of the directions in which a point of a minimization can move for ever, each within [−1, 1]. Null when no cost
 * pulls a column towards a missing bound. Columns of SOS sets stay still.
 */
export function rayModel({ columns, rows, sets }: LinearModel): LinearModel | null {
  const lower = columns.lower.map((bound) => (bound === -Infinity ? -1 : 0));
  const upper = columns.upper.map((bound) => (bound === Infinity ? 1 : 0));
  for (const set of sets) for (const j of set.columns) lower[j] = upper[j] = 0;
  if (!columns.cost.some((cost, j) => cost * lower[j] < 0 || cost * upper[j] < 0)) return null;
  const cone = (bound: number): number => (Number.isFinite(bound) ? 0 : bound);
  return {
    sense: "minimize",
    objectiveConstant: 0,
    columns: { lower, upper, cost: columns.cost, integer: new Uint8Array(lower.length) },
    rows: { ...rows, lower: rows.lower.map(cone), upper: rows.upper.map(cone) },
    sets: [],
  };
}

/** Whether a solution of `rayModel` improves the objective and meets its rows to round-off, however small their terms. */
export function isImprovingRay({ columns, rows }: LinearModel, found: Float64Array): boolean {
  const ray = found.map((step, j) =>
    Math.abs(step) < 1e-12 ? 0 : Math.min(columns.upper[j], Math.max(columns.lower[j], step)),
  );
  for (let i = 0; i < rows.lower.length; i++) {
    let [sum, size] = [0, 0];
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
      const term = rows.coefficient[k] * ray[rows.column[k]];
      sum += term;
      size += Math.abs(term);
    }
    if (sum < rows.lower[i] - 1e-11 * size || sum > rows.upper[i] + 1e-11 * size) return false;
  }
  const gains = ray.map((step, j) => -step * columns.cost[j]);
  return gains.reduce((sum, gain) => sum + gain - 1e-6 * Math.abs(gain), 0) > 0;
}

/** Whether a column of an SOS set lacks a bound, so that there may be a ray that `rayModel` leaves out. */
export function hasOpenSet({ columns: { lower, upper }, sets }: LinearModel): boolean {
  return sets.some((set) => set.columns.some((j) => upper[j] - lower[j] === Infinity));
}
