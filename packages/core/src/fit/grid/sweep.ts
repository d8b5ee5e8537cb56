import { interpolate } from "../../geometry/breakpoints.js";
import type { FitTask } from "../task.js";
import type { CellError } from "./cell-error.js";

/** An interval of the other axis. */
export type Span = readonly [from: number, to: number];

/** An interval's length is found to this part of itself. */
const PRECISION = 1e-3;

/** Places breakpoints on one axis so that the cells they make with given intervals of the other meet a target. */
export class Sweep {
  /** Where no interval was short enough, if that is why an attempt failed. */
  stuckAt: number[] | null = null;
  private readonly lower: number;
  private readonly upper: number;
  private readonly shortest: number;
  /** The span that failed last, and so is likely to fail next. */
  private critical = 0;

  constructor(
    private readonly task: FitTask,
    private readonly error: CellError,
    private readonly axis: number,
    private readonly spans: readonly Span[],
    private readonly target: number,
  ) {
    const { lower, upper } = task.f.axes[axis];
    this.lower = lower;
    this.upper = upper;
    this.shortest = Math.max(2 ** -40 * (upper - lower), 16 * Number.EPSILON * Math.max(-lower, upper));
  }

  /** Makes each interval in turn as long as it can be. Null if that fails, or takes more than `most` intervals. */
  breakpoints(most: number): number[] | null {
    const points = [this.lower];
    let length = this.upper - this.lower;
    do {
      const from = points[points.length - 1];
      const to = points.length > most ? null : this.reach(from, length);
      if (to === null) return null;
      points.push(to);
      length = to - from;
    } while (points[points.length - 1] < this.upper);

    // What is left over for the last interval may be a sliver.
    const last = points.length - 1;
    if (last >= 2 && 3 * length < points[last - 1] - points[last - 2]) {
      const middle = (points[last - 2] + this.upper) / 2;
      if (this.allFit(points[last - 2], middle) && this.allFit(middle, this.upper)) points[last - 1] = middle;
    }
    return points;
  }

  /** About how many intervals are needed, erring low, from their lengths at a few places. */
  estimate(): number {
    const densities: number[] = [];
    let length = this.upper - this.lower;
    for (let k = 0; k < 12; k++) {
      const from = interpolate(this.lower, this.upper, (k + 0.383) / 12);
      const to = this.reach(from, length);
      if (to === null) return Infinity;
      length = to - from;
      densities.push(to === this.upper ? 1 : (this.upper - this.lower) / length);
    }
    // One of the places may be next to a kink.
    const typical = densities.sort((p, q) => p - q).slice(0, -1);
    return Math.max(1, typical.reduce((sum, density) => sum + density) / densities.length);
  }

  /** Says why `breakpoints` failed, when it was allowed as many as the limit on pieces. */
  refuse(): never {
    if (this.stuckAt) throw this.task.tooSteep(this.stuckAt);
    throw this.task.tooMany(this.task.mostPieces, "more than");
  }

  /** Bisects with the critical span alone, and tries the others only on the result. */
  private reach(from: number, guess: number): number | null {
    this.task.poll();
    let bad = Infinity;
    for (let good = from, to = Math.min(this.upper, from + guess); ;) {
      if (this.errorOf(from, to, this.critical) <= this.target) good = to;
      else bad = to;
      if (good === this.upper || bad - good <= Math.max(PRECISION * (good - from), this.shortest)) {
        if (good === from && good < this.upper) break;
        if (this.allFit(from, good)) return good;
        if (good === from) break;
        [good, bad] = [from, good];
      }
      to = bad === Infinity ? Math.min(this.upper, from + 2 * (good - from) + this.shortest) : (good + bad) / 2;
    }
    const [along, across] = [Math.min(bad, this.upper), this.spans[this.critical][0]];
    this.stuckAt = this.axis === 0 ? [along, across] : [across, along];
    return null;
  }

  private allFit(from: number, to: number): boolean {
    // Neighbouring spans fail alike, so the one to blame is the worst and not the first.
    let worst = this.target;
    for (let k = 0; k < this.spans.length; k++) {
      const error = this.errorOf(from, to, k);
      if (error > worst) [worst, this.critical] = [error, k];
    }
    return worst === this.target;
  }

  private errorOf(from: number, to: number, span: number): number {
    const [start, end] = this.spans[span];
    const enough = 1.5 * this.target;
    return this.axis === 0 ? this.error.of(from, to, start, end, enough) : this.error.of(start, end, from, to, enough);
  }
}
