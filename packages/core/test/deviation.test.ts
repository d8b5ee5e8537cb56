import { expect, test } from "vitest";
import { type TrueFunction, valueAt } from "../src/index.js";
import { type Plane, boundDeviation, formatExpression, heightOn, seededRandom } from "../src/internal.js";
import * as e from "./formulas.js";

const { apply, minus, plus, pow, times, x, y } = e;
const formula = (body: typeof x) => e.formula(body, [-9, 9], [-9, 9]);
const FLAT: Plane = { x: 0, y: 0, height: 0, slopeX: 0, slopeY: 0 };

/** The extremes of f − plane on a lattice over the fan of a polygon. */
function sampled(f: TrueFunction, p: number[], plane: Plane, steps: number) {
  let [least, most] = [Infinity, -Infinity];
  for (let k = 2; k === 2 || k + 2 < p.length; k += 2)
    for (let i = 0; i <= steps; i++)
      for (let j = 0; i + j <= steps; j++) {
        const along = (d: number) => p[d] + (i * (p[k + d] - p[d]) + j * (p[((k + 2) % p.length) + d] - p[d])) / steps;
        const value = valueAt(f, along(0), along(1)) - heightOn(plane, along(0), along(1));
        if (Number.isFinite(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
      }
  return { least, most };
}

/** A segment, triangle, or larger polygon on an ellipse that may be very thin, at any angle and in either direction. */
function randomPolygon(random: () => number) {
  const [cx, cy, turn] = [3 * random() - 1, 3 * random() - 1, 7 * random()];
  const long = 1.2 * 10 ** -(2 * random() ** 2);
  const short = long * 10 ** -(4 * random() ** 2) * Math.sign(random() - 0.5);
  const angles = Array.from({ length: 2 + Math.floor(4 * random()) }, () => 2 * Math.PI * random()).sort();
  return angles.flatMap((angle) => {
    const [u, v] = [long * Math.cos(angle), short * Math.sin(angle)];
    return [cx + u * Math.cos(turn) - v * Math.sin(turn), cy + u * Math.sin(turn) + v * Math.cos(turn)];
  });
}

const randomPlane = (random: () => number) => ({
  x: 1,
  y: 0,
  height: random(),
  slopeX: 2 * random() - 1,
  slopeY: 2 * random() - 1,
});

test("bounds hold dense samples of random formulas, whatever the budget, and are tight once settled", () => {
  const random = seededRandom(1);
  const tables = e.sampleTables(random);
  let [defined, tight] = [0, 0];
  for (let k = 0; k < 2500; k++) {
    const body = e.randomExpression(random, 1 + (k % 3), tables);
    const [f, polygon, plane] = [formula(body), randomPolygon(random), randomPlane(random)];
    const { least, most } = sampled(f, polygon, plane, 16);
    const result = boundDeviation(f, polygon, plane, { budget: [1, 12, 400, 400][k % 4] });
    const scale = Math.max(Math.abs(least), Math.abs(most));
    if (!(result.lower <= least + 1e-12 * scale && result.upper >= most - 1e-12 * scale) && least <= most)
      expect.fail(
        `${formatExpression(body, (index) => "xy"[index])} on ${polygon}: ${JSON.stringify({ least, most, result })}`,
      );
    if (k % 4 < 2 || !(least <= most)) continue;
    defined++;
    const slack = Math.max(result.upper - result.most.value, result.least.value - result.lower);
    if (result.settled && slack <= 1.1e-3 * Math.max(result.most.value, -result.least.value)) tight++;
  }
  expect(tight / defined).toBeGreaterThan(0.8);
});

test("bounds of tables are exact", () => {
  const random = seededRandom(2);
  for (const f of e.sampleTables(random))
    for (let k = 0; k < 100; k++) {
      const corners = randomPolygon(random);
      const polygon = f.axes.length === 1 ? [corners[0], 0, corners[2], 0] : corners;
      const plane = randomPlane(random);
      const { least, most } = sampled(f, polygon, plane, 30);
      const result = boundDeviation(f, polygon, plane);
      expect([result.lower <= least, result.upper >= most]).toEqual([true, true]);
      expect(result.upper).toBeCloseTo(
        valueAt(f, result.most.x, result.most.y) - heightOn(plane, result.most.x, result.most.y),
        11,
      );
      expect(result.lower).toBeCloseTo(result.least.value, 11);
    }
});

test.each([
  ["a plane", plus(times(3, x), y), [0, 0, 5, 1, 2, 7], { ...FLAT, slopeX: 3, slopeY: 1 }, 0, 0, 1],
  ["a saddle", times(x, y), [0, 0, 2, 0, 2, 2], { ...FLAT, slopeY: 2 }, -1, 0, 1],
  ["a ridge of a quadratic", pow(minus(x, y), 2), [0, 0.1, 8, 7.9, 8, 8.1], FLAT, 0, 0.01, 1],
  ["a kink on an edge", apply("abs", minus(x, y)), [0, 0, 1, 0, 1, 1], { ...FLAT, slopeX: 1, slopeY: -1 }, 0, 0, 1],
  ["a kink inside", apply("abs", minus(x, y)), [0, 0, 1, 0, 0, 1], FLAT, 0, 1, 1],
  ["a maximum on an edge", e.max(x, y), [0, 0, 1, 0, 1, 1], { ...FLAT, slopeX: 1 }, 0, 0, 1],
  [
    "a root at a corner",
    apply("sqrt", plus(x, y)),
    [0, 0, 1, 0, 0, 1],
    { ...FLAT, slopeX: 1, slopeY: 1 },
    0,
    0.25,
    1500,
  ],
  [
    "a root on an edge",
    plus(apply("sqrt", x), pow(y, 2)),
    [0, 0, 1, 0, 1, 1, 0, 1],
    { ...FLAT, slopeX: 1, slopeY: 1 },
    -0.25,
    0.25,
    200,
  ],
  ["a ridge along an axis", plus(apply("sin", x), y), [0, 0, 3, 0, 3, 9], { ...FLAT, slopeY: 1 }, 0, 1, 30],
])("%s takes few cells", (_, body, polygon, plane, lower, upper, cells) => {
  const result = boundDeviation(formula(body), polygon, plane, { relative: 1e-4 });
  expect(result.lower).toBeCloseTo(lower, 3);
  expect(result.upper).toBeCloseTo(upper, 3);
  expect(result.evaluations).toBeLessThanOrEqual(cells);
});

test("a threshold ends the work early, either way", () => {
  const [f, square] = [formula(times(apply("sin", times(x, y)), x)), [0, 0, 3, 0, 3, 3, 0, 3]];
  const full = boundDeviation(f, square, FLAT, { relative: 1e-9 });
  const proven = boundDeviation(f, square, FLAT, { relative: 1e-9, ceiling: 3.5, floor: -Infinity });
  const refuted = boundDeviation(f, square, FLAT, { relative: 1e-9, ceiling: 1, floor: -1, stopOutside: true });
  expect(full.upper).toBeCloseTo(3, 8);
  expect(proven.upper).toBeLessThanOrEqual(3.5);
  expect(Math.max(refuted.most.value, -refuted.least.value)).toBeGreaterThan(1);
  expect(Math.max(proven.evaluations, refuted.evaluations)).toBeLessThan(full.evaluations / 2);
});
