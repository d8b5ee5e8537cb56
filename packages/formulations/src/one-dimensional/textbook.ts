import { type Block, type Form, ON, type Position, SWITCH, sum, times, weighted } from "../block.js";
import { selectInterval } from "../curve/textbook.js";
import type { Pushed } from "../pushed.js";
import type { Strips } from "../shape.js";
import { withinStrip } from "./weights.js";

/**
 * One set of weights for all strips, and a binary for each strip.
 *
 *   Σ αᵢ = on      x = Σ αᵢ xᵢ      Σ βⱼ = on      Σ βⱼ yⱼ ≤ y ≤ Σ βⱼ yⱼ₊₁
 *   −Mⱼ⁻ (on − βⱼ) ≤ z − Σᵢ αᵢ fᵢⱼ ≤ Mⱼ⁺ (on − βⱼ)
 *
 * Mⱼ⁺ is the most that any strip lies above strip j at one breakpoint, and Mⱼ⁻ the most below. Adds n + 2 continuous
 * columns, n + m − 2 binaries and n + 2m + 3 rows. A value pushed one way needs only that side of each pair.
 */
export function textbookStrips(block: Block, strips: Strips, pushed: Pushed): Position {
  const { xs, bottoms, heights } = strips;
  const weights = block.addWeights(xs.length);
  selectInterval(block, weights);
  const chosen = block.addChoice("strip", bottoms.length);
  const y = withinStrip(
    block,
    strips,
    chosen.map((strip) => [strip]),
  );
  const z = addHeight(block, pushed);
  const highest = heights.map((line) => line.reduce((a, b) => Math.max(a, b)));
  const lowest = heights.map((line) => line.reduce((a, b) => Math.min(a, b)));
  chosen.forEach((strip, j) => {
    const excess = [...z, ...weighted(weights, (i) => -heights[i][j])];
    const elsewhere: Form = [
      [ON, 1],
      [strip, -1],
    ];
    const above = heights.reduce((most, line, i) => Math.max(most, highest[i] - line[j]), 0);
    const below = heights.reduce((most, line, i) => Math.max(most, line[j] - lowest[i]), 0);
    if (pushed !== "down") block.addRow(`strip${j}_most`, excess, "<=", times(above, elsewhere));
    if (pushed !== "up") block.addRow(`strip${j}_least`, excess, ">=", times(-below, elsewhere));
  });
  return [weighted(weights, (i) => xs[i]), y, z];
}

/** The column that big-M rows pin down. Without their upper sides, it needs a row of its own to be 0 when off. */
export function addHeight(block: Block, pushed: Pushed): Form {
  const height = sum([block.addColumn("height")]);
  if (pushed === "down") block.addRow("height_off", height, "<=", SWITCH);
  return height;
}
