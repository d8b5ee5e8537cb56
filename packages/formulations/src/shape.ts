import type { Grid, Surface } from "@facetwise/core";
import { type Point, indices } from "./block.js";

/** A coordinate is origin + unit · local. The unit is a power of two, so that scaling rounds nothing. */
export interface Scale {
  readonly origin: number;
  readonly unit: number;
  readonly end: number;
}

export type Triangle = readonly [number, number, number];

export interface Polyline {
  readonly kind: "curve";
  readonly points: readonly Point[];
}

export interface Triangulation {
  readonly kind: "triangle";
  readonly points: readonly Point[];
  readonly triangles: readonly Triangle[];
  /** On a grid, vertex (i, j) is points[i * m + j]. */
  readonly grid?: { readonly n: number; readonly m: number; readonly rising: Uint8Array };
}

/** In cell (i, j) the height runs from heights[i][j] to heights[i + 1][j], and gains rises[i][j] towards the top. */
export interface Strips {
  readonly kind: "rectangle" | "one-dimensional";
  readonly xs: readonly number[];
  readonly bottoms: readonly number[];
  readonly tops: readonly number[];
  readonly heights: readonly (readonly number[])[];
  readonly rises: readonly (readonly number[])[];
}

/** A surface in local coordinates, each of which runs from 0 to at most 1. */
export type Shape = (Polyline | Triangulation | Strips) & {
  readonly scales: readonly [x: Scale, y: Scale, height: Scale];
  readonly hull?: readonly (readonly [x: number, y: number])[];
};

/** Twice the loosest tolerance of the solvers, which is GLPK's for integers, in local coordinates. */
const OPEN_MARGIN = 2e-5;

function scaleOf(values: Iterable<number>): Scale {
  let [origin, end] = [Infinity, -Infinity];
  for (const value of values) [origin, end] = [Math.min(origin, value), Math.max(end, value)];
  // A width that is mere rounding must not be blown up to the size of real data.
  const width = Math.max(end - origin, 1e-6 * Math.abs(origin));
  return { origin, end, unit: width > 0 ? 2 ** Math.ceil(Math.log2(width)) : 1 };
}

const local = ({ origin, unit }: Scale, value: number): number => (value - origin) / unit;

export function scaledPoints(points: readonly Point[]): { points: Point[]; scales: Shape["scales"] } {
  const [x, y, z] = [0, 1, 2].map((axis) => scaleOf(points.map((point) => point[axis])));
  return { points: points.map((p) => [local(x, p[0]), local(y, p[1]), local(z, p[2])]), scales: [x, y, z] };
}

function hullOf({ hull }: Grid, [x, y]: Shape["scales"]): Shape["hull"] {
  return hull && indices(hull.length / 2).map((k) => [local(x, hull[2 * k]), local(y, hull[2 * k + 1])]);
}

function trianglesOfGrid(n: number, m: number, rising: Uint8Array): Triangle[] {
  const triangles: Triangle[] = [];
  for (let i = 0; i < n - 1; i++)
    for (let j = 0; j < m - 1; j++) {
      const [a, b, c, d] = [i * m + j, (i + 1) * m + j, (i + 1) * m + j + 1, i * m + j + 1];
      if (rising[i * (m - 1) + j]) triangles.push([a, b, c], [a, c, d]);
      else triangles.push([a, b, d], [b, c, d]);
    }
  return triangles;
}

function stripsOf(surface: Extract<Surface, { kind: Strips["kind"] }>, open: boolean): Shape {
  const { xs, ys, heights } = surface;
  const count = ys.length - 1;
  const rises = surface.kind === "rectangle" ? surface.rises : new Float64Array((xs.length - 1) * count);
  const upperCorners = [0, count].flatMap((next) => Array.from(rises, (rise, cell) => heights[cell + next] + rise));
  const scales = [scaleOf(xs), scaleOf(ys), scaleOf([...heights, ...upperCorners])] as const;
  const edges = Array.from(ys, (y) => local(scales[1], y));
  const strips = indices(count);
  const kept = strips.map((j) =>
    open && j < count - 1 ? Math.max(0.5, 1 - OPEN_MARGIN / (edges[j + 1] - edges[j])) : 1,
  );
  return {
    kind: surface.kind,
    xs: Array.from(xs, (x) => local(scales[0], x)),
    bottoms: edges.slice(0, -1),
    tops: strips.map((j) => edges[j + 1] - (1 - kept[j]) * (edges[j + 1] - edges[j])),
    heights: indices(xs.length).map((i) => strips.map((j) => local(scales[2], heights[i * count + j]))),
    rises: indices(xs.length - 1).map((i) => strips.map((j) => (kept[j] * rises[i * count + j]) / scales[2].unit)),
    scales,
    hull: hullOf(surface, scales),
  };
}

/** With `openStrips`, each strip but the last stops just short of the next. */
export function shapeOf(surface: Surface, openStrips: boolean): Shape {
  switch (surface.kind) {
    case "curve":
      return { kind: "curve", ...scaledPoints(Array.from(surface.xs, (x, i) => [x, 0, surface.heights[i]])) };
    case "mesh": {
      const triples = (list: Float64Array | Int32Array): Triangle[] =>
        indices(list.length / 3).map((k) => [list[3 * k], list[3 * k + 1], list[3 * k + 2]]);
      return { kind: "triangle", ...scaledPoints(triples(surface.vertices)), triangles: triples(surface.triangles) };
    }
    case "triangle": {
      const { xs, ys, heights, rising } = surface;
      const [n, m] = [xs.length, ys.length];
      const { points, scales } = scaledPoints(Array.from(heights, (z, k) => [xs[Math.floor(k / m)], ys[k % m], z]));
      const triangles = trianglesOfGrid(n, m, rising);
      return { kind: "triangle", points, triangles, grid: { n, m, rising }, scales, hull: hullOf(surface, scales) };
    }
    default:
      return stripsOf(surface, openStrips);
  }
}

/** The corners of cell (i, j), anticlockwise from the lower left. */
export function cellCorners({ xs, bottoms, tops, heights, rises }: Strips, i: number, j: number): Point[] {
  return [
    [xs[i], bottoms[j], heights[i][j]],
    [xs[i + 1], bottoms[j], heights[i + 1][j]],
    [xs[i + 1], tops[j], heights[i + 1][j] + rises[i][j]],
    [xs[i], tops[j], heights[i][j] + rises[i][j]],
  ];
}

/** The corners of each segment, triangle or cell. */
export function facetCorners(shape: Polyline | Triangulation | Strips): Point[][] {
  if (shape.kind === "curve") return indices(shape.points.length - 1).map((i) => shape.points.slice(i, i + 2));
  if (shape.kind === "triangle") return shape.triangles.map((triangle) => triangle.map((v) => shape.points[v]));
  return shape.rises.flatMap((column, i) => column.map((_, j) => cellCorners(shape, i, j)));
}
