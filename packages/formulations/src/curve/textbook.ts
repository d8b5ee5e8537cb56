import { type Block, type Position, combination, sum } from "../block.js";
import type { Polyline } from "../shape.js";

/**
 * Lets only two neighbouring weights be positive, with one binary for each interval.
 *
 *   Σ hᵢ = on        αᵢ ≤ hᵢ₋₁ + hᵢ
 *
 * Adds n − 1 binaries and n + 1 rows.
 */
export function selectInterval(block: Block, weights: readonly number[]): number[] {
  const intervals = block.addChoice("interval", weights.length - 1);
  weights.forEach((weight, i) =>
    block.addRow(`beside${i}`, sum([weight]), "<=", sum(intervals.slice(Math.max(i - 1, 0), i + 1))),
  );
  return intervals;
}

/** Σ αᵢ = on and (x, z) = Σ αᵢ (xᵢ, fᵢ), on one interval. Adds n weights, n − 1 binaries and n + 2 rows. */
export function textbookCurve(block: Block, { points }: Polyline): Position {
  const weights = block.addWeights(points.length);
  selectInterval(block, weights);
  return combination(weights, points);
}
