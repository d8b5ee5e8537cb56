import { describe, expect, test } from "vitest";
import { estimatePieces } from "../src/fit/estimate.js";
import { FitTask } from "../src/fit/task.js";
import { onUnitSquare } from "../src/fit/unit-function.js";
import { approximate, pieceCount } from "../src/index.js";
import { seededRandom } from "../src/seeded-random.js";
import { apply, formula, max, min, minus, plus, pow, sum, times, x, y } from "./formulas.js";

const unit = (body) => formula(body, [0, 1], [0, 1]);
const estimateOf = (f, tolerance) => estimatePieces(onUnitSquare(new FitTask(f, { tolerance })));
const sine = (frequency, u) => apply("sin", times(frequency, u));
const spike = (sharpness, u, v) => apply("exp", times(-sharpness, plus(pow(minus(x, u), 2), pow(minus(y, v), 2))));
const slanted = sum(0, [1, x], [-1.3, y]);

describe("the estimate of a fit's pieces", () => {
  // Within ±δ, a segment of x² has the length √(8δ), and a triangle on x² + y² the area 3√3 δ / 2.
  test.each([
    ["a parabola", formula(pow(x, 2), [0, 1]), 1 / Math.sqrt(8e-8), 0],
    ["a cylinder", unit(pow(y, 2)), 1 / Math.sqrt(8e-8), 0],
    ["a slanted cylinder", unit(pow(plus(x, y), 2)), 1 / Math.sqrt(4e-8), 0],
    ["a bowl", unit(plus(pow(x, 2), pow(y, 2))), 1 / Math.sqrt(8e-8), 1 / (1.5e-8 * Math.sqrt(3))],
  ])("is the closed form on %s", (_, f, segments, triangles) => {
    const estimate = estimateOf(f, 1e-8);
    expect(estimate.segments / segments).toBeCloseTo(1, 3);
    expect((estimate.triangles + 1) / (triangles + 1)).toBeCloseTo(1, 3);
  });

  test.each([
    ["a slanted kink", apply("abs", slanted), 1e-9],
    ["kinks that meet", max(x, y, 0.7), 1e-9],
    ["a rounded kink", apply("sqrt", plus(pow(slanted, 2), 1e-20)), 1e-9],
    ["ripples below the tolerance", times(sine(1e6, x), sine(1e6, y)), 1.01],
  ])("is nothing for %s", (_, body, tolerance) =>
    expect(estimateOf(unit(body), tolerance)).toEqual({ segments: 0, triangles: 0 }),
  );

  test("does not take a spike that a sample hits for the whole", () => {
    // A bell has ∫∫ √|det H| < 12 whatever its width, which makes 12 / (3√3 δ) triangles.
    const random = seededRandom(1);
    const counts = Array.from({ length: 40 }, () => estimateOf(unit(spike(3e4, random(), random())), 1e-4).triangles);
    expect(Math.max(...counts)).toBeGreaterThan(1e4);
    expect(Math.max(...counts)).toBeLessThan(12 / (3e-4 * Math.sqrt(3)));
  });
});

describe.each(["triangle", "rectangle", "one-dimensional"] as const)("the %s method", (method) => {
  const refusedAtOnce = (f, tolerance) => {
    const onProgress = () => expect.unreachable("the search has started");
    expect(() => approximate(f, { method, tolerance, onProgress })).toThrow(/limit of 1,000,000/);
  };

  test.each([
    ["a bowl", unit(plus(pow(x, 2), pow(y, 2))), 1e-8],
    ["waves in one direction", unit(plus(sine(1e7, x), y)), 0.01],
    ["waves in two directions", unit(sine(1e5, times(x, y))), 0.1],
    ["a wavy curve", formula(sine(1e8, x), [0, 1]), 0.5],
  ])("refuses %s before it searches", (_, f, tolerance) => refusedAtOnce(f, tolerance));

  if (method !== "triangle")
    test("refuses a slanted kink before it searches", () => refusedAtOnce(unit(apply("abs", slanted)), 1e-5));

  test.each([
    ["a kink along an axis", apply("abs", minus(x, 0.3)), 1e-6],
    ["a cylinder", sine(3, x), 3e-3],
    ["a slanted kink", min(x, y), 0.15],
    ["a cone", apply("sqrt", plus(pow(x, 2), pow(y, 2))), 0.06],
  ])("fits %s under a limit of just the pieces that it takes", (_, body, tolerance) => {
    const pieces = pieceCount(approximate(unit(body), { method, tolerance }));
    expect(pieceCount(approximate(unit(body), { method, tolerance, limits: { pieces } }))).toBe(pieces);
  });
});

test("a spike is refused once the mesh has found it", () => {
  const onProgress = ({ pieces }) => expect(pieces).toBeLessThan(2000);
  expect(() => approximate(unit(spike(1e5, 0.313, 0.77)), { tolerance: 1e-8, onProgress })).toThrow(/over the limit/);
});

test("a slanted kink that takes too many rectangles is not called a jump", () => {
  const options = { method: "rectangle", tolerance: 1e-3, limits: { pieces: 25_000 } } as const;
  expect(() => approximate(unit(min(x, y)), options)).toThrow(/over the limit/);
});
