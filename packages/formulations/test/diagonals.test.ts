import { seededRandom } from "@facetwise/core/internal";
import { expect, it } from "vitest";
import { diagonalExclusions } from "../src/triangle/diagonals.js";

function expectOnlyTheDiagonalsParted(n: number, m: number, rising: Uint8Array) {
  const exclusions = diagonalExclusions({ n, m, rising });
  expect(exclusions.length).toBeLessThanOrEqual(6);
  const parted = (u: number, v: number) =>
    exclusions.some(([a, b]) => (a.includes(u) && b.includes(v)) || (a.includes(v) && b.includes(u)));
  rising.forEach((cut, cell) => {
    const a = cell + Math.floor(cell / (m - 1));
    const [b, c, d] = [a + m, a + m + 1, a + 1];
    const found = [parted(b, d), parted(a, c), parted(a, b), parted(b, c), parted(c, d), parted(d, a)];
    expect(found).toEqual([cut === 1, cut === 0, false, false, false, false]);
  });
}

it("parts the two corners off each diagonal, and no others, for every pattern of 4 × 4 breakpoints", () => {
  for (let bits = 0; bits < 512; bits++)
    expectOnlyTheDiagonalsParted(
      4,
      4,
      Uint8Array.from({ length: 9 }, (_, cell) => (bits >> cell) & 1),
    );
});

it("does so on long grids", () => {
  const random = seededRandom(1);
  for (const [n, m] of [
    [2, 12],
    [12, 2],
    [9, 11],
  ])
    for (const share of [0, 0.1, 0.5, 1])
      expectOnlyTheDiagonalsParted(
        n,
        m,
        Uint8Array.from({ length: (n - 1) * (m - 1) }, () => Number(random() < share)),
      );
});
