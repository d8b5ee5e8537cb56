import { type Plane, heightOn, planeThrough } from "../geometry/plane.js";
import { type Polygon, clipToPolygon, withoutFlatCorners } from "../geometry/polygon.js";
import type { Method, RectangleGrid, StripGrid, Surface, TriangleGrid } from "./surface.js";

/** One planar piece. A curve's pieces are segments on y = 0. */
export interface Facet {
  readonly polygon: Polygon;
  /** The height at each corner. */
  readonly heights: readonly number[];
  readonly plane: Plane;
}

/** What the hull leaves of a cell is dropped below this part of the cell's area. */
const SLIVER = 1e-12;

/** The facets one by one. Those of a grid over scattered points are cut to their hull. */
export function* eachFacet(surface: Surface): Generator<Facet> {
  if (surface.kind === "curve") {
    const { xs, heights } = surface;
    for (let i = 0; i + 1 < xs.length; i++) {
      const slopeX = slope(heights[i + 1] - heights[i], xs[i + 1] - xs[i]);
      const plane = { x: xs[i], y: 0, height: heights[i], slopeX, slopeY: 0 };
      yield { polygon: [xs[i], 0, xs[i + 1], 0], heights: [heights[i], heights[i + 1]], plane };
    }
  } else if (surface.kind === "mesh") {
    const { vertices: v, triangles } = surface;
    for (let t = 0; t < triangles.length; t += 3) {
      const [a, b, c] = [3 * triangles[t], 3 * triangles[t + 1], 3 * triangles[t + 2]];
      const polygon = [v[a], v[a + 1], v[b], v[b + 1], v[c], v[c + 1]];
      yield { polygon, heights: [v[a + 2], v[b + 2], v[c + 2]], plane: planeThrough(v, a / 3, b / 3, c / 3) };
    }
  } else {
    const { xs, ys, hull } = surface;
    for (let i = 0; i + 1 < xs.length; i++)
      for (let j = 0; j + 1 < ys.length; j++)
        for (const facet of surface.kind === "triangle" ? trianglesOf(surface, i, j) : [slabOf(surface, i, j)]) {
          const shown = hull ? cutTo(hull, facet, (xs[i + 1] - xs[i]) * (ys[j + 1] - ys[j])) : facet;
          if (shown.polygon.length > 0) yield shown;
        }
  }
}

function slope(rise: number, run: number): number {
  return run === 0 ? 0 : rise / run;
}

function trianglesOf({ xs, ys, heights, rising }: TriangleGrid, i: number, j: number): Facet[] {
  const m = ys.length;
  const [x0, x1, y0, y1] = [xs[i], xs[i + 1], ys[j], ys[j + 1]];
  const at = i * m + j;
  const [a, b, c, d] = [heights[at], heights[at + m], heights[at + m + 1], heights[at + 1]];
  const [bottom, top] = [slope(b - a, x1 - x0), slope(c - d, x1 - x0)];
  const [left, right] = [slope(d - a, y1 - y0), slope(c - b, y1 - y0)];
  const facet = (polygon: Polygon, corners: number[], slopeX: number, slopeY: number): Facet => ({
    polygon,
    heights: corners,
    plane: { x: polygon[0], y: polygon[1], height: corners[0], slopeX, slopeY },
  });
  return rising[at - i]
    ? [facet([x0, y0, x1, y0, x1, y1], [a, b, c], bottom, right), facet([x0, y0, x1, y1, x0, y1], [a, c, d], top, left)]
    : [
        facet([x0, y0, x1, y0, x0, y1], [a, b, d], bottom, left),
        facet([x1, y0, x1, y1, x0, y1], [b, c, d], top, right),
      ];
}

function slabOf(surface: RectangleGrid | StripGrid, i: number, j: number): Facet {
  const { xs, ys, heights } = surface;
  const [x0, x1, y0, y1] = [xs[i], xs[i + 1], ys[j], ys[j + 1]];
  const cell = i * (ys.length - 1) + j;
  const [left, right] = [heights[cell], heights[cell + ys.length - 1]];
  const rise = surface.kind === "rectangle" ? surface.rises[cell] : 0;
  return {
    polygon: [x0, y0, x1, y0, x1, y1, x0, y1],
    heights: [left, right, right + rise, left + rise],
    plane: { x: x0, y: y0, height: left, slopeX: slope(right - left, x1 - x0), slopeY: slope(rise, y1 - y0) },
  };
}

function cutTo(hull: Float64Array, facet: Facet, cellArea: number): Facet {
  const clipped = clipToPolygon(facet.polygon, hull);
  if (clipped === facet.polygon) return facet;
  const polygon = cellArea > 0 ? withoutFlatCorners(clipped, SLIVER * cellArea) : clipped;
  const heights = Array.from({ length: polygon.length / 2 }, (_, k) =>
    heightOn(facet.plane, polygon[2 * k], polygon[2 * k + 1]),
  );
  return { polygon, heights, plane: facet.plane };
}

/** The corners of each piece, anticlockwise, as [x, y, height]. A curve's segments are [[x, height], [x, height]]. */
export function facetsOf(surface: Surface): number[][][] {
  return Array.from(eachFacet(surface), ({ polygon, heights }) =>
    heights.map((height, k) =>
      surface.kind === "curve" ? [polygon[2 * k], height] : [polygon[2 * k], polygon[2 * k + 1], height],
    ),
  );
}

/** The number of pieces that `facetsOf` gives. */
export function pieceCount(surface: Surface): number {
  if (surface.kind === "curve") return surface.xs.length - 1;
  if (surface.kind === "mesh") return surface.triangles.length / 3;
  if (!surface.hull) return (surface.xs.length - 1) * (surface.ys.length - 1) * (surface.kind === "triangle" ? 2 : 1);
  let count = 0;
  for (const facets = eachFacet(surface); !facets.next().done;) count++;
  return count;
}

/** A mesh counts as the triangle method, and so does a curve, on which the three methods agree. */
export function methodOf(surface: Surface): Method {
  return surface.kind === "curve" || surface.kind === "mesh" ? "triangle" : surface.kind;
}

/** The plane's slopes are rounded, so it misses the facet's corners by a little. */
export function planeRounding({ polygon, heights, plane }: Facet): number {
  let largest = 0;
  for (let k = 0; k < heights.length; k++)
    largest = Math.max(largest, Math.abs(heights[k] - heightOn(plane, polygon[2 * k], polygon[2 * k + 1])));
  return largest;
}
