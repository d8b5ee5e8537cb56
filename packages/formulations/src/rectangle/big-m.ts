import type { Strips } from "../shape.js";

/**
 * For each cell (i, j) of strip j, the smallest M ≥ 0 with  sign · (z − Σₖ αₖ fₖⱼ − γⱼ Kᵢⱼ) ≤ M (2 − βⱼ − hᵢ)  on the
 * whole surface. The left side is linear on each cell, so only corners count, and the factor of M is 1 in the cells
 * that share the strip or the interval, and 2 in the others.
 */
export function smallestBigM({ heights, rises }: Strips, j: number, sign: 1 | -1): number[] {
  const fromOtherStrips = rises.map((column, k) =>
    column.reduce((most, rise, l) => {
      if (l === j) return most;
      const step = Math.max(sign * (heights[k][l] - heights[k][j]), sign * (heights[k + 1][l] - heights[k + 1][j]));
      return Math.max(most, step + Math.max(0, sign * rise));
    }, 0),
  );
  const farthest = fromOtherStrips.reduce((a, b) => Math.max(a, b));
  const steepest = rises.reduce((most, column) => Math.max(most, sign * column[j]), -Infinity);
  return rises.map((column, i) => Math.max(fromOtherStrips[i], farthest / 2, steepest - sign * column[j]));
}
