import type { TrueFunction } from "@facetwise/core";
import {
  DX,
  DXX,
  DXY,
  DY,
  DYY,
  type Evaluator,
  JET_SIZE,
  type Plane,
  VALUE,
  boundDeviation,
  compile,
  heightOn,
} from "@facetwise/core/internal";
import type { Ranges } from "../../bounds/box.js";
import { isDefinedThroughout } from "../../bounds/term-range.js";
import { scaledPlane } from "./plane.js";
import { SampledHull } from "./sampled-hull.js";

/** A plane is found and proven to within this share of how far it cuts off the point. */
const ACCURACY = 0.03;
/** Thousands of terms may share an envelope, and looking through this many planes costs far less than proving one. */
const MOST_PLANES = 2000;
/** A proof that needs more cells than this gives a lower plane, and leaves the rest to branching. */
const PROOF_BUDGET = 600;

const jet = new Float64Array(JET_SIZE);
const enclosure = new Float64Array(2 * JET_SIZE);

/**
 * Planes below g = side · f on one box, each one proven.
 *
 * - Where g is convex, they are its tangents.
 * - Where g is concave along each axis, they pass through the box's corners (Tardella, 2004).
 * - Otherwise a plane is taken from the hull of samples, and lowered by a proven bound on plane − g.
 */
export class Envelope {
  private readonly kind: "convex" | "corners" | "general" | "none";
  /** How far g may sag below the corners' planes, where rounding leaves its curvature a little in doubt. */
  private readonly sag: number = 0;
  private readonly f: Evaluator;
  private hull: SampledHull | undefined;
  private readonly proven: Plane[] = [];

  constructor(
    private readonly source: TrueFunction,
    private readonly side: 1 | -1,
    private readonly ranges: Ranges,
  ) {
    const f = (this.f = compile(source));
    const [x0, x1, y0, y1] = ranges;
    const [xWidth, yWidth] = [x1 - x0, y1 - y0];
    const bounded = Number.isFinite(xWidth + yWidth);
    this.kind = bounded ? "general" : "none";
    if (!f.provable) return;
    const isFinite = f.enclose(x0, x1, y0, y1, 2, enclosure) === "everywhere";
    if (!isFinite && !isDefinedThroughout(source, ranges)) return;
    const least = (k: number, width: number): number =>
      width > 0 ? side * enclosure[2 * k + (side === 1 ? 0 : 1)] : Infinity;
    const most = (k: number, width: number): number => (width > 0 ? side * enclosure[2 * k + (side === 1 ? 1 : 0)] : 0);
    const twist = xWidth > 0 && yWidth > 0 ? Math.max(-enclosure[2 * DXY], enclosure[2 * DXY + 1]) : 0;
    const [xBend, yBend] = [least(DXX, xWidth), least(DYY, yWidth)];
    const sag = (Math.max(most(DXX, xWidth), 0) * xWidth ** 2 + Math.max(most(DYY, yWidth), 0) * yWidth ** 2) / 8;
    if (xBend >= 0 && yBend >= 0 && (twist === 0 || xBend * yBend > twist * twist)) this.kind = "convex";
    else if (bounded && isFinite && sag <= 1e-12 * (enclosure[1] - enclosure[0]))
      [this.kind, this.sag] = ["corners", sag];
  }

  /** A plane that is as high as can be found at (x, y), a point of the box. Null if none is above `floor` there. */
  planeAt(x: number, y: number, floor: number): Plane | null {
    const plane =
      this.kind === "convex"
        ? this.tangent(x, y, floor)
        : this.kind === "corners"
          ? this.throughCorners(x, y)
          : this.kind === "general"
            ? this.fromSamples(x, y, floor)
            : null;
    return plane && heightOn(plane, x, y) > floor ? plane : null;
  }

  /**
   * Taken a little inside the box and off the point itself. The LP likes kinks and edges, and a slope taken on one may
   * belong to its far side, where g need not be convex. Where the slope is infinite, as for a root at 0, a tangent from
   * further inside cuts nearly as deep.
   */
  private tangent(x: number, y: number, floor: number): Plane | null {
    const { ranges, side, f } = this;
    const inward = (at: number, value: number, share: number): number => {
      const [width, size] = [ranges[at + 1] - ranges[at], Math.abs(value)];
      // The axes move by different amounts, so that a point leaves a diagonal kink too.
      const step =
        (at === 0 ? 0.37 : 0.29) * Math.min(width, Math.max(share * Math.min(width, 1 + size), 1e-12 * size));
      return value - ranges[at] <= ranges[at + 1] - value ? value + step : value - step;
    };
    const touch = (share: number): Plane | null => {
      const [x0, y0] = [inward(0, x, share), inward(2, y, share)];
      f.differentiate(x0, y0, jet);
      const [slopeX, slopeY] = [ranges[0] < ranges[1] ? side * jet[DX] : 0, ranges[2] < ranges[3] ? side * jet[DY] : 0];
      const height = this.lowerEnd(x0, y0);
      return Number.isFinite(height + slopeX + slopeY + jet[VALUE]) ? { x: x0, y: y0, height, slopeX, slopeY } : null;
    };
    f.differentiate(x, y, jet);
    const near = Number.isFinite(jet[VALUE] + jet[DX] + jet[DY]) ? touch(1e-9) : null;
    if (near) return near;
    const aim = (side * f.value(x, y) + floor) / 2;
    let plane: Plane | null = null;
    for (let share = 0.1; share > 1e-15 && !(plane && heightOn(plane, x, y) >= aim); share /= 10)
      plane = touch(share) ?? plane;
    return plane;
  }

  private throughCorners(x: number, y: number): Plane {
    const [x0, x1, y0, y1] = this.ranges;
    const [a, b, c, d] = [this.lowerEnd(x0, y0), this.lowerEnd(x1, y0), this.lowerEnd(x0, y1), this.lowerEnd(x1, y1)];
    const [xWidth, yWidth] = [x1 - x0 || Infinity, y1 - y0 || Infinity];
    const [u, v] = [(x - x0) / xWidth, (y - y0) / yWidth];
    // The hull folds along the lower diagonal. The plane passes through a corner off it and that corner's neighbours.
    const [right, top] = a + d <= b + c ? [u >= v, u < v] : [u + v > 1, u + v > 1];
    const height = top ? (right ? d : c) : right ? b : a;
    const rounding = 4 * Number.EPSILON * (Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d));
    return {
      x: right ? x1 : x0,
      y: top ? y1 : y0,
      height: height - this.sag - rounding,
      slopeX: (top ? d - c : b - a) / xWidth,
      slopeY: (right ? d - b : c - a) / yWidth,
    };
  }

  private fromSamples(x: number, y: number, floor: number): Plane | null {
    const { f, side, ranges, proven } = this;
    this.hull ??= new SampledHull((u, v) => side * f.value(u, v), ranges);
    let best = proven.reduce<Plane | null>(
      (high, next) => (high && heightOn(high, x, y) >= heightOn(next, x, y) ? high : next),
      null,
    );
    for (let tries = 0; tries < 5; tries++) {
      const sampled = this.hull.facetUnder(x, y, floor, ACCURACY);
      if (!sampled || !f.provable) return sampled ?? best;
      const hoped = heightOn(sampled, x, y);
      const depth = hoped - floor;
      if (best && hoped - heightOn(best, x, y) <= 0.2 * depth) return best;
      const { bound, at, found } = this.lowestAbove(sampled, ACCURACY * depth);
      if (!Number.isFinite(bound)) return best;
      const plane = { ...sampled, height: sampled.height + bound };
      if (proven.push(plane) > MOST_PLANES) proven.shift();
      if (!best || heightOn(plane, x, y) > heightOn(best, x, y)) best = plane;
      if (!(found < -0.15 * depth)) break;
      this.hull.add(at[0], at[1]);
    }
    return best;
  }

  /** A proven lower bound on g − plane over the box, and the lowest value found on the way. */
  private lowestAbove(plane: Plane, accuracy: number): { bound: number; found: number; at: number[] } {
    const [x0, x1, y0, y1] = this.ranges;
    const polygon = x0 === x1 || y0 === y1 ? [x0, y0, x1, y1] : [x0, y0, x1, y0, x1, y1, x0, y1];
    const { side } = this;
    const options = {
      absolute: accuracy,
      relative: 0,
      budget: PROOF_BUDGET,
      ...(side === 1 ? { ceiling: Infinity } : { floor: -Infinity }),
    };
    const { lower, upper, least, most } = boundDeviation(this.source, polygon, scaledPlane(plane, side), options);
    const { value, x, y } = side === 1 ? least : most;
    return { bound: side === 1 ? lower : -upper, found: side * value, at: [x, y] };
  }

  private lowerEnd(x: number, y: number): number {
    const defined = this.f.enclose(x, x, y, y, 0, enclosure);
    return defined === "nowhere" ? NaN : this.side === 1 ? enclosure[0] : -enclosure[1];
  }
}

const MOST_ENVELOPES = 4000;

/** Terms with the same function and box share an envelope, with its samples and the planes already proven. */
export class Envelopes {
  private readonly known = new Map<TrueFunction, Map<string, Envelope>>();
  private count = 0;

  of(f: TrueFunction, side: 1 | -1, ranges: Ranges): Envelope {
    const key = `${side} ${ranges[0]} ${ranges[1]} ${ranges[2]} ${ranges[3]}`;
    let envelope = this.known.get(f)?.get(key);
    if (envelope) return envelope;
    if (++this.count % MOST_ENVELOPES === 0) this.known.clear();
    envelope = new Envelope(f, side, ranges.slice());
    this.known.set(f, (this.known.get(f) ?? new Map<string, Envelope>()).set(key, envelope));
    return envelope;
  }
}
