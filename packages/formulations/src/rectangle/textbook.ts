import { type Block, type Form, ON, type Position, sum, times, weighted } from "../block.js";
import { selectInterval } from "../curve/textbook.js";
import { addHeight } from "../one-dimensional/textbook.js";
import type { Pushed } from "../pushed.js";
import type { Strips } from "../shape.js";
import { smallestBigM } from "./big-m.js";

/**
 * One set of weights for all strips, and for each strip a binary β and a position γ within it.
 *
 *   Σ αᵢ = on      x = Σ αᵢ xᵢ      Σ βⱼ = on      γⱼ ≤ βⱼ      y = Σ (βⱼ yⱼ + γⱼ (yⱼ₊₁ − yⱼ))
 *   −Mᵢⱼ⁻ (2 on − βⱼ − hᵢ) ≤ z − Σₖ αₖ fₖⱼ − γⱼ Kᵢⱼ ≤ Mᵢⱼ⁺ (2 on − βⱼ − hᵢ)
 *
 * Adds n + m continuous columns, n + m − 2 binaries and 2(n − 1)(m − 1) + n + m + 2 rows. A value pushed one way needs
 * only that side of each pair.
 */
export function textbookRectangles(block: Block, strips: Strips, pushed: Pushed): Position {
  const { xs, bottoms, tops, heights, rises } = strips;
  const weights = block.addWeights(xs.length);
  const intervals = selectInterval(block, weights);
  const chosen = block.addChoice("strip", bottoms.length);
  const climbs = chosen.map((strip, j) => {
    const climb = block.addColumn(`climb${j}`);
    block.addRow(`climb${j}_most`, sum([climb]), "<=", sum([strip]));
    return climb;
  });
  const z = addHeight(block, pushed);
  chosen.forEach((strip, j) => {
    const [above, below] = [smallestBigM(strips, j, 1), smallestBigM(strips, j, -1)];
    const overEdge = [...z, ...weighted(weights, (k) => -heights[k][j])];
    intervals.forEach((interval, i) => {
      const excess: Form = [...overEdge, [climbs[j], -rises[i][j]]];
      const elsewhere: Form = [[ON, 2], ...times(-1, sum([strip, interval]))];
      if (pushed !== "down") block.addRow(`cell${i}_${j}_most`, excess, "<=", times(above[i], elsewhere));
      if (pushed !== "up") block.addRow(`cell${i}_${j}_least`, excess, ">=", times(-below[i], elsewhere));
    });
  });
  const y = [...weighted(chosen, (j) => bottoms[j]), ...weighted(climbs, (j) => tops[j] - bottoms[j])];
  return [weighted(weights, (i) => xs[i]), y, z];
}
