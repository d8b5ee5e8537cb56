import type { Surface } from "@facetwise/core";

type Random = () => number;

/** Where the axes and the heights start, and about how far they reach. */
export interface Units {
  readonly origin: readonly [number, number, number];
  readonly width: readonly [number, number, number];
}

export const PLAIN: Units = { origin: [-2, 1, -3], width: [6, 4, 8] };

export const KINDS = [
  "curve",
  "rising",
  "falling",
  "union-jack",
  "shifted union-jack",
  "any pattern",
  "rectangle",
  "one-dimensional",
  "mesh",
] as const;

function unevenAxis(random: Random, count: number, origin: number, width: number) {
  let at = 0;
  const steps = Float64Array.from({ length: count }, (_, k) => (at += k === 0 ? 0 : 0.2 + random()));
  return steps.map((step) => origin + (width * step) / at);
}

/** A surface of n × m breakpoints with random heights, so that every wrong mix of vertices shows. */
export function randomSurface(
  kind: (typeof KINDS)[number],
  n: number,
  m: number,
  random: Random,
  units = PLAIN,
): Surface {
  const [xs, ys] = [n, m].map((count, axis) => unevenAxis(random, count, units.origin[axis], units.width[axis]));
  const heights = (length: number) => Float64Array.from({ length }, () => units.origin[2] + units.width[2] * random());
  const cells = { length: (n - 1) * (m - 1) };
  if (kind === "curve") return { kind, xs, heights: heights(n) };
  if (kind === "one-dimensional") return { kind, xs, ys, heights: heights(n * (m - 1)) };
  if (kind === "rectangle") {
    const rises = Float64Array.from(cells, () => units.width[2] * (random() - 0.5));
    return { kind, xs, ys, heights: heights(n * (m - 1)), rises };
  }
  const rising = Uint8Array.from(cells, (_, cell) => {
    const parity = (Math.floor(cell / (m - 1)) + (cell % (m - 1))) % 2;
    const cuts: Record<string, number> = {
      rising: 1,
      falling: 0,
      "union-jack": 1 - parity,
      "shifted union-jack": parity,
    };
    return cuts[kind] ?? Math.round(random());
  });
  const grid = { kind: "triangle", xs, ys, heights: heights(n * m), rising } as const;
  if (kind !== "mesh") return grid;
  // The grid's triangles, sheared and listed in a random order.
  const vertices = [...grid.heights].flatMap((z, v) => {
    const [x, y] = [xs[Math.floor(v / m)], ys[v % m]];
    return [x, y + (0.3 * (x - xs[0]) * units.width[1]) / (units.width[0] || 1), z];
  });
  const shuffled = trianglesOf(grid)
    .map((triangle) => ({ triangle, rank: random() }))
    .sort((a, b) => a.rank - b.rank);
  return {
    kind,
    vertices: Float64Array.from(vertices),
    triangles: Int32Array.from(shuffled.flatMap((t) => t.triangle)),
  };
}

function trianglesOf({ ys, rising }: Extract<Surface, { kind: "triangle" }>) {
  return [...rising].flatMap((cut, cell) => {
    const a = cell + Math.floor(cell / (ys.length - 1));
    const [b, c, d] = [a + ys.length, a + ys.length + 1, a + 1];
    return cut
      ? [
          [a, b, c],
          [a, c, d],
        ]
      : [
          [a, b, d],
          [b, c, d],
        ];
  });
}

/** A random point of the facet: its coordinates, and last its height. */
export function pointOn(facet: number[][], random: Random): number[] {
  const weights = facet.map(() => 0.05 + random());
  const total = weights.reduce((a, b) => a + b);
  return facet[0].map((_, axis) => facet.reduce((sum, corner, k) => sum + (weights[k] * corner[axis]) / total, 0));
}
