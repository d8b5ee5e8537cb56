import { type Block, type Position, combination } from "../block.js";
import type { Selector } from "../encodings/selector.js";
import { type Strips, facetCorners } from "../shape.js";

/**
 * Each cell has its own weights on its four corners, since neighbouring cells need not meet. The corners lie in one
 * plane, so z is one equation and needs no big M. The selector keeps one interval and one strip.
 *
 *   Σ α = on        (x, y, z) = Σ α · corner
 *
 * Adds 4(n − 1)(m − 1) weights, one row, and choices among n − 1 intervals and m − 1 strips.
 */
export function weightedRectangles(block: Block, strips: Strips, selector: Selector): Position {
  const corners = facetCorners(strips).flat();
  const weights = block.addWeights(corners.length);
  const perInterval = 4 * strips.bottoms.length;
  const inInterval = strips.rises.map((_, i) => weights.slice(i * perInterval, (i + 1) * perInterval));
  const inStrip = strips.bottoms.map((_, j) => inInterval.flatMap((cells) => cells.slice(4 * j, 4 * j + 4)));
  selector.one(block, "x", inInterval);
  selector.one(block, "y", inStrip);
  return combination(weights, corners);
}
