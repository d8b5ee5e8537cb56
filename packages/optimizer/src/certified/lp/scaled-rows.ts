import type { Rows } from "@facetwise/milp";
import type { Box } from "../../bounds/box.js";
import { type Scaling, powerOfTwoNear } from "./scaling.js";

/** lower ≤ Σ coefficients[k] · columns[k] ≤ upper, with each column once. */
export interface Inequality {
  readonly columns: ArrayLike<number>;
  readonly coefficients: ArrayLike<number>;
  readonly lower: number;
  readonly upper: number;
}

/** A row as the solver sees it: the original less its value at the offsets, divided by `divisor`. */
export interface ScaledRow {
  readonly columns: number[];
  readonly coefficients: number[];
  readonly divisor: number;
  /** The least and most that the offsets and the terms left out contribute. */
  readonly least: number;
  readonly most: number;
  lower: number;
  upper: number;
}

/** Solvers drop smaller coefficients, and leave the right-hand side as it is. */
const SMALLEST = 4e-9;

/** Whether every point of the box meets the row. */
export function isRedundant({ columns, coefficients, lower, upper }: Inequality, box: Box): boolean {
  let [least, most, size] = [0, 0, 0];
  for (let k = 0; k < columns.length; k++) {
    const [a, j] = [coefficients[k], columns[k]];
    if (a === 0) continue;
    least += a * (a > 0 ? box.lower[j] : box.upper[j]);
    most += a * (a > 0 ? box.upper[j] : box.lower[j]);
    size += Math.min(Math.abs(a * box.lower[j]), Math.abs(a * box.upper[j]));
  }
  const rounding = size < Infinity ? 1e-14 * size : 0;
  return least >= lower - rounding && most <= upper + rounding;
}

export function rowOf({ start, column, coefficient, lower, upper }: Rows, i: number): Inequality {
  const [from, to] = [start[i], start[i + 1]];
  return {
    columns: column.subarray(from, to),
    coefficients: coefficient.subarray(from, to),
    lower: lower[i],
    upper: upper[i],
  };
}

/** Scales rows. A term too small for the solver is left out, and the row widened by all that it could contribute. */
export class RowScaler {
  /** A range that each column must stay in, for the rows that have left it out to hold. */
  private readonly needed = new Map<number, [number, number]>();

  /** `outer` holds every box that will follow. */
  constructor(
    private readonly scaling: Scaling,
    private readonly outer: Box,
  ) {}

  holdsIn({ lower, upper }: Box): boolean {
    for (const [j, range] of this.needed) if (lower[j] < range[0] || upper[j] > range[1]) return false;
    return true;
  }

  scale(row: Inequality, box: Box): ScaledRow {
    const { offset, scale } = this.scaling;
    let [largest, atOffsets, size] = [0, 0, 0];
    for (let k = 0; k < row.columns.length; k++) {
      const [j, a] = [row.columns[k], row.coefficients[k]];
      if (this.outer.lower[j] < this.outer.upper[j]) largest = Math.max(largest, Math.abs(a) * scale[j]);
      atOffsets += a * offset[j];
      size += Math.abs(a * offset[j]);
    }
    // A row is never held to a tolerance that rounding in its own terms would break.
    const divisor = powerOfTwoNear(Math.max(largest, 1e-5 * size) || 1);
    const [columns, coefficients]: number[][] = [[], []];
    let [least, most] = [atOffsets, atOffsets];
    for (let k = 0; k < row.columns.length; k++) {
      const [j, a] = [row.columns[k], row.coefficients[k]];
      if (a === 0 || this.outer.lower[j] === this.outer.upper[j]) continue;
      const scaled = (a * scale[j]) / divisor;
      const outerReach = Math.abs(a) * (this.outer.upper[j] - this.outer.lower[j]);
      const { lower, upper } = outerReach <= 1e-8 * divisor ? this.outer : box;
      if (Math.abs(scaled) >= SMALLEST || upper[j] - lower[j] === Infinity) {
        columns.push(j);
        coefficients.push(scaled);
        continue;
      }
      least += a * ((a > 0 ? lower[j] : upper[j]) - offset[j]);
      most += a * ((a > 0 ? upper[j] : lower[j]) - offset[j]);
      if (lower === this.outer.lower) continue;
      const [low, high] = this.needed.get(j) ?? [-Infinity, Infinity];
      this.needed.set(j, [Math.max(low, lower[j]), Math.min(high, upper[j])]);
    }
    const scaled = { columns, coefficients, divisor, least, most, lower: 0, upper: 0 };
    setSides(scaled, row.lower, row.upper);
    return scaled;
  }
}

/** Sets a scaled row's sides from the original's. A side too far out for a solver is dropped or drawn in. */
export function setSides(row: ScaledRow, lower: number, upper: number): void {
  row.lower = solverLower((lower - row.most) / row.divisor);
  row.upper = -solverLower(-(upper - row.least) / row.divisor);
}

/** Only ever lowers a lower bound. */
export const solverLower = (bound: number): number => (bound < -1e15 ? -Infinity : Math.min(bound, 1e15));

export function compress(rows: readonly ScaledRow[]): Rows {
  const start = new Int32Array(rows.length + 1);
  rows.forEach((row, i) => (start[i + 1] = start[i] + row.columns.length));
  const [column, coefficient] = [new Int32Array(start[rows.length]), new Float64Array(start[rows.length])];
  const [lower, upper] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  rows.forEach((row, i) => {
    column.set(row.columns, start[i]);
    coefficient.set(row.coefficients, start[i]);
    lower[i] = row.lower;
    upper[i] = row.upper;
  });
  return { lower, upper, start, column, coefficient };
}
