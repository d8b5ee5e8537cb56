/** The points that a layout gives, in the order of the file. */
export interface Samples {
  /** One array for each axis. */
  readonly coordinates: readonly Float64Array[];
  readonly values: Float64Array;
  /** The line that each point stands on. */
  readonly lines: Int32Array;
  /** Of the axes and then the value, where the file has them. */
  readonly names: readonly (string | undefined)[];
  /** How they were laid out, such as "a matrix in A3:U18". */
  readonly layout: string;
  /** Numeric columns that were passed over without the user's say. */
  readonly spareColumns?: readonly string[];
  readonly warnings: readonly string[];
}

export function isMonotonic(values: readonly number[]): boolean {
  const direction = Math.sign(values[1] - values[0]);
  return values.every((value, k) => k === 0 || (direction !== 0 && Math.sign(value - values[k - 1]) === direction));
}

export const areDistinct = (values: readonly unknown[]): boolean => new Set(values).size === values.length;
