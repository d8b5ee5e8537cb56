import { type Block, type Form, type Position, sum, times, weighted } from "../block.js";
import type { Groups, Selector } from "../encodings/selector.js";
import type { Strips } from "../shape.js";

/**
 * Each strip has its own weights, so z is one equation and needs no big M. The selector keeps one strip and two
 * neighbouring breakpoints.
 *
 *   Σ αᵢⱼ = on        (x, z) = Σ αᵢⱼ (xᵢ, fᵢⱼ)        Σ αᵢⱼ yⱼ ≤ y ≤ Σ αᵢⱼ yⱼ₊₁
 *
 * Adds n(m − 1) + 1 columns, three rows, and choices among n − 1 intervals and m − 1 strips.
 */
export function weightedStrips(block: Block, strips: Strips, selector: Selector): Position {
  const { xs, bottoms } = strips;
  const count = bottoms.length;
  const weights = block.addWeights(xs.length * count);
  const atX = xs.map((_, i) => weights.slice(i * count, (i + 1) * count));
  const inStrip = bottoms.map((_, j) => atX.map((line) => line[j]));
  selector.neighbours(block, "x", atX);
  selector.one(block, "y", inStrip);
  const heights = strips.heights.flat();
  const x = weighted(weights, (k) => xs[Math.floor(k / count)]);
  return [x, withinStrip(block, strips, inStrip), weighted(weights, (k) => heights[k])];
}

/** A y that is free between the edges of the strip whose group sums to 1. */
export function withinStrip(block: Block, { bottoms, tops }: Strips, inStrip: Groups): Form {
  const y = sum([block.addColumn("y")]);
  const edge = (edges: readonly number[]): Form => inStrip.flatMap((group, j) => times(edges[j], sum(group)));
  block.addRow("y_least", y, ">=", edge(bottoms));
  block.addRow("y_most", y, "<=", edge(tops));
  return y;
}
