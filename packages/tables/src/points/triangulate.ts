import { type Delaunay, delaunay } from "./delaunay.js";

/** A triangle no higher than this, with both axes scaled to length 1, is three points on one line. */
const FLAT = 1e-10;

export interface Triangulation {
  /** Three point numbers for each triangle, anticlockwise. */
  readonly triangles: Int32Array;
  /** The numbers of the hull's corners, anticlockwise. */
  readonly corners: readonly number[];
}

/** The Delaunay triangulation of distinct points, sorted by x and then y. Null if they all lie on one line. */
export function triangulate(xs: Float64Array, ys: Float64Array): Triangulation | null {
  const points = new Float64Array(2 * xs.length);
  let flat = FLAT;
  [xs, ys].forEach((axis, offset) => {
    const [least, most] = [axis.reduce((a, b) => Math.min(a, b)), axis.reduce((a, b) => Math.max(a, b))];
    axis.forEach((value, k) => (points[2 * k + offset] = (value - least) / (most - least)));
    // Far from the origin, the coordinates' own round-off is the larger.
    flat = Math.max(flat, (1e-15 * Math.max(-least, most)) / (most - least));
  });
  if (xs.length < 3 || !points.every(Number.isFinite)) return null;
  const square = new UnitSquare(points, flat);
  const corners = square.hull();
  if (corners.length < 3) return null;

  const triangles = withoutSlivers(square, delaunay(points));
  return triangles.length > 0 ? { triangles, corners } : null;
}

/** Measures between numbered points, on axes of length 1. */
class UnitSquare {
  constructor(
    private readonly points: Float64Array,
    readonly flat: number,
  ) {}

  distance(a: number, b: number): number {
    const p = this.points;
    return Math.sqrt((p[2 * b] - p[2 * a]) ** 2 + (p[2 * b + 1] - p[2 * a + 1]) ** 2);
  }

  /** How far c lies to the left of the line from a to b. */
  height(a: number, b: number, c: number): number {
    const p = this.points;
    const cross =
      (p[2 * b] - p[2 * a]) * (p[2 * c + 1] - p[2 * a + 1]) - (p[2 * b + 1] - p[2 * a + 1]) * (p[2 * c] - p[2 * a]);
    return cross / this.distance(a, b);
  }

  /** Andrew's monotone chain. Points along an edge are then dropped, as long as they stay within `flat` of it. */
  hull(): number[] {
    const count = this.points.length / 2;
    const chain = (at: (k: number) => number): number[] => {
      const turns: number[] = [];
      for (let k = 0; k < count; k++) {
        while (turns.length > 1 && !(this.height(turns[turns.length - 2], at(k), turns[turns.length - 1]) < 0))
          turns.pop();
        turns.push(at(k));
      }
      return turns.slice(0, -1);
    };
    const ring = [...chain((k) => k), ...chain((k) => count - 1 - k)];
    const corners: number[] = [];
    ring.forEach((point, k) => {
      const [before, after] = [corners.at(-1) ?? ring[ring.length - 1], ring[k + 1] ?? corners[0] ?? ring[0]];
      const between =
        this.distance(before, after) > Math.max(this.distance(before, point), this.distance(point, after));
      if (!between || this.height(before, after, point) < -this.flat) corners.push(point);
    });
    return corners;
  }
}

/**
 * Points along a slanted edge of the hull are never exactly in line, so flat triangles bridge them. On such a triangle
 * the function would skip the point in the middle. They are peeled off, from the outside in.
 */
function withoutSlivers(square: UnitSquare, { triangles, opposites }: Delaunay): Int32Array {
  const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
  const removed = new Uint8Array(triangles.length / 3);
  const outside: number[] = [];
  for (let edge = 0; edge < opposites.length; edge++) if (opposites[edge] < 0) outside.push(edge);
  for (let edge = outside.pop(); edge !== undefined; edge = outside.pop()) {
    const t = Math.floor(edge / 3);
    const [a, b, c] = [triangles[edge], triangles[next(edge)], triangles[next(next(edge))]];
    if (removed[t] || Math.abs(square.height(a, b, c)) > square.flat) continue;
    removed[t] = 1;
    for (const side of [next(edge), next(next(edge))]) if (opposites[side] >= 0) outside.push(opposites[side]);
  }
  return triangles.filter((_, corner) => !removed[Math.floor(corner / 3)]);
}
