import { type Block, type Position, combination } from "../block.js";
import { bendsOf } from "../curvature.js";
import type { Pushed } from "../pushed.js";
import { type Shape, facetCorners } from "../shape.js";

/** Whether no mix of the surface's points lies beyond it on the side that the model pushes to. */
export function needsNoChoice(shape: Shape, pushed: Pushed): boolean {
  const bends = bendsOf(shape);
  return !(bends.up && pushed !== "down") && !(bends.down && pushed !== "up");
}

/**
 * The convex hull of the surface, for a concave one that is pushed up or a convex one that is pushed down.
 *
 *   Σ αᵥ = on        (x, y, z) = Σ αᵥ pᵥ
 *
 * Adds a weight for each vertex, one row, and no integers.
 */
export function convexHull(block: Block, shape: Shape): Position {
  const corners = facetCorners(shape).flat();
  const points = [...new Map(corners.map((point) => [`${point[0]} ${point[1]}`, point])).values()];
  return combination(block.addWeights(points.length), points);
}
