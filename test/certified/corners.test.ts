import { solve } from "@facetwise/optimizer";
import { describe, expect, test } from "vitest";
import { provesInfeasible } from "../../packages/optimizer/src/certified/lp/dual-bound.js";
import { checkPoint } from "../../packages/optimizer/src/check/true-point.js";
import { solver } from "../backend.js";
import { problemOf } from "./problem-of.js";

const FILES = { "tent.csv": "p,q,value\n-1,0,1\n2,-1,0\n1,2,2\n0.5,0.5,-2\n0,1.3,1" };
const run = async (text, options = {}) => solve(await problemOf(text, FILES), { solver, timeLimit: 60, ...options });
const check = async (text, ...point) => checkPoint(await problemOf(text), point);

/** Each case is a minimization, and its optimum. */
function provesEach(cases) {
  test.each(cases)("%s", async (text, optimum) => {
    const { status, objective, bound } = await run(text);
    const size = Math.max(1, Math.abs(optimum));
    expect(status).toBe("optimal");
    expect(Math.abs(objective - optimum)).toBeLessThanOrEqual(1e-4 * size);
    expect(bound).toBeLessThanOrEqual(optimum + 1e-7 * size);
  });
}

describe("u · log(u) is 0 at 0", () => {
  const N = "var n integer in [0, 2];";
  provesEach([
    ["var y in [0, 0]; var x in [-1, 1]; minimize o: x + y * log(y);", -1],
    [`${N} var y in [1, 2]; minimize o: n * y * log(n * y) + n + y;`, 1],
    [`${N} var y in [1, 2]; minimize o: n * log10(n * y) * y + n + y;`, 1],
    [`${N} var y in [1, 2]; minimize o: n * log(n^2) + n + y;`, 1],
    [`${N} var y in [-1, 2]; minimize o: n * (log(n / (y + 2)) + 3) + y;`, -1],
    ["var n integer in [-2, 2]; var y in [-2, -1]; minimize o: n * log(n * y) - 5 * n;", 0],
    ["var n integer in [-2, 2]; var m integer in [-1, 1]; minimize o: n * m * log(n * m) + n^2 + m^2;", 0],
    [
      "var x{1..2} in [0, 1]; var z in [1, 2]; minimize o: z + z * (x[1] + x[2]) * log(x[1] + x[2]); s.t. c: x[1] + x[2] <= 0;",
      1,
    ],
    [`${N} var m integer in [1, 2]; minimize o: n * (m * log(n) + 1) + 3 * n + m;`, 1],
    ["var n{1..3} integer in [0, 2]; minimize o: 0.3 * (n[1] + n[2] + n[3]) * log((n[1] + n[2] + n[3]) / 0.7);", 0],
    [
      `function h(w) := w * log(w); function g(u in [0, 2], v in [1, 2]) := h(u * v); ${N} var y; minimize o: g(n, y) + n + y;`,
      1,
    ],
    [`function h(u in [0, 2], v in [1, 2]) := u * log(u * v); ${N} var y; minimize o: h(n, y) + n + y;`, 1],
  ]);

  test("but another variable at 0 does not make log(0) defined", async () => {
    const text = "var x in [0, 1]; var y in [0, 1]; minimize o:";
    expect((await check(`${text} y * log(x);`, 0, 0)).violation).toBe(Infinity);
    expect((await check(`${text} x * log(x * y);`, 0, 0)).violation).toBe(Infinity);
    expect((await check(`${text} sqrt(x) * log(x);`, 0, 0)).violation).toBe(Infinity);
    expect((await check(`${text} x * log(x * y) * y + 2;`, 0, 0)).objective).toBe(2);
  });
});

describe("a switch at 0 frees the other factors", () => {
  provesEach([
    ["var b binary; var x in [-1, 1]; minimize o: x + b * (1 - b) * sqrt(x);", -1],
    ["var b binary; var y in [0, 0]; var x in [-1, 1]; minimize o: x + b * y * sqrt(x);", -1],
    ["var b binary; var y in [0, 1]; var x in [-1, 1]; minimize o: x + (y - y) * b * sqrt(x);", -1],
    ['function f(p, q) from "tent.csv"; var b binary; var x; var y; minimize o: b * f(x, y);', -2],
  ]);
});

describe("rounding does not move the optimum", () => {
  provesEach([
    ["var b binary; var x in [0, 1]; minimize o: 1e22 * exp(-50 * b) + x^2;", 1e22 * Math.exp(-50)],
    ["var n integer in [0, 5]; minimize o: -n - sqrt(0.3 - 0.1 * n);", -3],
    ["var x in [0, 1e18]; var y in [0, 1]; minimize o: y / 2 - min(x, y) - 1e-18 * x;", -1.5],
    ["var x in [0, 1e-13]; minimize o: -1e13 * x * (500 - x);", -500],
  ]);
});

describe("a solution at the edge of a root can be evaluated in plain doubles", () => {
  const sizes = [0.3, 0.7, 2, 3, 5, 11];
  test.each(
    sizes.flatMap((c) => [
      [`minimize o: -x; s.t. r: sqrt(${c} - 0.1 * x) >= -1;`, (x) => c - 0.1 * x],
      [`minimize o: -x; s.t. r: sqrt(${c} - x^2 - x^2) >= -1;`, (x) => c - x ** 2 - x ** 2],
      [`minimize o: (${c} - x^2)^1.5 - x;`, (x) => c - x ** 2],
    ]),
  )("%s", async (text, operand) => {
    const { status, variables } = await run(`var x in [0, 200]; ${text}`);
    expect(status).toBe("optimal");
    expect(operand(variables.x)).toBeGreaterThanOrEqual(0);
    expect(operand(variables.x)).toBeLessThan(0.01);
  });
});

describe("fixed and fractional bounds", () => {
  provesEach([
    ["var n integer in [0.5, 3.4]; var z in [-2, 0]; minimize o: -exp(z) - n / 2;", -2.5],
    [
      "var x{1..3} in [0, 3]; var p in [1, 1]; var q in [2, 2]; minimize o: max(p, q, x[1] * x[2] * x[3], x[1] + x[2] + x[3]);",
      2,
    ],
  ]);
});

test("an undefined base has no power 0", async () => {
  const text = "var x in [-1, 1]; var m integer in [0, 2]; minimize o: sqrt(x)^m;";
  expect((await check(text, -1, 0)).violation).toBe(Infinity);
});

describe("exponentials beyond the range of a double", () => {
  const X = "var x in [-1000, 1000];";
  provesEach([
    [`${X} minimize o: 0.499 * x - log(1 + exp(x));`, -501],
    [`${X} minimize o: log(1 + exp(x)) - x / 2;`, Math.LN2],
    [`${X} minimize o: 1 / (1 + exp(-x)) + x / 1000;`, -1],
    [`${X} minimize o: -exp(x) / (1 + exp(x)) - x / 1000;`, -2],
    [`${X} minimize o: (exp(x) - exp(-x)) / (exp(x) + exp(-x)) + x / 1000;`, -2],
    [`${X} minimize o: log(exp(x) + 3 * exp(2 * x));`, -1000],
    [`${X} minimize o: -log10(1 + 10^x);`, -1000],
    [`${X} var y in [0, 1]; minimize o: exp(x + y) * exp(-x) - x;`, -999],
    ["function f(u in [-1000, 1000]) := log(1 + exp(u)); var x; minimize o: -f(x);", -1000],
    [
      "var x{1..3} in [0, 1000]; minimize o: log(sum{i in 1..3} exp(x[i])); s.t. c: sum{i in 1..3} x[i] = 2700;",
      900 + Math.log(3),
    ],
  ]);

  test.each([
    ["log(exp(x) - 1)", 800],
    ["sqrt(1 + exp(x)) * exp(-x / 2)", 1],
    ["log(max(exp(x), 2 * exp(x), 5))", 800 + Math.LN2],
    ["log(abs(-exp(-x)) / x^200)", -800 - 200 * Math.log(800)],
    ["exp(x)", NaN],
    ["log(1 - exp(x))", NaN],
  ])("the check evaluates %s at 800", async (formula, value) => {
    const { objective } = await check(`var x; minimize o: ${formula};`, 800);
    expect(objective).toEqual(Number.isNaN(value) ? NaN : expect.closeTo(value, 9));
  });
});

describe("a convex function of free variables needs no box", () => {
  const XY = "var x; var y; minimize o:";
  provesEach([
    [`${XY} (x - 1)^2 + (x + y - 3)^2 - y;`, -2.5],
    [`${XY} (x - 1)^2 + (y - 2)^2 + x * y;`, 1],
    [`${XY} (x + y)^2 + (x - y - 2)^2 - x^2;`, -2],
    [`${XY} (x - 1)^2 + exp(x + y) - y;`, 1.75],
    [`${XY} abs(x - 1) + (x + y)^4 - y / 2;`, 0.3125],
    [`function q(u, v) := (u - v)^2 + (u - 1)^2; ${XY} q(x, y) + y;`, 0.5],
  ]);

  test("but a saddle that is nearly convex gets no bound", async () => {
    const { status, bound } = await run(`${XY} (x - 1)^2 + (y - 2)^2 + 2.001 * x * y;`, { timeLimit: 2 });
    expect([status, bound]).toEqual([expect.stringMatching(/feasible|unknown/), null]);
  });
});

describe("rows that are nearly parallel meet far away", () => {
  const options = { timeLimit: 0.5 };

  test("so they leave no ray", async () => {
    const text = `var w in [0, 1]; var y >= 0; var z >= 0; maximize o: y + w^2;
      s.t. c: y - z <= 1; s.t. d: z <= (1 - 1e-9) * y;`;
    expect((await run(text, options)).status).not.toBe("unbounded");
  });

  test("so they are no contradiction", async () => {
    const text =
      "var w in [0, 1]; var x; var y; minimize o: sin(5 * w); s.t. c: x - y >= 1 + w^2; s.t. d: x <= (1 + 1e-10) * y;";
    expect((await run(text, options)).status).not.toBe("infeasible");
  });

  test("and neither is a faint coefficient on a free column", () => {
    const row = { columns: [0], coefficients: [1e-12], lower: 1, upper: Infinity };
    const within = (reach) => ({ lower: Float64Array.of(-reach), upper: Float64Array.of(reach) });
    const proves = (reach) => provesInfeasible([row], within(reach), Float64Array.of(1));
    expect([proves(1e9), proves(Infinity)]).toEqual([true, false]);
  });
});
