import { seededRandom } from "@facetwise/core/internal";
import { expect, it } from "vitest";
import { smallestBigM } from "../src/rectangle/big-m.js";
import { type Strips, shapeOf } from "../src/shape.js";

it("finds the M that trying every corner of every other cell finds", () => {
  const random = seededRandom(4);
  const numbers = (length: number) => Float64Array.from({ length }, () => random() - 0.5);
  const grid = { xs: Float64Array.of(0, 1, 2, 4, 5), ys: Float64Array.of(0, 1, 3, 4) };
  for (let round = 0; round < 20; round++) {
    const strips = shapeOf({ kind: "rectangle", ...grid, heights: numbers(15), rises: numbers(12) }, false) as Strips;
    const { heights, rises } = strips;
    const cells = rises.flatMap((column, i) => column.map((_, j) => [i, j]));
    for (const sign of [1, -1] as const)
      for (const [i, j] of cells) {
        const needed = cells
          .filter(([k, l]) => k !== i || l !== j)
          .flatMap(([k, l]) =>
            [k, k + 1].flatMap((v) =>
              [0, 1].map((climb) => {
                const excess =
                  heights[v][l] + climb * rises[k][l] - heights[v][j] - (l === j ? climb * rises[i][j] : 0);
                return (sign * excess) / (Number(k !== i) + Number(l !== j));
              }),
            ),
          );
        expect(smallestBigM(strips, j, sign)[i]).toBeCloseTo(Math.max(0, ...needed), 12);
      }
  }
});
