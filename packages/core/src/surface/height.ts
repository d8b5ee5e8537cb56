import { interpolate, intervalOf, isInSpan, positionIn } from "../geometry/breakpoints.js";
import { Hull } from "../geometry/hull.js";
import { TriangleIndex } from "../geometry/triangle-index.js";
import { heightInCell } from "./grids.js";
import type { Mesh, Surface } from "./surface.js";

const indexes = new WeakMap<Mesh, TriangleIndex>();
const hulls = new WeakMap<Float64Array, Hull>();

/** The height of a surface, or NaN outside it. Where it steps, the edge belongs to the strip or cell that starts there. */
export function heightAt(surface: Surface, x: number, y: number = NaN): number {
  if (surface.kind === "mesh") {
    if (!indexes.has(surface)) indexes.set(surface, new TriangleIndex(surface.vertices, surface.triangles));
    const index = indexes.get(surface)!;
    return index.heightIn(index.locate(x, y));
  }
  const { xs, heights } = surface;
  if (!isInSpan(xs, x)) return NaN;
  const i = intervalOf(xs, x);
  const s = positionIn(xs, i, x);
  if (surface.kind === "curve") return interpolate(heights[i], heights[i + 1], s);

  const { ys, hull } = surface;
  if (hull && !hulls.has(hull)) hulls.set(hull, new Hull(hull));
  if (!isInSpan(ys, y) || (hull && !hulls.get(hull)!.holds(x, y))) return NaN;
  const j = intervalOf(ys, y);
  const t = positionIn(ys, j, y);
  const cell = i * (ys.length - 1) + j;
  if (surface.kind === "triangle") return heightInCell(heights, cell + i, ys.length, surface.rising[cell] === 1, s, t);
  const alongEdge = interpolate(heights[cell], heights[cell + ys.length - 1], s);
  return surface.kind === "rectangle" ? alongEdge + t * surface.rises[cell] : alongEdge;
}
