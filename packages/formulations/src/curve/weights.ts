import { type Block, type Position, combination } from "../block.js";
import type { Selector } from "../encodings/selector.js";
import type { Polyline } from "../shape.js";

/**
 * A weight for each breakpoint, of which the selector keeps two neighbours.
 *
 *   Σ αᵢ = on        (x, z) = Σ αᵢ (xᵢ, fᵢ)
 *
 * Adds n weights, one row, and a choice among n − 1 intervals.
 */
export function weightedCurve(block: Block, { points }: Polyline, selector: Selector): Position {
  const weights = block.addWeights(points.length);
  const breakpoints = weights.map((weight) => [weight]);
  selector.neighbours(block, "x", breakpoints);
  return combination(weights, points);
}
