import { indices } from "../block.js";
import type { Triangulation } from "../shape.js";

type GridCuts = NonNullable<Triangulation["grid"]>;

/** Two sets of vertices, of which a triangle can touch only one once its cell is chosen. */
export type Exclusion = readonly [first: number[], second: number[]];

/** Sorts the vertices by `sideOf`, which gives 0, 1, or anything else for a vertex that takes no part. */
function exclusion({ n, m }: GridCuts, sideOf: (i: number, j: number) => number): Exclusion {
  const side = (wanted: number): number[] => indices(n * m).filter((v) => sideOf(Math.floor(v / m), v % m) === wanted);
  return [side(0), side(1)];
}

/**
 * For the cells cut one way. Their two corners off the diagonal are neighbours on a line that crosses it. Along each
 * such line the colour changes at these cells and stays at the others. Lines three apart share no cell, so they can
 * share a binary.
 */
function alongLines(grid: GridCuts, cut: 0 | 1): Exclusion[] {
  const { n, m, rising } = grid;
  const step = cut === 1 ? 1 : -1;
  const lineOf = (i: number, j: number): number => (i + step * j + 3 * m) % 3;
  const colours = new Uint8Array(n * m);
  const needed = new Set<number>();
  for (let i = 1; i < n; i++)
    for (let j = 0; j < m; j++) {
      const before = j + step;
      if (before < 0 || before >= m) continue;
      const changes = rising[(i - 1) * (m - 1) + Math.min(j, before)] === cut;
      colours[i * m + j] = colours[(i - 1) * m + before] ^ Number(changes);
      if (changes) needed.add(lineOf(i, j));
    }
  return [...needed].map((line) => exclusion(grid, (i, j) => (lineOf(i, j) === line ? colours[i * m + j] : -1)));
}

/** What chooses the triangle within a cell: one exclusion for Union Jack, two for parallel cuts, six at most. */
export function diagonalExclusions(grid: GridCuts): Exclusion[] {
  const { m, rising } = grid;
  const first = rising[0];
  const parityOf = (cell: number): number => (Math.floor(cell / (m - 1)) + (cell % (m - 1))) % 2;
  if (rising.every((cut, cell) => cut === (first ^ parityOf(cell))))
    return [exclusion(grid, (i, j) => ((i + j) % 2 === first ? i % 2 : -1))];
  if (rising.every((cut) => cut === first)) {
    const diagonalOf = (i: number, j: number): number => (first ? i - j + 4 * m : i + j) % 4;
    return [0, 1].map((line) => exclusion(grid, (i, j) => (diagonalOf(i, j) - line) / 2));
  }
  return [...alongLines(grid, 1), ...alongLines(grid, 0)];
}
