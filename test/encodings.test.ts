import { type Surface, approximate, facetsOf, plainFunction } from "@facetwise/core";
import { seededRandom } from "@facetwise/core/internal";
import { ENCODINGS, type EmbedOptions, embed } from "@facetwise/formulations";
import { ModelBuilder, sizeOf } from "@facetwise/milp";
import { describe, expect, it } from "vitest";
import { solver } from "./backend.js";
import { KINDS, type Units, pointOn, randomSurface } from "./random-surfaces.js";

const encodings = ENCODINGS.filter((encoding) => encoding !== "sos" || solver.capabilities.sos);

interface Probe extends EmbedOptions {
  /** The state of a switch, if there is one. */
  on?: 0 | 1;
  /** Taken off the height for each unit of each argument. */
  tilt?: number[];
  /** What the objective is divided by. */
  unit?: number;
}

/** The highest or lowest value that the MILP allows with the arguments in these ranges, or null if it allows none. */
async function extreme(sense: "maximize" | "minimize", surface: Surface, ranges: number[][], probe: Probe) {
  const { on, tilt = [0, 0], unit = 1, ...options } = probe;
  const builder = new ModelBuilder(sense);
  const columns = ranges.map(([lower, upper], axis) => builder.addColumn({ lower, upper, cost: -tilt[axis] / unit }));
  const state = on === undefined ? undefined : builder.addColumn({ lower: on, upper: on, integer: true });
  builder.addCost(embed(builder, surface, columns, { ...options, switch: state }), 1 / unit);
  const { status, objective } = await solver.solve(builder.build(), { gap: 1e-9 });
  expect(["optimal", "infeasible"]).toContain(status);
  return objective === null ? null : objective * unit;
}

const at = (point: number[]) => point.map((value) => [value, value]);

async function expectHeight(surface: Surface, point: number[], height: number, probe: Probe) {
  for (const sense of ["maximize", "minimize"] as const) {
    const found = await extreme(sense, surface, at(point), probe);
    expect(Math.abs((found ?? NaN) - height) / (probe.unit ?? 1), `${sense} at ${point}`).toBeLessThan(1e-4);
  }
}

function integersOf(surface: Surface, options: EmbedOptions) {
  const builder = new ModelBuilder();
  const columns = Array.from({ length: surface.kind === "curve" ? 1 : 2 }, () => builder.addColumn());
  embed(builder, surface, columns, options);
  return sizeOf(builder.build()).integers;
}

describe.each(encodings)(`the %s encoding on ${solver.name}`, (encoding) => {
  it.each(KINDS)("equals a random %s surface", async (kind) => {
    const random = seededRandom(100 * ENCODINGS.indexOf(encoding) + KINDS.indexOf(kind));
    for (const [n, m] of [
      [2, 2],
      [4 + Math.floor(4 * random()), 3 + Math.floor(4 * random())],
    ]) {
      const surface = randomSurface(kind, n, m, random);
      const facets = facetsOf(surface);
      for (const on of [undefined, 1] as const) {
        const point = pointOn(facets[Math.floor(facets.length * random())], random);
        await expectHeight(surface, point.slice(0, -1), point.at(-1)!, { encoding, on });
      }
      const axes = facets[0][0].length - 1;
      const tilt = [3 * random() - 1.5, 3 * random() - 1.5];
      const tilted = facets.flat().map((p) => p[axes] - tilt[0] * p[0] - (axes === 2 ? tilt[1] * p[1] : 0));
      const everywhere = Array.from({ length: axes }, () => [-50, 50]);
      const peak = await extreme("maximize", surface, everywhere, { encoding, tilt, pushed: "up" });
      const pit = await extreme("minimize", surface, everywhere, { encoding, tilt, pushed: "down", on: 1 });
      expect(peak).toBeCloseTo(Math.max(...tilted), 4);
      expect(pit).toBeCloseTo(Math.min(...tilted), 4);
      const outside = [20, -7].slice(0, axes);
      await expectHeight(surface, outside, 0, { encoding, on: 0, pushed: n === 2 ? "up" : "down" });
      expect(await extreme("maximize", surface, at(outside), { encoding, on: 1 })).toBeNull();
    }
  });

  it.each<[string, Units]>([
    ["a reservoir, and values in the billions", { origin: [8.4, 15e6, 1e9], width: [33.6, 18e6, 8e9] }],
    ["thousandths", { origin: [0.001, -0.004, 0], width: [0.002, 0.008, 0.01] }],
    ["an x of zero width", { origin: [2, 1, -3], width: [0, 4, 8] }],
  ])("holds for %s", async (_, units) => {
    const random = seededRandom(7);
    for (const kind of ["rising", "rectangle", "one-dimensional"] as const) {
      const surface =
        units.width[0] > 0
          ? randomSurface(kind, 4, 4, random, units)
          : approximate(
              plainFunction(
                (x, y) => x * Math.sin(y),
                [
                  { name: "x", lower: 2, upper: 2 },
                  { name: "y", lower: 1, upper: 5 },
                ],
              ),
              { method: kind === "rising" ? "triangle" : kind, grid: 4 },
            );
      const [x, y, height] = pointOn(facetsOf(surface)[1], random);
      await expectHeight(surface, [units.width[0] > 0 ? x : 2, y], height, { encoding, unit: units.width[2], on: 1 });
    }
  });

  it("keeps a grid inside the hull of its points", async () => {
    for (const kind of ["rising", "rectangle", "one-dimensional"] as const) {
      const grid = randomSurface(kind, 4, 4, seededRandom(3));
      const surface = { ...grid, hull: Float64Array.of(-2, 1, 4, 2, 0, 5) } as Surface;
      const free = await extreme("maximize", grid, at([1, 2.7]), { encoding });
      await expectHeight(surface, [1, 2.7], free!, { encoding, on: 1 });
      await expectHeight(surface, [3, 4], 0, { encoding, on: 0 });
      for (const point of [
        [3, 4],
        [-1.9, 4],
        [3, 1.5],
      ])
        expect(await extreme("maximize", surface, at(point), { encoding })).toBeNull();
    }
  });

  it("gives an edge to either strip, or to the upper one when strips are open", async () => {
    const grid = { xs: Float64Array.of(0, 1), ys: Float64Array.of(0, 1, 2), heights: Float64Array.of(5, 1, 5, 1) };
    const surfaces: Surface[] = [
      { kind: "one-dimensional", ...grid },
      { kind: "rectangle", ...grid, rises: Float64Array.of(0, 0) },
    ];
    for (const surface of surfaces) {
      expect(await extreme("maximize", surface, at([0.5, 1]), { encoding })).toBeCloseTo(5, 4);
      expect(await extreme("minimize", surface, at([0.5, 1]), { encoding })).toBeCloseTo(1, 4);
      for (const y of [1, 2]) await expectHeight(surface, [0.5, y], 1, { encoding, openStrips: true });
      await expectHeight(surface, [0.5, 0.999], 5, { encoding, openStrips: true });
    }
  });

  it("holds an argument to its off-range", async () => {
    const surface = randomSurface("curve", 4, 2, seededRandom(1));
    const reach = (sense: "maximize" | "minimize", range: [number, number]) =>
      extreme(sense, surface, [[-Infinity, Infinity]], { encoding, on: 0, tilt: [-1], offRanges: [range] });
    expect(await reach("maximize", [7, 9])).toBeCloseTo(9, 6);
    expect(await reach("minimize", [7, 9])).toBeCloseTo(7, 6);
    expect(await reach("minimize", [-8, -8])).toBeCloseTo(-8, 6);
    expect(await reach("minimize", [1, 0])).toBeNull();
  });
});

describe("convexity", () => {
  const axes = [
    { name: "x", lower: -1, upper: 3 },
    { name: "y", lower: 0, upper: 2 },
  ];
  const bowl = plainFunction((x, y) => x * x + 2 * y * y, axes);

  it.each(["triangle", "rectangle"] as const)("leaves a convex %s surface without binaries", async (method) => {
    const surface = approximate(bowl, { method, grid: 5 });
    expect(integersOf(surface, { pushed: "down" })).toBe(0);
    for (const pushed of ["up", "both"] as const) expect(integersOf(surface, { pushed })).toBeGreaterThan(0);
    const random = seededRandom(5);
    for (const facet of facetsOf(surface)) {
      const [x, y, height] = pointOn(facet, random);
      expect(await extreme("minimize", surface, at([x, y]), { pushed: "down" })).toBeCloseTo(height, 6);
    }
  });

  it("judges the surface, not the function", () => {
    const trough = plainFunction((x, y) => (x + y) ** 2, axes);
    const cut = (pattern: "rising" | "falling") => approximate(trough, { grid: [5, 3], pattern });
    expect(integersOf(cut("falling"), { pushed: "down" })).toBe(0);
    expect(integersOf(cut("rising"), { pushed: "down" })).toBeGreaterThan(0);
    expect(integersOf(approximate(bowl, { method: "one-dimensional", grid: 5 }), { pushed: "down" })).toBeGreaterThan(
      0,
    );
  });

  it("needs no binaries for a concave curve pushed up, or for a plane", () => {
    const root = approximate(plainFunction(Math.sqrt, [axes[1]]), { grid: 9 });
    expect(integersOf(root, { pushed: "up" })).toBe(0);
    expect(integersOf(root, { pushed: "down" })).toBe(3);
    const plane = plainFunction((x, y) => 0.1 * x - 0.7 * y + 1e6, axes);
    expect(integersOf(approximate(plane, { grid: 7 }), {})).toBe(0);
  });

  it("writes an encoding that is asked for by name all the same", () => {
    expect(integersOf(approximate(bowl, { grid: 5 }), { pushed: "down", encoding: "textbook" })).toBe(32);
  });
});

it.each([
  ["curve", 3],
  ["union-jack", 6],
  ["shifted union-jack", 6],
  ["rising", 7],
  ["falling", 7],
  ["any pattern", 11],
  ["rectangle", 5],
  ["one-dimensional", 5],
  ["mesh", 6],
] as const)("a 9 × 5 %s surface takes %i integers in log and zigzag, and none in sos", (kind, count) => {
  const surface = randomSurface(kind, 9, 5, seededRandom(2));
  const found = (["log", "zigzag", "sos"] as const).map((encoding) => integersOf(surface, { encoding }));
  expect(found).toEqual([count, count, 0]);
});
