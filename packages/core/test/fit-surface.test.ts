import { describe, expect, test } from "vitest";
import { approximate, facetsOf, heightAt, measureError, pieceCount, plainFunction, valueAt } from "../src/index.js";
import { seededRandom } from "../src/seeded-random.js";
import { apply, diamondTable, formula, gridTable, min, minus, over, plus, pow, sum, times, x, y } from "./formulas.js";

const unit = (body) => formula(body, [0, 1], [0, 1]);
const bowl = unit(plus(pow(x, 2), pow(y, 2)));
const wave = formula(times(y, apply("sin", x)), [0, 4], [1, 3]);
const spike = unit(apply("exp", times(-1e8, plus(pow(minus(x, 0.313), 2), pow(minus(y, 0.77), 2)))));
const ticks = (count) => Array.from({ length: count }, (_, k) => k / (count - 1));

/** Checks the band on a lattice over every facet, by itself, and the bound that users see. */
function expectWithin(f, surface, tolerance, side?) {
  let [least, most] = [Infinity, -Infinity];
  for (const facet of facetsOf(surface))
    for (let k = 2; k < facet.length; k++)
      for (let i = 0; i <= 12; i++)
        for (let j = 0; i + j <= 12; j++) {
          const [u, v, z] = [0, 1, 2].map(
            (d) => (i * facet[0][d] + j * facet[k - 1][d] + (12 - i - j) * facet[k][d]) / 12,
          );
          [least, most] = [Math.min(least, valueAt(f, u, v) - z), Math.max(most, valueAt(f, u, v) - z)];
        }
  expect(least).toBeGreaterThanOrEqual(side === "below" ? 0 : -tolerance);
  expect(most).toBeLessThanOrEqual(side === "above" ? 0 : tolerance);
  const { bound, max } = measureError(f, surface);
  expect(f.kind === "plain" ? max : bound).toBeLessThanOrEqual(tolerance);
}

/** Anticlockwise triangles that fill the area, where the edges that no two share are just the perimeter. */
function expectTiling(surface, area, perimeter) {
  const edges = new Map();
  let total = 0;
  for (const [a, b, c] of facetsOf(surface)) {
    const own = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    expect(own).toBeGreaterThan(0);
    total += own;
    [a, b, c].forEach((from, k) => {
      const to = [b, c, a][k];
      if (!edges.delete(`${to} ${from}`)) edges.set(`${from} ${to}`, Math.hypot(to[0] - from[0], to[1] - from[1]));
    });
  }
  expect(total).toBeCloseTo(area, 9);
  expect([...edges.values()].reduce((p, q) => p + q)).toBeCloseTo(perimeter, 9);
}

describe("a mesh fitted to a tolerance", () => {
  test.each([
    ["a plane", unit(sum(3, [2, x], [-1, y])), 1e-6, 2],
    ["a slanting kink", unit(apply("abs", sum(0, [1, x], [-1.3, y]))), 1e-3, 3],
    ["a curved kink", unit(min(times(x, y), 0.3)), 0.03, 12],
    ["a root at an edge", unit(times(apply("sqrt", x), y)), 0.05, 12],
    ["a plain function", plainFunction((u, v) => Math.exp(u * v), bowl.axes), 0.05, 8],
  ])("covers %s with few triangles", (_, f, tolerance, most) => {
    const surface = approximate(f, { tolerance });
    expectTiling(surface, 1, 4);
    expectWithin(f, surface, tolerance);
    expect(pieceCount(surface)).toBeLessThanOrEqual(most);
  });

  test("comes near the least count on a bowl, where that is known", () => {
    // Within ±δ a triangle fits in a circle of radius √(2δ), so its area is at most 3√3 δ / 2.
    const tolerance = 4e-4;
    const surface = approximate(bowl, { tolerance });
    expectTiling(surface, 1, 4);
    expectWithin(bowl, surface, tolerance);
    expect(pieceCount(surface) * 1.5 * Math.sqrt(3) * tolerance).toBeLessThan(1.15);
  });

  test("follows a spike that only the proof finds", () => {
    const surface = approximate(spike, { tolerance: 0.3 });
    expectTiling(surface, 1, 4);
    expectWithin(spike, surface, 0.3);
    expect(heightAt(surface, 0.313, 0.77)).toBeGreaterThanOrEqual(0.7);
  });

  test("is the same mesh whatever the axes' order, direction, offset and units", () => {
    const body = (u, v) => times(apply("sin", times(u, v)), plus(u, 0.3));
    const areas = (f, tolerance) => {
      const box = f.axes.reduce((product, { lower, upper }) => product * (upper - lower), 1);
      const twice = ([a, b, c]) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
      return facetsOf(approximate(f, { tolerance })).map((facet) => (twice(facet) / box).toFixed(6));
    };
    const plain = areas(formula(body(x, y), [0, 2], [0, 1.5]), 0.1);
    expect(plain.length).toBeGreaterThan(8);
    expect(areas(formula(body(y, x), [0, 1.5], [0, 2]), 0.1)).toEqual(plain);
    const moved = sum(500, [-37, body(sum(-15, [1e-6, x]), sum(100, [-1000, y]))], [1e-5, x]);
    expect(areas(formula(moved, [15e6, 17e6], [0.0985, 0.1]), 3.7)).toEqual(plain);
  });

  test("covers just the hull of scattered points", () => {
    const f = diamondTable(7, (u, v) => u * u + u * v, seededRandom(2));
    const surface = approximate(f, { tolerance: 2 });
    expectTiling(surface, 32, 16 * Math.SQRT2);
    expectWithin(f, surface, 2);
    expect(pieceCount(surface)).toBeLessThan(12);
  });

  test("never has more triangles than a rough table", () => {
    const random = seededRandom(3);
    const f = diamondTable(4, random, random);
    expect(pieceCount(approximate(f, { tolerance: 1e-6 }))).toBeLessThanOrEqual(18);
  });
});

const VARIANTS = [
  {},
  { method: "rectangle" },
  { method: "rectangle", correction: "mean" },
  { method: "one-dimensional" },
  { method: "one-dimensional", sample: "midpoint" },
] as const;

describe.each(VARIANTS)("a fit with %o", (variant) => {
  test.each([undefined, "above", "below"] as const)("keeps to its band, with side %s", (side) => {
    expectWithin(wave, approximate(wave, { ...variant, tolerance: 0.8, side }), 0.8, side);
  });

  test("fits a table on a grid", () => {
    const f = gridTable(ticks(7), ticks(5), (u, v) => Math.sin(3 * u) * v * v);
    expectWithin(f, approximate(f, { ...variant, tolerance: 0.1 }), 0.1);
  });

  test("takes axes of zero width", () => {
    for (const ranges of [
      [
        [1, 1],
        [0, 1],
      ],
      [
        [0, 1],
        [1, 1],
      ],
      [
        [1, 1],
        [1, 1],
      ],
    ]) {
      const f = formula(plus(pow(x, 2), pow(y, 2)), ...ranges);
      expectWithin(f, approximate(f, { ...variant, tolerance: 0.02 }), 0.02);
    }
  });

  test("refuses a pole, a jump and too many pieces", () => {
    const fit = (f, options) => () => approximate(f, { ...variant, tolerance: 0.1, ...options });
    expect(fit(unit(over(y, minus(x, 0.3))), {})).toThrow(/x = 0\.3/);
    expect(
      fit(
        plainFunction((u, v) => (u + v > 0.7 ? 1 : 0), bowl.axes),
        {},
      ),
    ).toThrow(/jumps/);
    expect(fit(bowl, { tolerance: 1e-4, limits: { pieces: 100 } })).toThrow(/over the limit of 100/);
  });

  test("reports progress, and stops when asked", () => {
    const controller = new AbortController();
    const options = { ...variant, tolerance: 1e-3, signal: controller.signal, onProgress: () => controller.abort() };
    expect(() => approximate(wave, options)).toThrow(expect.objectContaining({ name: "AbortError" }));
  });
});

describe("uneven breakpoints", () => {
  test("come near the closed form for xy, whose error is the area of a cell", () => {
    const cells = pieceCount(approximate(unit(times(x, y)), { method: "rectangle", tolerance: 0.0102 }));
    expect(cells).toBeGreaterThanOrEqual(99);
    expect(cells).toBeLessThanOrEqual(102);
  });

  test.each(["rectangle", "one-dimensional"] as const)("give the %s method's own surface", (method) => {
    const fitted = approximate(wave, { method, tolerance: 0.3 });
    const laid = approximate(wave, { method, breakpoints: [[...fitted.xs], [...fitted.ys]] });
    expect(facetsOf(fitted)).toEqual(facetsOf(laid));
  });

  test("follow a spike that only the proof finds", () => {
    expectWithin(spike, approximate(spike, { method: "rectangle", tolerance: 0.3 }), 0.3);
  });

  test("meet the tolerance within the hull of scattered points", () => {
    const f = diamondTable(6, (u, v) => u * u + u * v, seededRandom(2));
    expectWithin(f, approximate(f, { method: "rectangle", tolerance: 3 }), 3);
  });
});

test("a surface's tolerance is not taken on trust", () => {
  const claimed = { ...approximate(spike, { grid: 3 }), tolerance: 0.01 };
  expect(measureError(spike, claimed).bound).toBeGreaterThanOrEqual(1);
});

test("a fine fit gets past vertices that are pressed against the boundary", () => {
  const bump = formula(times(x, apply("exp", minus(times(-1, pow(x, 2)), pow(y, 2)))), [-2, 2], [-2, 2]);
  // They arise at about 400 of its 72,000 triangles, so the fit is stopped soon after.
  const controller = new AbortController();
  const onProgress = ({ pieces }) => pieces > 1500 && controller.abort(new Error("got past"));
  expect(() => approximate(bump, { tolerance: 2e-5, onProgress, signal: controller.signal })).toThrow("got past");
});
