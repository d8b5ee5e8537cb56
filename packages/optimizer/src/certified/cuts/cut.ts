import type { Inequality } from "../lp/scaled-rows.js";

/** Σ coefficients[k] · columns[k] ≤ upper, for every true solution in the box where it was made. */
export interface Cut extends Inequality {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  /** The number of the term that it bounds, or −1 for a cut on several. */
  readonly term: number;
  /** A later cut of the same term and the same slot makes this one needless. Null if none does. */
  readonly slot: number | null;
}

/** A column and its coefficient. A column of null stands for the constant 1. */
export type Entry = readonly [column: number | null, coefficient: number];

/** The cut Σ entries ≤ 0, loosened by the rounding in its constant. Null if a number in it is not finite. */
export function makeCut(term: number, slot: number | null, entries: readonly Entry[]): Cut | null {
  const [columns, coefficients]: number[][] = [[], []];
  let [constant, size] = [0, 0];
  for (const [column, coefficient] of entries) {
    if (!Number.isFinite(coefficient)) return null;
    if (coefficient === 0) continue;
    const at = column === null ? -1 : columns.indexOf(column);
    if (column === null) [constant, size] = [constant + coefficient, size + Math.abs(coefficient)];
    else if (at >= 0) coefficients[at] += coefficient;
    else coefficients[columns.push(column) - 1] = coefficient;
  }
  return { columns, coefficients, lower: -Infinity, upper: 4 * Number.EPSILON * size - constant, term, slot };
}

/** How far the point lies beyond the cut. It is negative for a point that meets it. */
export function excess({ columns, coefficients, upper }: Cut, point: Float64Array): number {
  let total = -upper;
  for (let k = 0; k < columns.length; k++) total += coefficients[k] * point[columns[k]];
  return total;
}
