import { DX, DXX, DY, type Definedness, type Evaluator, JET_SIZE, VALUE } from "../function/evaluator.js";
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

/** A table of one variable, linear between its points. */
export class CurveEvaluator implements Evaluator {
  readonly provable = true;
  private readonly xs: Float64Array;
  private readonly values: Float64Array;
  private readonly gathered = new TableEnclosure();

  constructor(xs: Float64Array, values: Float64Array) {
    this.xs = xs;
    this.values = values;
  }

  value(x: number): number {
    return isInSpan(this.xs, x) ? this.valueIn(intervalOf(this.xs, x), x) : NaN;
  }

  differentiate(x: number, _y: number, jet: Float64Array): void {
    jet.fill(0, 0, JET_SIZE);
    jet[VALUE] = this.value(x);
    jet[DX] = this.slopeIn(intervalOf(this.xs, x));
  }

  enclose(x0: number, x1: number, _y0: number, _y1: number, order: 0 | 1 | 2, enclosure: Float64Array): Definedness {
    const { xs, values, gathered } = this;
    const first = firstIntervalOf(xs, x0, x1);
    const last = meetsSpan(xs, x0, x1) ? lastIntervalOf(xs, x0, x1) : -1;
    gathered.reset();
    gathered.include(DY, 0, 0);
    for (let i = first; i <= last; i++) {
      const least = Math.min(values[i], values[i + 1]);
      const most = Math.max(values[i], values[i + 1]);
      const error = 8 * ULP * Math.max(-least, most);
      gathered.includeWithin(VALUE, this.valueIn(i, x0), error, least, most);
      gathered.includeWithin(VALUE, this.valueIn(i, x1), error, least, most);
      const slope = this.slopeIn(i);
      gathered.include(DX, slope, 4 * ULP * Math.abs(slope));
      if (i > first) gathered.includeKink(DXX, slope - this.slopeIn(i - 1), 8 * ULP * Math.abs(slope));
    }
    return gathered.finish(order, isInSpan(xs, x0) && isInSpan(xs, x1), enclosure);
  }

  private valueIn(i: number, x: number): number {
    return interpolate(this.values[i], this.values[i + 1], positionIn(this.xs, i, x));
  }

  private slopeIn(i: number): number {
    return (this.values[i + 1] - this.values[i]) / (this.xs[i + 1] - this.xs[i]);
  }
}
