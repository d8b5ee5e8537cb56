import { describe, expect, test } from "vitest";
import { fewestSegments } from "../src/fit/curve/corridor.js";
import { approximate, heightAt, measureError, pieceCount, plainFunction, valueAt } from "../src/index.js";
import { seededRandom } from "../src/seeded-random.js";
import { apply, curveTable, formula, minus, over, plus, pow, times, x } from "./formulas.js";

const square = formula(pow(x, 2), [-10, 10]);

/** The least and the most of f − surface at even points. */
function range(f, surface) {
  const [{ lower, upper }] = f.axes;
  const points = Array.from({ length: 5001 }, (_, k) => lower + ((upper - lower) * k) / 5000);
  const errors = points.map((at) => valueAt(f, at) - heightAt(surface, at));
  return [Math.min(...errors), Math.max(...errors)];
}

/** The fewest segments between points of a lattice on the corridor, by breadth-first search. */
function fewestOnLattice(ys, radius) {
  const at = (u) => ys[Math.floor(u)] + (u % 1) * ((ys[Math.ceil(u)] ?? 0) - ys[Math.floor(u)]);
  const column = (u) => Array.from({ length: 13 }, (_, k) => [u, at(u) + radius * (k / 6 - 1)]);
  let unseen = Array.from({ length: 8 * (ys.length - 1) }, (_, k) => column((k + 1) / 8)).flat();
  const sees = ([u, v], [p, q]) =>
    p > u && ys.every((y, k) => k <= u || k >= p || Math.abs(v + ((q - v) * (k - u)) / (p - u) - y) <= radius);
  for (let count = 1, front = column(0); ; count++) {
    front = unseen.filter((point) => front.some((from) => sees(from, point)));
    if (front.some(([u]) => u === ys.length - 1)) return count;
    unseen = unseen.filter((point) => !front.includes(point));
  }
}

describe("a curve fitted to a tolerance", () => {
  test.each([2.1, 2.0001, 1.9999, 51, 49, 0.013, 3e-4])("x² within %d takes ⌈20 / √(8δ)⌉ segments", (tolerance) => {
    const surface = approximate(square, { tolerance });
    expect(pieceCount(surface)).toBe(Math.ceil(20 / Math.sqrt(8 * tolerance)));
    expect(Math.max(...range(square, surface).map(Math.abs))).toBeLessThanOrEqual(tolerance);
    expect(measureError(square, surface).bound).toBeLessThanOrEqual(tolerance);
  });

  test("spreads its slack over all segments", () => {
    expect(measureError(square, approximate(square, { tolerance: 3 })).max).toBeCloseTo(2, 3);
  });

  test("√x takes the count of its closed form", () => {
    // A chord from a² to b² sags by (b − a)² / 4(a + b), so the roots of the breakpoints grow as 4δ k(k + 1).
    const tolerance = 1e-3;
    const count = Math.ceil((Math.sqrt(1 + 1 / tolerance) - 1) / 2);
    expect(pieceCount(approximate(formula(apply("sqrt", x), [0, 1]), { tolerance }))).toBe(count);
  });

  test("stays in a random corridor, and is never beaten by brute force", () => {
    const random = seededRandom(5);
    let ties = 0;
    for (let trial = 0; trial < 40; trial++) {
      const ys = Array.from({ length: 9 }, () => 3 * random());
      const radius = 0.2 + 0.7 * random();
      const path = fewestSegments({ xs: ys.map((_, k) => k), ys }, radius);
      const curve = { kind: "curve", xs: Float64Array.from(path.xs), heights: Float64Array.from(path.ys) } as const;
      const errors = range(curveTable([...ys.keys()], ys), curve);
      expect(Math.max(...errors.map(Math.abs))).toBeLessThanOrEqual(radius + 1e-9);
      const brute = fewestOnLattice(ys, radius);
      expect(path.xs.length - 1).toBeLessThanOrEqual(brute);
      if (path.xs.length - 1 === brute) ties++;
    }
    expect(ties).toBeGreaterThan(30);
  });

  test.each(["above", "below"] as const)("lies wholly %s", (side) => {
    const f = formula(times(x, apply("sin", x)), [0, 9]);
    const [least, most] = range(f, approximate(f, { tolerance: 0.1, side }));
    expect(least).toBeGreaterThanOrEqual(side === "above" ? -0.1 : 0);
    expect(most).toBeLessThanOrEqual(side === "above" ? 0 : 0.1);
  });

  test("follows a spike that no sample meets", () => {
    const f = formula(plus(x, apply("exp", times(-1e12, pow(minus(x, 0.31337), 2)))), [0, 1]);
    expect(Math.abs(heightAt(approximate(f, { tolerance: 0.01 }), 0.31337) - 1.31337)).toBeLessThanOrEqual(0.01);
  });

  test("needs no more than a kink, a line or a point does", () => {
    const count = (f) => pieceCount(approximate(f, { tolerance: 1e-6 }));
    expect(count(formula(apply("abs", minus(x, 0.3)), [0, 1]))).toBe(2);
    expect(count(curveTable([0, 1, 2, 5], [0, 2, 4, 10]))).toBe(1);
    expect(count(formula(pow(x, 2), [3, 3]))).toBe(1);
  });

  test("takes a plain function", () => {
    expect(
      pieceCount(
        approximate(
          plainFunction((u) => u * u, square.axes),
          { tolerance: 2.1 },
        ),
      ),
    ).toBe(5);
  });

  test("refuses a pole, a jump, too many segments and a tolerance lost in rounding", () => {
    expect(() => approximate(formula(over(1, minus(x, 0.3)), [0, 1]), { tolerance: 0.1 })).toThrow(/x = 0\.3/);
    const step = plainFunction((u) => (u < 2.5 ? 0 : 1), square.axes);
    expect(() => approximate(step, { tolerance: 0.1 })).toThrow(/jumps .* near x = 2\.5/);
    expect(() => approximate(square, { tolerance: 2.1, limits: { pieces: 4 } })).toThrow(/needs 5 pieces/);
    expect(() => approximate(square, { tolerance: 1e-14 })).toThrow(/rounding error/);
  });
});
