import { solve } from "@facetwise/optimizer";
import { describe, expect, test } from "vitest";
import { solver } from "../backend.js";
import { problemOf } from "./problem-of.js";

const SQUARE = "var x >= 0, <= 9; var y >= 0, <= 9;";
const PARABOLA = "function g(a in [1, 2]) := a^2;";
const TABLES = {
  "grid.csv": ",0,2,4\n0,0,0,0\n1,0,2,4\n3,0,6,12\n",
  "points.csv": "x,y,z\n0,0,1\n3,0,4\n0,3,10\n1,1,-2\n",
  "curve.csv": "x,y\n0,3\n1,0\n2,4\n3,-1\n4,5\n",
};

async function expectOptimum(text, optimum, options = {}) {
  const result = await solve(await problemOf(text, TABLES), { solver, ...options });
  const [size, sign] = [Math.max(1, Math.abs(optimum)), result.sense === "minimize" ? 1 : -1];
  expect([result.status, result.warnings]).toEqual(["optimal", []]);
  expect(Math.abs(result.objective - optimum)).toBeLessThanOrEqual((options.gap ?? 1e-4) * size);
  expect(sign * (result.bound - optimum)).toBeLessThanOrEqual(1e-8 * size);
  expect(result.gap).toBeLessThanOrEqual(options.gap ?? 1e-4);
  return result;
}

describe("an optimum known in closed form is proven", () => {
  test.each([
    ["a logarithm from 0", "var x >= 0, <= 4; maximize o: log(x) - x;", -1],
    ["a pole at the end", "var x >= 0, <= 4; minimize o: 1/x + x;", 2],
    ["a pole inside", "var x >= 0, <= 3; maximize o: tan(x); s.t. c: tan(x) <= 10;", 10],
    ["entropy from 0", `${SQUARE} minimize o: x*log(x) + y*log(y); s.t. c: x + y = 1;`, -Math.LN2],
    ["relative entropy from 0", "var x >= 0, <= 9; var y >= 1, <= 2; minimize o: x*log(x/y);", -2 / Math.E],
    ["roots from 0", `${SQUARE} minimize o: sqrt(x) + sqrt(y); s.t. c: x + 2*y >= 4;`, Math.SQRT2],
    ["a root that rules out part of the box", "var x >= -8, <= 8; minimize o: x + x^(1/3);", 0],
    [
      "a root whose domain is a disc",
      "var x >= -2, <= 2; var y >= -2, <= 2; minimize o: sqrt(3 - x^2 - y^2) + x*y;",
      -1.5,
    ],
    ["a quotient from 0", `${SQUARE} minimize o: x/y + y; s.t. c: x >= 1;`, 2],
    ["a variable exponent", "var x >= 0, <= 3; minimize o: x^x;", Math.exp(-1 / Math.E)],
    [
      "a product of four",
      "var x{1..4} >= 0; maximize o: prod{i in 1..4} x[i]; s.t. c: sum{i in 1..4} i*x[i] <= 8;",
      16 / 24,
    ],
    ["two equations", `${SQUARE} maximize o: x; s.t. c: x*y = 0.3; s.t. d: x^2 + y^2 = 1;`, Math.sqrt(0.9)],
    ["factors of 391", "var n integer >= 0; var m integer >= 0; minimize o: n + m; s.t. c: n*m = 391;", 40],
    ["many wells", `${SQUARE} minimize o: (x-4)^2 - 10*cos(2*pi*x) + (y-3)^2 - 10*cos(2*pi*y);`, -20],
    ["a narrow well", `${SQUARE} minimize o: -exp(-1e8*((x - 3.14159)^2 + (y - 2.71828)^2));`, -1],
    ["bounds from a disc", "var x; var y; minimize o: x + y; s.t. c: x^2 + y^2 <= 1;", -Math.SQRT2],
    ["bounds from the objective", "var x; var y; minimize o: x^2 + y^2 - x*y - x;", -1 / 3],
    ["a square written as a product", "var x; minimize o: (2*x - 6) * (x - 5);", -2],
    [
      "tiny variables",
      "var x >= 1e-9, <= 1e-6; var y >= 1e-9, <= 1e-6; maximize o: 1e6*(x+y); s.t. c: x*y <= 1e-14;",
      1.01,
    ],
    ["huge values", "var x >= 0, <= 1e5; var y >= 0, <= 1e5; maximize o: x^2*y^2; s.t. c: x + y <= 1e5;", 6.25e18],
    ["a range far from 0", "var x >= 1e6, <= 1e6 + 1; minimize o: sin(10*(x - 1e6));", -1],
    [
      "three hundred orders of magnitude",
      "var x >= -100, <= 700; var y >= -50, <= 50; minimize o: exp(x-y) + exp(y) - x;",
      2,
    ],
    ["a call confines its argument", `${PARABOLA} var x >= -9, <= 9; maximize o: x + 0*g(x);`, 2],
    [
      "an inner call confines it too",
      `${PARABOLA} function f(a in [0, 5]) := g(a - 1) + a; var x; maximize o: f(x);`,
      7,
    ],
    ["a switch frees it", `${PARABOLA} var x >= -3; var b binary; minimize o: x + b*g(x);`, -3],
    ["1 − b is a switch", `${PARABOLA} var x >= -3, <= 5; var b binary; maximize o: x + (1 - b)*g(x)/8;`, 5],
    ["two switches", `${PARABOLA} var x >= 0, <= 3; var b binary; var c binary; maximize o: x + b*c*g(x) - b - c;`, 4],
    ["a grid table", 'function f(x, y) from "grid.csv"; var a; var b; maximize o: f(a, b); s.t. c: a + b <= 3;', 2.25],
    ["a scattered table", 'function f(x, y) from "points.csv"; var a; var b; maximize o: 9*a + 9*b - f(a, b);', 23],
    [
      "a switched scattered table",
      'function f(x, y) from "points.csv"; var a >= 0, <= 2; var b >= 0, <= 2; var on binary; maximize o: on*f(a, b);',
      8,
    ],
    ["a curve", 'function f(x) from "curve.csv"; var a; minimize o: f(a) + a/4;', -0.25],
  ])("%s", (_, text, optimum) => expectOptimum(text, optimum));

  test("to a gap of 1e-7", () =>
    expectOptimum(`${SQUARE} maximize o: x*y*(4 - x - y); s.t. c: x + y <= 4;`, 64 / 27, { gap: 1e-7 }));

  test("a value that is round is given as round", async () => {
    const { variables } = await expectOptimum(`${SQUARE} maximize o: x*y; s.t. c: x + y <= 4;`, 4);
    expect(variables).toEqual({ x: 2, y: 2 });
  });
});
