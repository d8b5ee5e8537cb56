import type { LinearModel } from "@facetwise/milp";
import type { SurfaceModel } from "../surface-model.js";

/** A column whose size lies between these keeps its unit. Any other is brought to the size of 1, or of `LARGE`. */
const [LEAST_SIZE, MOST_SIZE] = [2 ** -6, 2 ** 20];
export const LARGE = 2 ** 10;

export const powerOfTwoNear = (size: number): number => 2 ** Math.round(Math.log2(size));

/** A range's width, or more if that would leave its ends huge. A single point gives no size. */
const sizeOfRange = (lower: number, upper: number): number => Math.max(upper - lower, -lower / LARGE, upper / LARGE);

/** The sizes that the surfaces give to their arguments and values, by column of the split. 0 where they give none. */
export function surfaceSizes({ split, terms, surfaces }: SurfaceModel, { columns }: LinearModel): Float64Array {
  const sizes = new Float64Array(split.model.columns.cost.length);
  const note = (j: number, size: number): void => void (sizes[j] = Math.min(sizes[j] || size, size || sizes[j]));
  for (const { boxed, arguments: operands, value } of terms) {
    if (!surfaces.has(boxed)) continue;
    operands.forEach((j, axis) => note(j, sizeOfRange(boxed.axes[axis].lower, boxed.axes[axis].upper)));
    note(value, sizeOfRange(columns.lower[value], columns.upper[value]));
  }
  return sizes;
}

/**
 * How large each column is likely to be. A bound is a poor guide, since 1e12 often stands for none. So sizes spread from
 * the surfaces through the rows: a column is about as large as it must be to balance the largest known term beside it.
 */
function spreadSizes({ columns, rows }: LinearModel, given: Float64Array): Float64Array {
  const ranges = columns.lower.map((lower, j) => sizeOfRange(lower, columns.upper[j]) || 1);
  // The columns that an encoding adds are in local coordinates, unless they are free.
  const sizes = ranges.map((range, j) =>
    columns.integer[j] ? 1 : j < given.length ? Math.min(given[j], range) : Number(range < Infinity),
  );
  const rowsOf = new Map<number, number[]>();
  for (let i = 0; i < rows.lower.length; i++)
    for (const j of rows.column.subarray(rows.start[i], rows.start[i + 1]))
      if (sizes[j] === 0) (rowsOf.get(j) ?? rowsOf.set(j, []).get(j)!).push(i);

  const waiting = new Set([...rowsOf.values()].flat());
  for (let front = new Set(waiting); front.size > 0;) {
    const logs = new Map<number, number[]>();
    for (const i of front) {
      let largest = 0;
      for (let k = rows.start[i]; k < rows.start[i + 1]; k++)
        largest = Math.max(largest, Math.abs(rows.coefficient[k]) * sizes[rows.column[k]]);
      if (largest === 0) continue;
      waiting.delete(i);
      largest = Math.max(largest, rows.lower[i] / LARGE, -rows.upper[i] / LARGE);
      for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
        const [j, size] = [rows.column[k], largest / Math.abs(rows.coefficient[k])];
        if (sizes[j] === 0 && size < Infinity)
          (logs.get(j) ?? logs.set(j, []).get(j)!).push(Math.log2(Math.min(size, ranges[j])));
      }
    }
    for (const [j, list] of logs) sizes[j] = 2 ** (list.reduce((a, b) => a + b) / list.length);
    front = new Set([...logs.keys()].flatMap((j) => rowsOf.get(j)!).filter((i) => waiting.has(i)));
  }
  return sizes;
}

/** A power of two for each column, in which it has a size that a solver's absolute tolerances suit. */
export function chooseUnits(milp: LinearModel, given: Float64Array): Float64Array {
  return spreadSizes(milp, given).map((size) =>
    size > MOST_SIZE ? powerOfTwoNear(size / LARGE) : size > 0 && size < LEAST_SIZE ? powerOfTwoNear(size) : 1,
  );
}
