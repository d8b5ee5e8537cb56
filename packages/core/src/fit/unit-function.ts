import { DX, DXX, DXY, DY, DYY, VALUE } from "../function/evaluator.js";
import { interpolate } from "../geometry/breakpoints.js";
import type { FitTask } from "./task.js";

/** A function on the unit square, or on a convex part of it, in units of the tolerance. */
export interface UnitFunction {
  value(u: number, v: number): number;
  differentiate(u: number, v: number, jet: Float64Array): void;
}

/** The task's function with u along x and v along y. Along a missing axis, or one without width, it is constant. */
export function onUnitSquare(task: FitTask): UnitFunction {
  const [x, y = { lower: 0, upper: 0 }] = task.f.axes;
  const [width, height] = [x.upper - x.lower, y.upper - y.lower];
  const at = ({ lower, upper }: typeof y, share: number): number =>
    Math.max(lower, Math.min(upper, interpolate(lower, upper, share)));
  return {
    value: (u, v) => task.value(at(x, u), at(y, v)) / task.tolerance,
    differentiate: (u, v, jet) => {
      // On an axis without width the function may be infinitely steep.
      const scale = (quantity: number, factor: number): number =>
        (jet[quantity] = factor && (jet[quantity] * factor) / task.tolerance);
      task.differentiate(at(x, u), at(y, v), jet);
      scale(VALUE, 1);
      scale(DX, width);
      scale(DY, height);
      scale(DXX, width * width);
      scale(DXY, width * height);
      scale(DYY, height * height);
    },
  };
}
