import { describe, expect, test } from "vitest";
import {
  InputError,
  type SurfaceOptions,
  approximate,
  facetsOf,
  heightAt,
  methodOf,
  pieceCount,
  valueAt,
} from "../src/index.js";
import { checkSurfaceOptions, seededRandom } from "../src/internal.js";
import * as e from "./formulas.js";

const { apply, formula, minus, pow, times, x, y } = e;
const product = formula(times(x, y), [0, 4], [1, 3]);

const cross = (p: number[], q: number[], r: number[]) => (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
const areaOf = (facet: number[][]) =>
  facet.reduce((sum, p, k) => sum + cross(facet[0], p, facet[(k + 1) % facet.length]) / 2, 0);
const middleOf = (facet: number[][]) => [0, 1, 2].map((d) => facet.reduce((sum, p) => sum + p[d], 0) / facet.length);

describe("x·y on cells of 2 × 1, at (s, t) in the cell from (2, 2)", () => {
  test.each<[SurfaceOptions, (s: number, t: number) => number]>([
    [{}, (s, t) => 4 + 4 * s + 2 * t + 2 * Math.min(s, t)],
    [{ pattern: "falling" }, (s, t) => 4 + 4 * s + 2 * t + 2 * Math.max(0, s + t - 1)],
    [{ pattern: "union-jack" }, (s, t) => 4 + 4 * s + 2 * t + 2 * Math.min(s, t)],
    [{ method: "rectangle" }, (s, t) => 4 + 4 * s + 2 * t],
    [{ method: "rectangle", correction: "mean" }, (s, t) => 4 + 4 * s + 3 * t],
    [{ method: "rectangle", correction: "max" }, (s, t) => 4 + 4 * s + 4 * t],
    [{ method: "one-dimensional" }, (s) => 4 + 4 * s],
    [{ method: "one-dimensional", sample: "midpoint" }, (s) => 5 + 5 * s],
  ])("%j", (options, expected) => {
    const random = seededRandom(1);
    const surface = approximate(product, { ...options, grid: 3 });
    for (let k = 0; k < 50; k++) {
      const [s, t] = [random(), random()];
      expect(heightAt(surface, 2 + 2 * s, 2 + t)).toBeCloseTo(expected(s, t), 12);
    }
    const facets = facetsOf(surface);
    expect(facets.length).toBe(pieceCount(surface));
    expect(facets.reduce((sum, facet) => sum + areaOf(facet), 0)).toBeCloseTo(8, 12);
    for (const [px, py, height] of facets.map(middleOf)) expect(heightAt(surface, px, py)).toBeCloseTo(height, 12);
    expect([methodOf(surface), heightAt(surface, 4.1, 2)]).toEqual([options.method ?? "triangle", NaN]);
  });
});

test("best fit cuts along a valley", () => {
  const cuts = (body: typeof x) => approximate(formula(pow(body, 2), [0, 1], [0, 1]), { pattern: "best-fit", grid: 3 });
  expect(cuts(minus(x, y))).toMatchObject({ rising: Uint8Array.of(1, 1, 1, 1) });
  expect(cuts(e.plus(x, y))).toMatchObject({ rising: Uint8Array.of(0, 0, 0, 0) });
});

test("one variable gives a curve by any method", () => {
  const surface = approximate(formula(pow(x, 2), [0, 2]), { method: "rectangle", correction: "max", grid: [3, 7] });
  expect(facetsOf(surface).flat(2)).toEqual([0, 0, 1, 1, 1, 1, 2, 4]);
});

test("given breakpoints are completed to span the axis, and the other axis takes the grid", () => {
  expect(approximate(product, { breakpoints: [[1, 4]], grid: 2 })).toMatchObject({
    xs: Float64Array.of(0, 1, 4),
    ys: Float64Array.of(1, 3),
  });
  expect(() => approximate(product, { breakpoints: [[0, 5]] })).toThrow(/5 lies outside the range of x/);
});

test("an axis of zero width has one interval", () => {
  const surface = approximate(formula(times(x, y), [0, 4], [2, 2]), { grid: 4 });
  expect(surface).toMatchObject({ ys: Float64Array.of(2, 2) });
  expect(heightAt(surface, 3, 2)).toBeCloseTo(6, 12);
});

describe("a table", () => {
  const diamond = e.diamondTable(5, (a, b) => a * b + a, seededRandom(2));

  test("keeps its own grid or triangles", () => {
    const grid = e.gridTable([0, 1, 5], [2, 3], (a, b) => a + b);
    expect(approximate(grid, { method: "rectangle" })).toMatchObject({ xs: Float64Array.of(0, 1, 5) });
    const mesh = approximate(diamond);
    expect([mesh.kind, pieceCount(mesh), heightAt(mesh, 0.3, 1)]).toEqual(["mesh", 32, valueAt(diamond, 0.3, 1)]);
  });

  test("keeps only the triangles within narrower axes", () => {
    const mesh = approximate({ ...diamond, axes: formula(x, [0, 4], [-1, 4]).axes });
    expect(facetsOf(mesh).reduce((sum, facet) => sum + areaOf(facet), 0)).toBeCloseTo(11.5, 10);
    expect(heightAt(mesh, 0.3, -0.9)).toBeCloseTo(valueAt(diamond, 0.3, -0.9), 10);
  });

  test.each(["triangle", "rectangle", "one-dimensional"] as const)("under a %s grid shows just its hull", (method) => {
    const surface = approximate(diamond, { method, grid: [6, 5] });
    const facets = facetsOf(surface);
    expect(facets.reduce((sum, facet) => sum + areaOf(facet), 0)).toBeCloseTo(32, 10);
    expect([facets.length, heightAt(surface, 3, 3)]).toEqual([pieceCount(surface), NaN]);
    for (const [px, py, height] of facets.map(middleOf)) expect(heightAt(surface, px, py)).toBeCloseTo(height, 10);
    expect(surface.kind !== "mesh" && surface.heights[0]).toBeCloseTo(valueAt(diamond, -2, -2), 10);
  });
});

test.each<[SurfaceOptions, number | undefined, RegExp]>([
  [{ method: "rectangle", pattern: "falling" }, 2, /pattern belongs to the triangle/],
  [{ correction: "max" }, 2, /correction belongs to the rectangle/],
  [{ method: "spline" as "triangle" }, 2, /no method "spline"/],
  [{ grid: [1, 5] }, undefined, /grid needs/],
  [{ grid: 2.5 }, undefined, /grid needs/],
  [{ grid: [9, 5] }, 1, /one variable/],
  [{ pattern: "falling" }, 1, /one variable/],
  [{ tolerance: 0 }, 2, /positive/],
  [{ tolerance: 1, grid: 3 }, 2, /tolerance and grid/],
  [{ tolerance: 1, pattern: "rising" }, 2, /tolerance and pattern/],
  [{ side: "above" }, 2, /side/],
  [{ breakpoints: [[0, 2, 2]] }, 2, /must ascend/],
  [{ breakpoints: [undefined, [0, 1]] }, 1, /only 1/],
  [{ breakpoints: [[0, 1]], grid: 3 }, 1, /grid cannot apply/],
])("%j is refused", (options, axisCount, cause) =>
  expect(() => checkSurfaceOptions(options, axisCount)).toThrow(cause),
);

test("too many pieces and endless axes are refused before any work", () => {
  expect(() => approximate(product, { grid: 1e10 })).toThrow(/limit of 1,000,000/);
  expect(() => approximate(product, { grid: 3, limits: { pieces: 7 } })).toThrow(/8 pieces/);
  expect(() => approximate(formula(x, [0, Infinity]))).toThrow(/finite range of x/);
});

test("an undefined grid point names the innermost operation, its place and the point", () => {
  const place = { file: "a.fw", line: 2, column: 7 };
  const inner = formula(e.plus({ ...apply("log", minus(x, 1)), place }, 3), [1, 5]);
  const outer = formula({ ...times(y, e.call(inner, x)), place: { ...place, line: 9 } }, [1, 5], [2, 3]);
  const expected = new InputError(
    "log(x - 1) is undefined at x = 1, y = 2: log needs x - 1 > 0, but it is 0",
    "Narrow the range so that x - 1 > 0 throughout.",
    place,
  );
  expect(() => approximate(outer)).toThrow(expected);
});
