import { DX, DXX, DXY, DY, DYY, VALUE } from "../../function/evaluator.js";
import { interpolate } from "../../geometry/breakpoints.js";
import { planeThrough } from "../../geometry/plane.js";
import type { Facet } from "../../surface/facets.js";
import type { Mesh } from "../../surface/surface.js";
import type { FitTask } from "../task.js";
import type { UnitFunction } from "../unit-function.js";
import { quantize } from "./surrogate.js";
import {
  distanceSquared,
  type Domain,
  INSIDE,
  type Point,
  type Triangle,
  type Triangulation,
  type Vertex,
} from "./triangulation.js";

/** Points on each axis of the lattice that the orientation is chosen from. */
const LATTICE = 12;

interface Orientation {
  /** u runs along y, and v along x. */
  readonly swapped: boolean;
  readonly xReversed: boolean;
  readonly yReversed: boolean;
  readonly sign: number;
}

const ORIENTATIONS: readonly Orientation[] = Array.from({ length: 16 }, (_, bits) => ({
  swapped: (bits & 1) > 0,
  xReversed: (bits & 2) > 0,
  yReversed: (bits & 4) > 0,
  sign: bits & 8 ? -1 : 1,
}));

/**
 * The view that the search has of a function: on the unit square, less its trend, and in units of the tolerance. Of
 * the square's eight symmetries and two signs it takes the one whose samples come first in dictionary order. So the
 * view is the same whatever the axes' order, direction, offset or units.
 */
export class Frame {
  readonly domain: Domain;
  /** How often the tolerance can be made four times as large before a plane would about do. */
  readonly levels: number;
  private orientation = ORIENTATIONS[0];
  /** The trend is level + perX (p − ½) + perY (q − ½), where p and q run from 0 to 1 along x and y. */
  private readonly trend = { level: 0, perX: 0, perY: 0 };
  /** The user's x and y of each corner of the domain. */
  private readonly corners: (readonly number[])[];

  /** `anticlockwise` holds [x, y] for each corner of the convex region to cover. */
  constructor(
    private readonly task: FitTask,
    anticlockwise: readonly (readonly number[])[],
  ) {
    const at = (k: number): number => (k + 0.5) / LATTICE;
    const lattice = Array.from({ length: LATTICE * LATTICE }, (_, k) => ({
      u: at(Math.floor(k / LATTICE)),
      v: at(k % LATTICE),
    }));
    const spread = lattice.reduce((sum, { u }) => sum + (u - 0.5) * (u - 0.5), 0);
    for (const { u, v } of lattice) {
      const value = task.value(this.xAt(u, v), this.yAt(u, v));
      this.trend.level += value / lattice.length;
      this.trend.perX += (value * (u - 0.5)) / spread;
      this.trend.perY += (value * (v - 0.5)) / spread;
    }
    const views = ORIENTATIONS.map((orientation) => {
      this.orientation = orientation;
      const { value } = this.inUnitsOf(task.tolerance);
      return { orientation, samples: lattice.map(({ u, v }) => quantize(value(u, v) / 64)) };
    });
    this.orientation = views.reduce((p, q) => (comesFirst(q.samples, p.samples) ? q : p)).orientation;
    this.levels = Math.floor(Math.log2(Math.max(1, 16.3 * Math.max(...views[0].samples.map(Math.abs)))) / 2);

    const outline = this.mirrored ? anticlockwise.toReversed() : anticlockwise;
    const points = outline.map(([x, y]) => rounded(this.pointAt(x, y)));
    const order = (k: number): number[] => [points[k].u, points[k].v];
    const start = points.reduce((best, _, k) => (comesFirst(order(k), order(best)) ? k : best), 0);
    this.corners = [...outline.slice(start), ...outline.slice(0, start)];
    const grain = Math.max(...task.f.axes.map(({ lower, upper }) => Math.max(-lower, upper) / (upper - lower)));
    this.domain = {
      corners: this.corners.map(([x, y]) => rounded(this.pointAt(x, y))),
      narrowest: Math.max(2 ** -36, 16 * Number.EPSILON * grain),
    };
  }

  inUnitsOf(tolerance: number): UnitFunction {
    const { task, trend } = this;
    const { swapped, xReversed, yReversed, sign } = this.orientation;
    const [x, y] = task.f.axes;
    const [width, height, scale] = [x.upper - x.lower, y.upper - y.lower, sign / tolerance];
    const [toX, toY] = [xReversed ? -1 : 1, yReversed ? -1 : 1];
    const trendAt = (u: number, v: number): number =>
      trend.level + trend.perX * toX * ((swapped ? v : u) - 0.5) + trend.perY * toY * ((swapped ? u : v) - 0.5);
    return {
      value: (u, v) => scale * (task.value(this.xAt(u, v), this.yAt(u, v)) - trendAt(u, v)),
      differentiate: (u, v, jet) => {
        task.differentiate(this.xAt(u, v), this.yAt(u, v), jet);
        const alongX = scale * toX * (jet[DX] * width - trend.perX);
        const alongY = scale * toY * (jet[DY] * height - trend.perY);
        const bendInX = scale * jet[DXX] * width * width;
        const bendInY = scale * jet[DYY] * height * height;
        jet[VALUE] = scale * (jet[VALUE] - trendAt(u, v));
        jet[swapped ? DY : DX] = alongX;
        jet[swapped ? DX : DY] = alongY;
        jet[swapped ? DYY : DXX] = bendInX;
        jet[swapped ? DXX : DYY] = bendInY;
        jet[DXY] *= scale * toX * toY * width * height;
      },
    };
  }

  pointAt(x: number, y: number): Point {
    const { swapped, xReversed, yReversed } = this.orientation;
    const [p, q] = [x, y].map((value, k) => {
      const { lower, upper } = this.task.f.axes[k];
      const share = ((k === 0 ? xReversed : yReversed) ? upper - value : value - lower) / (upper - lower);
      return Math.max(0, Math.min(1, share));
    });
    return swapped ? { u: q, v: p } : { u: p, v: q };
  }

  userPoint({ u, v }: Point): [number, number] {
    return [this.xAt(u, v), this.yAt(u, v)];
  }

  /** The very facet that `surfaceOf` makes of a triangle. */
  facetOf(triangle: Triangle): Facet {
    const corners = this.cornersOf(triangle).map((vertex) => this.place(vertex));
    const polygon = corners.flatMap(([x, y]) => [x, y]);
    return { polygon, heights: corners.map((corner) => corner[2]), plane: planeThrough(corners.flat(), 0, 1, 2) };
  }

  surfaceOf(mesh: Triangulation): Mesh {
    const vertices = new Float64Array(3 * mesh.vertices.size);
    const triangles = new Int32Array(3 * mesh.size);
    [...mesh.vertices].forEach((vertex, k) => vertices.set(this.place(vertex), 3 * (vertex.index = k)));
    [...mesh.triangles].forEach((triangle, k) =>
      this.cornersOf(triangle).forEach(({ index }, corner) => (triangles[3 * k + corner] = index)),
    );
    return { kind: "mesh", vertices, triangles };
  }

  private get mirrored(): boolean {
    const { swapped, xReversed, yReversed } = this.orientation;
    return swapped !== (xReversed !== yReversed);
  }

  private cornersOf({ a, b, c }: Triangle): Vertex[] {
    return this.mirrored ? [a, c, b] : [a, b, c];
  }

  private place(vertex: Vertex): number[] {
    const { task } = this;
    const [x, y] = vertex.side === INSIDE ? this.userPoint(vertex) : this.onSide(vertex);
    return [x, y, task.value(x, y) - this.orientation.sign * vertex.residual * task.tolerance + task.lift];
  }

  /** The domain's corners were rounded, so a point of its boundary is placed between the true ones. */
  private onSide(vertex: Vertex): number[] {
    const { side } = vertex;
    const next = (side + 1) % this.corners.length;
    const { corners } = this.domain;
    const share = Math.sqrt(distanceSquared(corners[side], vertex) / distanceSquared(corners[side], corners[next]));
    return [0, 1].map((k) => interpolate(this.corners[side][k], this.corners[next][k], share));
  }

  private xAt(u: number, v: number): number {
    return this.along(0, this.orientation.swapped ? v : u, this.orientation.xReversed);
  }

  private yAt(u: number, v: number): number {
    return this.along(1, this.orientation.swapped ? u : v, this.orientation.yReversed);
  }

  private along(axis: number, share: number, reversed: boolean): number {
    const { lower, upper } = this.task.f.axes[axis];
    const value = reversed ? interpolate(upper, lower, share) : interpolate(lower, upper, share);
    return Math.max(lower, Math.min(upper, value));
  }
}

/** Rounds away the noise of a change of units. */
export function rounded({ u, v }: Point): Point {
  return { u: Math.floor(u * 2 ** 30 + 0.4631907) / 2 ** 30, v: Math.floor(v * 2 ** 30 + 0.4631907) / 2 ** 30 };
}

function comesFirst(p: readonly number[], q: readonly number[]): boolean {
  const k = p.findIndex((value, at) => value !== q[at]);
  return k >= 0 && p[k] < q[k];
}
