import { interpolate } from "../../geometry/breakpoints.js";
import type { Facet } from "../../surface/facets.js";
import type { FitTask } from "../task.js";
import type { Polyline } from "./corridor.js";

/** Intervals before any is halved. */
const FIRST_INTERVALS = 509;

/** The function along one axis, in units of the tolerance. The other axis, if there is one, has no width. */
export class Section {
  readonly lower: number;
  readonly upper: number;
  private readonly fixed: number;

  constructor(
    private readonly task: FitTask,
    private readonly axis: number,
  ) {
    const { axes } = task.f;
    this.lower = axes[axis].lower;
    this.upper = axes[axis].upper;
    this.fixed = axes[1 - axis]?.lower ?? 0;
  }

  value(at: number): number {
    const { task, fixed } = this;
    return (this.axis === 0 ? task.value(at, fixed) : task.value(fixed, at)) / task.tolerance;
  }

  pointAt(at: number): [number, number] {
    return this.axis === 0 ? [at, this.fixed] : [this.fixed, at];
  }

  facetOf(from: number, to: number, heights: [number, number]): Facet {
    const [x, y] = this.pointAt(from);
    const slope = (heights[1] - heights[0]) / (to - from);
    const plane = { x, y, height: heights[0], slopeX: this.axis ? 0 : slope, slopeY: this.axis ? slope : 0 };
    return { polygon: [x, y, ...this.pointAt(to)], heights, plane };
  }

  /** A polyline through `knots` and as many more points as bring it within `precision`. Null past `most` points. */
  trace(precision: number, knots: readonly number[], most: number): Polyline | null {
    const { lower, upper, task } = this;
    const { f } = task;
    const isOwnPolyline = f.kind === "table" && f.table.kind === "curve";
    const starts = isOwnPolyline
      ? f.table.xs
      : Array.from({ length: FIRST_INTERVALS }, (_, k) => interpolate(lower, upper, k / FIRST_INTERVALS));
    const shortest = Math.max(2 ** -44 * (upper - lower), 4 * Number.EPSILON * Math.max(-lower, upper));
    const xs = [lower];
    const ys = [this.value(lower)];

    const extendTo = (x: number, y: number, middle: number): void => {
      const from = xs[xs.length - 1];
      const start = ys[ys.length - 1];
      const first = this.value(from + (x - from) / 4);
      const third = this.value(x - (x - from) / 4);
      const miss = Math.max(
        Math.abs(first - (3 * start + y) / 4),
        Math.abs(middle - (start + y) / 2),
        Math.abs(third - (start + 3 * y) / 4),
      );
      if (miss > precision && x - from > shortest && xs.length <= most) {
        extendTo(from + (x - from) / 2, middle, first);
        extendTo(x, y, third);
        return;
      }
      if (miss > 0.5 && x - from <= shortest) throw task.tooSteep(this.pointAt(x));
      if (xs.push(x) % 4096 === 0) task.poll();
      ys.push(y);
    };
    for (const x of Float64Array.from([...starts, ...knots, upper]).sort()) {
      const from = xs[xs.length - 1];
      if (x > from && x <= upper) extendTo(x, this.value(x), this.value(from + (x - from) / 2));
    }
    return xs.length > most ? null : { xs, ys };
  }
}
