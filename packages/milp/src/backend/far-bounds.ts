import type { LinearModel, Rows } from "../linear-model.js";
import type { LinearProgress, LinearSolution, LinearSolveOptions } from "../solver.js";
import { SMALLEST } from "./condition-rows.js";
import { Deadline } from "./deadline.js";

type Ranges = Pick<Rows, "lower" | "upper">;

/** Added to a number of this size, 1 keeps only five decimals. */
const FAR = 1e11;

/**
 * People write 1e18 for "no bound". A solver that measures a variable from such a bound loses all its digits, and GLPK
 * then gives false optima. So the model is first solved without its far bounds. That is a relaxation: its bound and its
 * infeasibility hold for the model, and so does a point within the far bounds. Only otherwise are they put back.
 */
export async function solveSparingFarBounds(
  model: LinearModel,
  options: LinearSolveOptions,
  solve: (model: LinearModel, options: LinearSolveOptions) => Promise<LinearSolution>,
): Promise<LinearSolution> {
  const loose = withoutFarBounds(model);
  if (!loose) return solve(model, options);
  const deadline = new Deadline(options);
  const { onProgress } = options;
  const report = (progress: LinearProgress): void => {
    if (!progress.values || keepsFarBounds(model, loose, progress.values)) onProgress?.(progress);
  };
  const solution = await solve(loose, { ...options, onProgress: onProgress && report });
  const stands = solution.values ? keepsFarBounds(model, loose, solution.values) : solution.status !== "unbounded";
  return stands ? solution : solve(model, { ...options, ...deadline.rest });
}

/** Null if it has none. A bound is far in relation to the coefficients: 1e18 · x ≤ 4e18 has none. */
function withoutFarBounds(model: LinearModel): LinearModel | null {
  const { columns, rows, sets } = model;
  const columnLimits = new Float64Array(columns.lower.length).fill(FAR);
  const rowLimits = new Float64Array(rows.lower.length).fill(FAR);
  for (let i = 0; i < rowLimits.length; i++)
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
      const size = Math.abs(rows.coefficient[k]);
      rowLimits[i] = Math.max(rowLimits[i], FAR * size);
      // Its bounds decide whether such a term may be left out.
      if (size > 0 && size < SMALLEST) columnLimits[rows.column[k]] = Infinity;
    }
  for (const set of sets) for (const j of set.columns) columnLimits[j] = Infinity;
  const [looseColumns, looseRows] = [opened(columns, columnLimits), opened(rows, rowLimits)];
  if (!looseColumns && !looseRows) return null;
  return { ...model, columns: { ...columns, ...looseColumns }, rows: { ...rows, ...looseRows } };
}

/** Drops each end that lies at least its limit beyond both 0 and the other end. Null if none does. */
function opened({ lower, upper }: Ranges, limits: Float64Array): Ranges | null {
  const isFar = (end: number, other: number, k: number): boolean =>
    end < Infinity && end - Math.max(other, 0) >= limits[k];
  if (!lower.some((low, k) => isFar(-low, -upper[k], k) || isFar(upper[k], low, k))) return null;
  return {
    lower: lower.map((low, k) => (isFar(-low, -upper[k], k) ? -Infinity : low)),
    upper: upper.map((high, k) => (isFar(high, lower[k], k) ? Infinity : high)),
  };
}

/** Exactly, since the relative tolerance of `checkSolution` would let a point pass such a bound by millions. */
function keepsFarBounds({ columns, rows }: LinearModel, loose: LinearModel, values: Float64Array): boolean {
  const keeps = (given: Ranges, left: Ranges, k: number, value: number): boolean =>
    (given.lower[k] === left.lower[k] || value >= given.lower[k]) &&
    (given.upper[k] === left.upper[k] || value <= given.upper[k]);
  const activity = (i: number): number => {
    let sum = 0;
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) sum += rows.coefficient[k] * values[rows.column[k]];
    return sum;
  };
  return (
    values.every((value, j) => keeps(columns, loose.columns, j, value)) &&
    rows.lower.every((_, i) => keeps(rows, loose.rows, i, activity(i)))
  );
}
