import TinyQueue from "tinyqueue";
import { compile } from "../function/compile.js";
import type { TrueFunction } from "../function/true-function.js";
import type { Plane } from "../geometry/plane.js";
import { type Polygon, clipLeftOf } from "../geometry/polygon.js";
import { FormulaEvaluator } from "../tape/formula-evaluator.js";
import { type Cell, CellBounds } from "./cell-bounds.js";
import { type Deviation, Witnesses } from "./deviation.js";
import { tableDeviation } from "./table-deviation.js";

/** When to stop. The bounds are valid whenever that is. */
export interface DeviationOptions {
  /** An upper bound at or below this is good enough. With Infinity, no work goes into the upper bound. */
  readonly ceiling?: number;
  /** A lower bound at or above this is good enough. With −Infinity, no work goes into the lower bound. */
  readonly floor?: number;
  /** Stop at the first point found above the ceiling or below the floor. */
  readonly stopOutside?: boolean;
  /** A bound this near a value that was found is good enough. 0 by default. */
  readonly absolute?: number;
  /** The same, as a part of the largest |f − plane| found on a side that is wanted. 1e-3 by default. */
  readonly relative?: number;
  /** The most cells to enclose. 2,000 by default. */
  readonly budget?: number;
}

/**
 * Proves bounds of f − plane over a convex polygon, given as x and y of each corner, or over a segment. For a function
 * of one variable the segment is [x0, 0, x1, 0].
 *
 * A formula takes branch and bound: the cell whose bound is worst is halved, until that bound is near a value that was
 * found. A table is done exactly.
 */
export function boundDeviation(
  f: TrueFunction,
  polygon: Polygon,
  plane: Plane,
  options: DeviationOptions = {},
): Deviation {
  const evaluator = compile(f);
  const witnesses = new Witnesses(evaluator, plane);
  const { least, most } = witnesses;
  if (f.kind === "table") return tableDeviation(f.table, polygon, witnesses);
  if (!(evaluator instanceof FormulaEvaluator) || !evaluator.provable) {
    for (let k = 0; k < polygon.length; k += 2) witnesses.sample(polygon[k], polygon[k + 1]);
    return { lower: -Infinity, upper: Infinity, least, most, evaluations: 0, settled: false };
  }

  // Side 0 bounds f − plane from above, and side 1 bounds plane − f from above.
  const { ceiling, floor, stopOutside = false, absolute = 0, relative = 1e-3, budget = 2000 } = options;
  const enough = [ceiling ?? -Infinity, -(floor ?? Infinity)];
  const wanted = [enough[0] < Infinity, enough[1] < Infinity];
  const found = (side: number): number => (side === 0 ? most.value : -least.value);
  const isOutside = (): boolean =>
    stopOutside && (most.value > (ceiling ?? Infinity) || least.value < (floor ?? -Infinity));
  const isSettled = ({ reach, noise }: Cell, side: number): boolean => {
    if (reach[side] <= enough[side]) return true;
    const scale = Math.max(wanted[0] ? Math.abs(most.value) : 0, wanted[1] ? Math.abs(least.value) : 0);
    return scale < Infinity && reach[side] - found(side) <= Math.max(absolute, relative * scale) + 4 * noise;
  };

  const bounds = new CellBounds(evaluator, witnesses, polygon, wanted);
  const root = bounds.enclose(polygon);
  let cells = root ? [root] : [];
  let evaluations = 1;
  let settled = true;
  if (root && !(isSettled(root, 0) && isSettled(root, 1)))
    for (let k = 0; k < polygon.length; k += 2) witnesses.sample(polygon[k], polygon[k + 1]);

  const first = found(0) >= found(1) ? 0 : 1;
  for (let turn = 0; turn < 2; turn++) {
    const side = turn === 0 ? first : 1 - first;
    const allowance = turn === 0 && wanted[1 - side] ? 0.7 * budget : budget;
    if (cells.every((cell) => isSettled(cell, side))) continue;
    const queue = new TinyQueue(cells, (a, b) => b.reach[side] - a.reach[side] || 0);
    cells = queue.data;
    while (cells.length > 0 && !isSettled(cells[0], side) && !isOutside()) {
      const cell = cells[0];
      if (cell.axis < 0 || evaluations + 2 > allowance) {
        settled = false;
        break;
      }
      queue.pop();
      for (let half = -1; half <= 1; half += 2) {
        const part = clipLeftOf(cell.polygon, cell.cut, cell.cut, cell.axis * half, (1 - cell.axis) * half);
        const child = bounds.enclose(part, cell);
        if (child) queue.push(child);
      }
      evaluations += 2;
    }
  }

  let upper = most.value;
  let lower = least.value;
  for (const { reach } of cells) {
    upper = Math.max(upper, reach[0]);
    lower = Math.min(lower, -reach[1]);
  }
  return { lower, upper, least, most, evaluations, settled };
}
