import { describe, expect, test } from "vitest";
import {
  type Surface,
  type TrueFunction,
  approximate,
  facetsOf,
  measureError,
  plainFunction,
  study,
  valueAt,
} from "../src/index.js";
import { METHODS, checkDomain, seededRandom } from "../src/internal.js";
import * as e from "./formulas.js";

const { apply, formula, minus, over, plus, pow, times, x, y } = e;
const onSquare = (body: typeof x) => formula(body, [0, 6], [0, 6]);

function largestOnLattice(f: TrueFunction, surface: Surface, steps: number) {
  let largest = 0;
  for (const facet of facetsOf(surface))
    for (let k = 2; k < facet.length; k++)
      for (let i = 0; i <= steps; i++)
        for (let j = 0; i + j <= steps; j++) {
          const at = (d: number) => (i * facet[0][d] + j * facet[k - 1][d] + (steps - i - j) * facet[k][d]) / steps;
          largest = Math.max(largest, Math.abs(valueAt(f, at(0), at(1)) - at(2)));
        }
  return largest;
}

test("the errors of x·y and x² are their closed forms", () => {
  const saddle = onSquare(times(x, y));
  const error = measureError(saddle, approximate(saddle, { grid: 5 }));
  expect(error.mean).toBeCloseTo(1.5 ** 2 / 12, 2);
  expect(error.bound).toBeCloseTo(1.5 ** 2 / 4, 10);
  const square = formula(pow(x, 2), [0, 2]);
  expect(measureError(square, approximate(square, { grid: 2 }))).toMatchObject({ max: 1, at: [expect.closeTo(1, 9)] });
});

describe.each(METHODS)("by the %s method, the bound is valid and within 5%%", (method) => {
  const random = seededRandom(1);
  const [, grid, diamond] = e.sampleTables(random);
  test.each([
    ["a root", onSquare(apply("sqrt", plus(x, y)))],
    ["a kink", onSquare(times(apply("abs", minus(x, y)), apply("exp", over(x, -3))))],
    ["a cone", onSquare(apply("sqrt", plus(pow(minus(x, 2.2), 2), pow(minus(y, 3.1), 2))))],
    ["entropy", onSquare(plus(times(x, apply("log", x)), times(y, apply("log", y))))],
    ["a tower", onSquare(plus(pow(over(x, 6), over(x, 6)), y))],
    ["a mean", onSquare(apply("sqrt", times(x, y)))],
    ["waves", onSquare(apply("sin", times(x, y)))],
    ["hydro", e.hydroPower()],
    ["a grid table", grid],
    ["scattered points", diamond],
    ["a table in a formula", formula(times(x, e.call(grid, x, y)), [-4, 4], [-4, 4])],
  ])("for %s", (_, f) => {
    const surface = approximate(f, { method, grid: [6, 4] });
    const { max, bound } = measureError(f, surface);
    expect(bound).toBeGreaterThanOrEqual(largestOnLattice(f, surface, 30) * (1 - 1e-12));
    expect(bound).toBeLessThanOrEqual(1.05 * max);
  });
});

test("a spike between the samples is found", () => {
  const f = onSquare(plus(x, apply("exp", times(-1e8, plus(pow(minus(x, 2.41), 2), pow(minus(y, 4.63), 2))))));
  const surface = approximate(f, { grid: 7 });
  const { bound, at } = measureError(f, surface);
  expect(measureError(f, surface, { prove: false }).max).toBeLessThan(1e-9);
  expect(bound).toBeCloseTo(1, 2);
  expect(Math.hypot(at[0] - 2.41, at[1] - 4.63)).toBeLessThan(1e-4);
});

test("an exact surface has a bound near 0", () => {
  const diamond = e.diamondTable(8, (a, b) => a * b, seededRandom(2));
  for (const f of [onSquare(minus(times(0.1, x), y)), onSquare(apply("abs", minus(x, y))), diamond])
    expect(measureError(f, approximate(f)).bound).toBeLessThan(1e-12);
});

test("nothing is proven of a plain function, nor after a stop", () => {
  const f = plainFunction((a, b) => a * b, onSquare(x).axes);
  const error = measureError(f, approximate(f, { grid: 5 }));
  expect([error.bound, error.max.toFixed(1)]).toEqual([null, "0.6"]);
  expect(measureError(onSquare(x), approximate(onSquare(x)), { signal: { aborted: true } }).bound).toBeNull();
});

test.each([
  [over(1, minus(x, 0.3)), "1 / (x - 0.3) is undefined at x = 0.3"],
  [over(y, minus(pow(x, 2), 2)), "has a pole near x = 1.414213562"],
  [apply("tan", x), "tan(x) has a pole near x = 1.570796327"],
  [apply("log", plus(pow(minus(x, 1.37), 2), pow(minus(y, 2.9), 2))), "at x = 1.37, y = 2.9"],
  [apply("sqrt", minus(apply("abs", minus(x, 1.234567)), 1e-7)), "sqrt needs abs(x - 1.234567) - 1e-7 >= 0"],
  [apply("atan", over(1, minus(y, 0.7))), "y = 0.7"],
  [apply("exp", times(x, 200)), "overflows"],
  [e.call(e.curveTable([0, 5], [1, 2]), y), "the table covers x from 0 to 5"],
])("an undefined point is named: %#", (body, message) => expect(() => checkDomain(onSquare(body))).toThrow(message));

test("a doubt that intervals raise but no point bears out is no error", () => {
  expect(checkDomain(onSquare(over(1, plus(minus(pow(x, 2), times(2, times(x, y))), pow(y, 2), 1))))).toBe(true);
  expect(checkDomain(formula(apply("sqrt", minus(times(x, y), x)), [0, 1], [1, 2]))).toBe(false);
});

describe("a study", () => {
  test("shows second order for triangles and rectangles, and first order for strips", () => {
    const rows = study({ grids: [17, 33] });
    expect(rows).toHaveLength(36);
    for (const fine of rows.filter((row) => row.grid[0] === 33)) {
      const coarse = rows.find((row) => row.function === fine.function && row.method === fine.method)!;
      expect(Math.log2(coarse.error.mean / fine.error.mean)).toBeCloseTo(fine.method === "one-dimensional" ? 1 : 2, 0);
    }
  });

  test("repeats for a seed, and refuses a variant of a method that it leaves out", () => {
    const names = (seed: number) => study({ random: 2, seed, grids: [2] }).map((row) => row.function.name);
    expect(names(5)).toEqual(names(5));
    expect(names(5)).not.toEqual(names(6));
    expect(() => study({ methods: ["rectangle"], pattern: "falling" })).toThrow(/pattern/);
  });
});
