import type { Rows } from "./linear-model.js";

/** The same rows with each column at most once in a row, and no zeros. Rows that are so already are not copied. */
export function mergeRepeats(rows: Rows, columnCount: number): Rows {
  const count = rows.lower.length;
  const lastRow = new Int32Array(columnCount).fill(-1);
  let clean = rows.column.length === rows.start[count] && rows.coefficient.length === rows.start[count];
  for (let i = 0; i < count && clean; i++)
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
      if (lastRow[rows.column[k]] === i || rows.coefficient[k] === 0) clean = false;
      lastRow[rows.column[k]] = i;
    }
  if (clean) return rows;

  const sum = new Float64Array(columnCount);
  const start = new Int32Array(count + 1);
  const column = new Int32Array(rows.start[count]);
  const coefficient = new Float64Array(rows.start[count]);
  let size = 0;
  for (let i = 0; i < count; i++) {
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) sum[rows.column[k]] += rows.coefficient[k];
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
      const j = rows.column[k];
      if (sum[j] === 0) continue;
      column[size] = j;
      coefficient[size++] = sum[j];
      sum[j] = 0;
    }
    start[i + 1] = size;
  }
  return { ...rows, start, column: column.subarray(0, size), coefficient: coefficient.subarray(0, size) };
}

/** The chosen rows, in the order given, without their names. */
export function selectRows(rows: Rows, chosen: ArrayLike<number>): Rows {
  const start = new Int32Array(chosen.length + 1);
  for (let i = 0; i < chosen.length; i++) start[i + 1] = start[i] + rows.start[chosen[i] + 1] - rows.start[chosen[i]];
  const column = new Int32Array(start[chosen.length]);
  const coefficient = new Float64Array(column.length);
  const lower = new Float64Array(chosen.length);
  const upper = new Float64Array(chosen.length);
  for (let i = 0; i < chosen.length; i++) {
    lower[i] = rows.lower[chosen[i]];
    upper[i] = rows.upper[chosen[i]];
    for (let k = start[i], from = rows.start[chosen[i]]; k < start[i + 1]; k++, from++) {
      column[k] = rows.column[from];
      coefficient[k] = rows.coefficient[from];
    }
  }
  return { lower, upper, start, column, coefficient };
}

/** The rows, each multiplied by its own positive factor. */
export function scaleRows(rows: Rows, factors: Float64Array): Rows {
  const coefficient = rows.coefficient.slice();
  for (let i = 0; i < factors.length; i++)
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) coefficient[k] *= factors[i];
  const scaled = (side: number, i: number): number => side * factors[i];
  return { ...rows, lower: rows.lower.map(scaled), upper: rows.upper.map(scaled), coefficient };
}

/** Whether no number lies between the bounds. A crossing as small as round-off does not count. */
export function isEmptyRange(lower: number, upper: number): boolean {
  if (lower === Infinity || upper === -Infinity) return true;
  return lower > upper && lower - upper > 1e-9 + 1e-14 * Math.abs(lower);
}

/** An integer column's bounds, moved inwards to whole numbers. One that misses by round-off alone stays. */
export const wholeLower = (lower: number): number => Math.ceil(lower - 1e-9) + 0;
export const wholeUpper = (upper: number): number => Math.floor(upper + 1e-9) + 0;
