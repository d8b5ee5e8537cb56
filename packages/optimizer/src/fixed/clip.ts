import { type Surface, facetsOf } from "@facetwise/core";
import type { Point } from "@facetwise/formulations/internal";
import type { Range } from "../bounds/derive.js";
import type { Pushed } from "../terms/term.js";
import { crop } from "./crop.js";

/** The part of a convex polygon, or of a segment, where sign · (coordinate − bound) ≥ 0. */
function clip(corners: readonly Point[], axis: number, bound: number, sign: number): Point[] {
  return corners.flatMap((from, k) => {
    const to = corners[(k + 1) % corners.length];
    const [here, there] = [sign * (from[axis] - bound), sign * (to[axis] - bound)];
    const kept = here >= 0 ? [from] : [];
    if (Math.sign(here) * Math.sign(there) >= 0) return kept;
    // Measured from the inner end, so that two facets that share the edge get the very same point.
    const [inner, outer, share] = here > 0 ? [from, to, here / (here - there)] : [to, from, there / (there - here)];
    const along = (d: number): number => (d === axis ? bound : inner[d] + share * (outer[d] - inner[d]));
    return [...kept, [along(0), along(1), along(2)] as const];
  });
}

const spatial = (corner: readonly number[]): Point => [corner[0], corner.length > 2 ? corner[1] : 0, corner.at(-1)!];

/**
 * Points whose convex hull holds the surface over a box, on the side that is pushed. There is at least one, even where
 * the box lies outside the hull of a table's points.
 */
export function cornersWithin(surface: Surface, ranges: readonly Range[], pushed: Pushed): Point[] {
  const facets = facetsOf(crop(surface, ranges)).map((facet) => facet.map(spatial));
  const kept = new Map<string, Point>();
  for (const facet of facets) {
    const part = ranges.reduce(
      (rest, [lower, upper], axis) => clip(clip(rest, axis, lower, 1), axis, upper, -1),
      facet,
    );
    for (const point of part) {
      const key = point.slice(0, pushed === "both" ? 3 : 2).join();
      const rival = kept.get(key);
      if (!rival || (pushed === "up" ? point[2] > rival[2] : point[2] < rival[2])) kept.set(key, point);
    }
  }
  return kept.size > 0 ? [...kept.values()] : [facets[0]?.[0] ?? spatial(facetsOf(surface)[0][0])];
}
