import { InputError } from "../input-error.js";
import { setInterval } from "../interval/arithmetic.js";
import { DX, DXX, DXY, DY, DYY, type Definedness, type Evaluator, JET_SIZE, VALUE } from "./evaluator.js";
import type { Axis, TrueFunction } from "./true-function.js";

/** Wraps a JavaScript function of one or two arguments. It can only be sampled, so nothing is proven of it. */
export function plainFunction(
  evaluate: (x: number, y: number) => number,
  axes: readonly Axis[],
  name: string = evaluate.name || "f",
): TrueFunction {
  if (axes.length !== 1 && axes.length !== 2)
    throw new InputError(`${name} has ${axes.length} axes`, "Give a function one axis or two.");
  return { kind: "plain", name, axes, evaluate };
}

/** The step of a finite difference, as a part of the axis. It balances truncation and rounding in the second one. */
const STEP = 1e-4;

function stepAt(axis: Axis | undefined, at: number): number {
  return axis ? STEP * Math.min(axis.upper - axis.lower, 100 * Math.max(1, Math.abs(at))) : 0;
}

function keepInside(axis: Axis | undefined, at: number, step: number): number {
  return axis && step > 0 ? Math.max(axis.lower + step, Math.min(axis.upper - step, at)) : at;
}

/** Differentiates by central differences, on a stencil that is moved inside the axes where it would stick out. */
export class PlainEvaluator implements Evaluator {
  readonly provable = false;
  private readonly evaluate: (x: number, y: number) => number;
  private readonly axes: readonly Axis[];

  constructor(evaluate: (x: number, y: number) => number, axes: readonly Axis[]) {
    this.evaluate = evaluate;
    this.axes = axes;
  }

  value(x: number, y: number): number {
    return this.evaluate(x, this.axes.length === 1 ? 0 : y);
  }

  differentiate(x: number, y: number, jet: Float64Array): void {
    const h = stepAt(this.axes[0], x);
    const k = stepAt(this.axes[1], y);
    const cx = keepInside(this.axes[0], x, h);
    const cy = keepInside(this.axes[1], y, k);
    const centre = this.inside(cx, cy);
    const east = h ? this.inside(cx + h, cy) : centre;
    const west = h ? this.inside(cx - h, cy) : centre;
    const north = k ? this.inside(cx, cy + k) : centre;
    const south = k ? this.inside(cx, cy - k) : centre;
    const diagonal = h && k ? this.inside(cx + h, cy + k) + this.inside(cx - h, cy - k) : 0;
    jet[VALUE] = cx === x && cy === y ? centre : this.value(x, y);
    jet[DXX] = h ? (east - 2 * centre + west) / (h * h) : 0;
    jet[DYY] = k ? (north - 2 * centre + south) / (k * k) : 0;
    jet[DXY] = h && k ? (diagonal - east - west - north - south + 2 * centre) / (2 * h * k) : 0;
    jet[DX] = h ? (east - west) / (2 * h) + jet[DXX] * (x - cx) + jet[DXY] * (y - cy) : 0;
    jet[DY] = k ? (north - south) / (2 * k) + jet[DYY] * (y - cy) + jet[DXY] * (x - cx) : 0;
  }

  enclose(_x0: number, _x1: number, _y0: number, _y1: number, order: 0 | 1 | 2, enclosure: Float64Array): Definedness {
    const count = order === 2 ? JET_SIZE : 1 + 2 * order;
    for (let k = 0; k < count; k++) setInterval(-Infinity, Infinity, enclosure, 2 * k);
    return "doubtful";
  }

  /** Rounding may put a point of the stencil just outside. */
  private inside(x: number, y: number): number {
    const first = this.axes[0];
    const second = this.axes[1];
    const insideY = second ? Math.max(second.lower, Math.min(second.upper, y)) : 0;
    return this.evaluate(Math.max(first.lower, Math.min(first.upper, x)), insideY);
  }
}
