import type { Columns, Rows } from "../linear-model.js";
import { scaleRows } from "../rows.js";
import { SolverError } from "../solver-error.js";
import { labelOf } from "../validate-model.js";

/** Solvers take a bound of this size for infinite. */
export const HUGE_BOUND = 1e20;
/** HiGHS drops coefficients up to 1e-9 without a word, and refuses those from 1e15. */
export const SMALLEST = 2e-9;
export const LARGEST = 1e14;
/** What a row may lose in all when terms are left out: a thousandth of the solvers' feasibility tolerance. */
const NEGLIGIBLE = 1e-10;
/** Scaling a row up tightens its tolerance, which double precision can bear only so far. */
const MOST_TIGHTENING = 2 ** 22;

export interface ConditionedRows {
  readonly rows: Rows;
  /** Each row was multiplied by this power of two. Null when all are 1. */
  readonly scale: Float64Array | null;
  /** Columns of which a term was left out because their bounds keep it negligible. */
  readonly neglected: readonly number[];
  /** A term on an unbounded column was left out as round-off, so the rows are not provably the same. */
  readonly inexact: boolean;
}

const powerOfTwoAbove = (size: number): number => 2 ** Math.min(1000, Math.ceil(Math.log2(size)));

/** Brings every coefficient into the range that solvers take at its word. The rows hold no repeats and no zeros. */
export function conditionRows(rows: Rows, columns: Pick<Columns, "lower" | "upper" | "names">): ConditionedRows {
  if (rows.coefficient.every((a) => Math.abs(a) >= SMALLEST && Math.abs(a) <= LARGEST))
    return { rows, scale: null, neglected: [], inexact: false };

  const count = rows.lower.length;
  const scale = new Float64Array(count).fill(1);
  const start = new Int32Array(count + 1);
  const column = new Int32Array(rows.column.length);
  const coefficient = new Float64Array(rows.column.length);
  const neglected: number[] = [];
  let inexact = false;
  let size = 0;
  for (let i = 0; i < count; i++) {
    const [first, end] = [rows.start[i], rows.start[i + 1]];
    let largest = 0;
    for (let k = first; k < end; k++) largest = Math.max(largest, Math.abs(rows.coefficient[k]));
    let allowance = NEGLIGIBLE * Math.min(1, largest);
    let smallest = Infinity;
    for (let k = first; k < end; k++) {
      const j = rows.column[k];
      const magnitude = Math.abs(rows.coefficient[k]);
      if (magnitude < SMALLEST) {
        const reach = Math.max(Math.abs(columns.lower[j]), Math.abs(columns.upper[j]));
        if (magnitude * reach <= allowance) {
          allowance -= magnitude * reach;
          neglected.push(j);
          continue;
        }
        if (reach >= HUGE_BOUND && magnitude < 1e-15 * largest) {
          inexact = true;
          continue;
        }
      }
      smallest = Math.min(smallest, magnitude);
      column[size] = j;
      coefficient[size++] = rows.coefficient[k];
    }
    start[i + 1] = size;
    if (smallest >= SMALLEST && largest <= LARGEST) continue;

    scale[i] = Math.max(
      powerOfTwoAbove(SMALLEST / smallest),
      powerOfTwoAbove((largest > LARGEST ? 1e6 : 0.5) / largest),
    );
    if (scale[i] * largest > LARGEST || scale[i] * Math.min(1, largest) > MOST_TIGHTENING)
      throw new SolverError(
        `The coefficients of ${labelOf("row", rows.names, i)} run from ${smallest.toExponential(1)} to ` +
          `${largest.toExponential(1)}, too far apart to solve reliably. Choose units that bring them closer.`,
      );
  }
  const kept = { ...rows, start, column: column.subarray(0, size), coefficient: coefficient.subarray(0, size) };
  return { rows: scaleRows(kept, scale), scale, neglected, inexact };
}

/**
 * A power of two that keeps costs clear of the solvers' infinity, and of their dual tolerance: a cost of 1e-8 looks like
 * none to them, however far its column can move. Costs under 1e-13 of the largest are round-off, and have no say.
 */
export function costScale(cost: Float64Array): number {
  let largest = 0;
  for (let j = 0; j < cost.length; j++) largest = Math.max(largest, Math.abs(cost[j]));
  if (largest > 1e12) return powerOfTwoAbove(1e9 / largest);
  let smallest = Infinity;
  for (let j = 0; j < cost.length; j++)
    if (Math.abs(cost[j]) > 1e-13 * largest) smallest = Math.min(smallest, Math.abs(cost[j]));
  return smallest < 1e-3 ? Math.max(1, powerOfTwoAbove(Math.min(0.1 / smallest, 1e6 / largest))) : 1;
}
