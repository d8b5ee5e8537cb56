import { DX, DXX, DXY, DY, DYY, type Definedness, type Evaluator, VALUE } from "../function/evaluator.js";
import {
  firstIntervalOf,
  interpolate,
  intervalOf,
  isInSpan,
  lastIntervalOf,
  meetsSpan,
  positionIn,
} from "../geometry/breakpoints.js";
import { ULP } from "../interval/rounding.js";
import { TableEnclosure } from "./table-enclosure.js";

/** A table on a full grid, bilinear in each cell. Within cell (i, j), s and t run from 0 to 1 along x and y. */
export class GridEvaluator implements Evaluator {
  readonly provable = true;
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;
  private readonly values: Float64Array;
  private readonly gathered = new TableEnclosure();

  constructor(xs: Float64Array, ys: Float64Array, values: Float64Array) {
    this.xs = xs;
    this.ys = ys;
    this.values = values;
  }

  value(x: number, y: number): number {
    const { xs, ys } = this;
    if (!isInSpan(xs, x) || !isInSpan(ys, y)) return NaN;
    const i = intervalOf(xs, x);
    const j = intervalOf(ys, y);
    return this.valueIn(i, j, positionIn(xs, i, x), positionIn(ys, j, y));
  }

  differentiate(x: number, y: number, jet: Float64Array): void {
    const i = intervalOf(this.xs, x);
    const j = intervalOf(this.ys, y);
    jet[VALUE] = this.value(x, y);
    jet[DX] = this.xSlope(i, j, positionIn(this.ys, j, y));
    jet[DY] = this.ySlope(i, j, positionIn(this.xs, i, x));
    jet[DXY] = this.twist(i, j);
    jet[DXX] = jet[DYY] = 0;
  }

  enclose(x0: number, x1: number, y0: number, y1: number, order: 0 | 1 | 2, enclosure: Float64Array): Definedness {
    const { xs, ys, values, gathered } = this;
    const m = ys.length;
    const firstI = firstIntervalOf(xs, x0, x1);
    const firstJ = firstIntervalOf(ys, y0, y1);
    const lastI = meetsSpan(xs, x0, x1) && meetsSpan(ys, y0, y1) ? lastIntervalOf(xs, x0, x1) : -1;
    const lastJ = lastIntervalOf(ys, y0, y1);
    gathered.reset();
    for (let i = firstI; i <= lastI; i++)
      for (let j = firstJ; j <= lastJ; j++) {
        const at = i * m + j;
        const least = Math.min(values[at], values[at + 1], values[at + m], values[at + m + 1]);
        const most = Math.max(values[at], values[at + 1], values[at + m], values[at + m + 1]);
        const error = 16 * ULP * Math.max(-least, most);
        const xError = (16 * ULP * (most - least)) / (xs[i + 1] - xs[i]);
        const yError = (16 * ULP * (most - least)) / (ys[j + 1] - ys[j]);
        for (let end = 0; end < 2; end++) {
          const s = positionIn(xs, i, end ? x1 : x0);
          const t = positionIn(ys, j, end ? y1 : y0);
          gathered.includeWithin(VALUE, this.valueIn(i, j, s, positionIn(ys, j, y0)), error, least, most);
          gathered.includeWithin(VALUE, this.valueIn(i, j, s, positionIn(ys, j, y1)), error, least, most);
          if (order === 0) continue;
          const xSlope = this.xSlope(i, j, t);
          const ySlope = this.ySlope(i, j, s);
          gathered.include(DX, xSlope, xError);
          gathered.include(DY, ySlope, yError);
          if (i > firstI) gathered.includeKink(DXX, xSlope - this.xSlope(i - 1, j, t), 2 * xError);
          if (j > firstJ) gathered.includeKink(DYY, ySlope - this.ySlope(i, j - 1, s), 2 * yError);
        }
        if (order === 2) gathered.include(DXY, this.twist(i, j), (2 * xError) / (ys[j + 1] - ys[j]));
      }
    const isInside = isInSpan(xs, x0) && isInSpan(xs, x1) && isInSpan(ys, y0) && isInSpan(ys, y1);
    return gathered.finish(order, isInside, enclosure);
  }

  private valueIn(i: number, j: number, s: number, t: number): number {
    const v = this.values;
    const m = this.ys.length;
    const at = i * m + j;
    return interpolate(interpolate(v[at], v[at + 1], t), interpolate(v[at + m], v[at + m + 1], t), s);
  }

  private xSlope(i: number, j: number, t: number): number {
    const v = this.values;
    const m = this.ys.length;
    const at = i * m + j;
    return interpolate(v[at + m] - v[at], v[at + m + 1] - v[at + 1], t) / (this.xs[i + 1] - this.xs[i]);
  }

  private ySlope(i: number, j: number, s: number): number {
    const v = this.values;
    const m = this.ys.length;
    const at = i * m + j;
    return interpolate(v[at + 1] - v[at], v[at + m + 1] - v[at + m], s) / (this.ys[j + 1] - this.ys[j]);
  }

  private twist(i: number, j: number): number {
    return (this.xSlope(i, j, 1) - this.xSlope(i, j, 0)) / (this.ys[j + 1] - this.ys[j]);
  }
}
