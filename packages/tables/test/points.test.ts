import { valueAt } from "@facetwise/core";
import { seededRandom } from "@facetwise/core/internal";
import { describe, expect, test } from "vitest";
import { tableFunction } from "../src/index.js";

const RUNS = Number(process.env.FACETWISE_FUZZ_RUNS ?? 25);
const times = <T>(length: number, make: (k: number) => T) => Array.from({ length }, (_, k) => make(k));
const cross = (a: number[], b: number[], c: number[]) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

const SHAPES: Record<string, (random: () => number, n: number) => number[][]> = {
  cloud: (random, n) => times(n * n, () => [random(), random()]),
  "lattice with holes": (random, n) =>
    times(n * n, (k) => [k % n, Math.floor(k / n)]).filter(
      (_, k) => k !== 1 && (k % n === 0 || k <= n + 1 || random() < 0.7),
    ),
  "lattice cut on a slant": (_, n) => times(n * n, (k) => [k % n, Math.floor(k / n)]).filter(([i, j]) => i + j < n),
  "turned lattice": (random, n) => {
    const slope = 0.1 + random();
    return times(n * n, (k) => [(k % n) + slope * Math.floor(k / n), Math.floor(k / n) - slope * (k % n)]);
  },
  "line and one point": (random, n) => [...times(n * n, (k) => [k / 7, k / 3]), [n * n * random(), -1]],
  rays: (_, n) =>
    times(n * n, (k) => [
      (1 + (k % n)) * Math.cos(Math.floor(k / n) / n),
      (1 + (k % n)) * Math.sin(Math.floor(k / n) / n),
    ]),
  circle: (_, n) => times(n * n, (k) => [Math.cos((2 * Math.PI * k) / n / n), Math.sin((2 * Math.PI * k) / n / n)]),
};

describe.each(Object.keys(SHAPES))("scattered points: %s", (shape) => {
  test("the triangles tile the hull, and the function passes through every point", () => {
    for (let seed = 0; seed < RUNS; seed++) {
      const random = seededRandom(seed);
      const [scaleX, scaleY] = times(2, () => 10 ** Math.floor(12 * random() - 6) * (0.1 + random()));
      const offset = [0, 0.1, 1000][seed % 3];
      const points = SHAPES[shape](random, 3 + Math.floor(8 * random())).map(([x, y]) => [
        (x + offset) * scaleX,
        (y - offset) * scaleY,
        random(),
      ]);
      const [x, y, values] = times(3, (axis) => points.map((point) => point[axis]));
      const f = tableFunction({ x, y, values });
      if (f.kind !== "table" || f.table.kind !== "scattered") throw new Error("not scattered");
      const { vertices, triangles, hull } = f.table;
      const box = (f.axes[0].upper - f.axes[0].lower) * (f.axes[1].upper - f.axes[1].lower);
      const areas = times(triangles.length / 3, (t) => {
        const [a, b, c] = times(3, (k) => [...vertices.subarray(3 * triangles[3 * t + k]).slice(0, 2)]);
        return cross(a, b, c) / box;
      });
      const corners = times(hull.length / 2, (k) => [hull[2 * k], hull[2 * k + 1]]);
      const corner = (k: number) => corners[k % corners.length];
      const hullArea = corners.reduce((sum, point, k) => sum + cross(corners[0], point, corner(k + 1)) / box, 0);
      expect(Math.min(...areas), `seed ${seed}`).toBeGreaterThan(1e-11);
      expect(
        areas.reduce((sum, area) => sum + area),
        `seed ${seed}`,
      ).toBeCloseTo(hullArea, 8);
      expect(
        Math.min(...corners.map((point, k) => cross(point, corner(k + 1), corner(k + 2)) / box)),
        `seed ${seed}`,
      ).toBeGreaterThan(1e-11);
      expect(
        Math.max(...points.map(([px, py, value]) => Math.abs(valueAt(f, px, py) - value))),
        `seed ${seed}`,
      ).toBeLessThan(1e-7);
    }
  }, 0);
});

test("no point lies in the circle around a triangle, once both axes have length 1", () => {
  const random = seededRandom(1);
  const unit = [[0, 0], [1, 1], ...times(60, () => [random(), random()])];
  const f = tableFunction({
    x: unit.map(([x]) => 1e6 * x),
    y: unit.map(([, y]) => y / 1e3),
    values: unit.map(() => 0),
  });
  if (f.kind !== "table" || f.table.kind !== "scattered") throw new Error("not scattered");
  const { vertices: v, triangles } = f.table;
  for (let t = 0; t < triangles.length; t += 3)
    for (const [x, y] of unit) {
      const [a, b, c] = times(3, (k) => [v[3 * triangles[t + k]] / 1e6 - x, v[3 * triangles[t + k] + 1] * 1e3 - y]);
      const lifted = (p: number[], q: number[], r: number[]) => (p[0] ** 2 + p[1] ** 2) * cross([0, 0], q, r);
      expect(lifted(a, b, c) + lifted(b, c, a) + lifted(c, a, b)).toBeLessThan(1e-12);
    }
});

test("a full grid is bilinear, and a curve linear", () => {
  expect(valueAt(tableFunction({ x: [2, 0, 2, 0], y: [3, 0, 0, 3], values: [6, 0, 0, 0] }), 0.5, 2)).toBeCloseTo(1, 12);
  expect(valueAt(tableFunction({ x: [2, 1, 0], values: [1, 3, 0] }), 1.5)).toBe(2);
});

test("an axis of many decades keeps its smallest values apart", () => {
  const x = [0, 1e-12, 1e-11, 1e-6, 1, 1e6];
  expect(tableFunction({ x, values: [1, 2, 3, 4, 5, 6] })).toMatchObject({ table: { xs: Float64Array.from(x) } });
});

test.each([
  [{ x: [1, 2], values: [1] }, /x has 2 numbers/],
  [{ x: [1, 2], values: [1, NaN] }, /values\[1\] is NaN/],
  [{ x: [], values: [] }, /no points/],
  [{ x: [1, 2, 3], y: [2, 4, 6], values: [1, 2, 3] }, /one line, so they are no surface$/],
])("refuses %j", (points, cause) => expect(() => tableFunction(points)).toThrow(cause));
