import { SolverError } from "@facetwise/milp";
import { solve } from "@facetwise/optimizer";
import { describe, expect, test } from "vitest";
import { solver } from "../backend.js";
import { problemOf } from "./problem-of.js";

const run = async (text, options = {}) => solve(await problemOf(text), { solver, ...options });

test.each([
  ["a root that cancels out", "var x; minimize o: x + sqrt(x) - sqrt(x);", 0],
  ["bounds that cross by round-off", "var x >= 0.1 + 0.2, <= 0.3; minimize o: x;", 0.3],
  ["a row that does", "var x >= 0, <= 1; minimize o: x^2; s.t. c: 0.1 + 0.2 <= x <= 0.3;", 0.09],
  ["a cap far away", "var x >= 0, <= 2; var y >= 0, <= 1; maximize o: min(x * y, 1e18);", 2],
  [
    "a logarithm at 0 times binaries at 0",
    "var a binary; var b binary; var x >= 0, <= 1; maximize o: (a + b) * log(x) - x - a - b;",
    0,
  ],
  [
    "a product of many sums of binaries",
    "var b{1..40} binary; minimize o: sum{i in 1..40} b[i] + prod{i in 1..20} (b[2 * i] + b[2 * i - 1]);",
    0,
  ],
])("finds the optimum with %s", async (_, text, optimum) => {
  const { status, objective } = await run(text);
  expect(status).toBe("optimal");
  expect(objective).toBeCloseTo(optimum, 3);
});

test("holds a linear row of tiny terms to its own size", async () => {
  const text = "var x >= 0, <= 1e-8; var y >= 0, <= 1e-8; minimize o: x; s.t. c: x + y >= 3e-8;";
  expect((await run(text)).status).toBe("infeasible");
});

test("keeps an inner call in its domain under a fixed surface", async () => {
  const text = "function g(u in [0, 1]) := u^2; function f(x in [0, 3]) := g(x) + x; var x; maximize o: f(x);";
  const { variables, violation } = await run(text, { surface: { tolerance: 0.01 } });
  expect(variables.x).toBeCloseTo(1, 6);
  expect(violation).toBeLessThan(1e-6);
});

test("splits a product of thousands of factors", async () => {
  const text =
    "var x{1..3000} >= 1, <= 1.001; minimize o: prod{i in 1..3000} x[i]; s.t. c: prod{i in 1..3000} x[i] <= 0.5;";
  expect((await run(text)).status).toBe("infeasible");
});

test("refuses an expression that is nested too deeply", async () => {
  const problem = await problemOf("var x >= 0, <= 1; minimize o: sin(x);");
  let { nonlinear } = problem.objective;
  for (let depth = 0; depth < 1e5; depth++) nonlinear = { kind: "unary", name: "sin", operand: nonlinear };
  const solving = solve({ ...problem, objective: { ...problem.objective, nonlinear } }, { solver });
  await expect(solving).rejects.toThrow(/nested too deeply/);
});

describe("a MILP with huge numbers", () => {
  const text = `var a binary; var b binary; var x >= 0; var y >= 0; minimize o: 5 * a + 9 * b + x + y;
    s.t. one: x <= 1e10 * a; s.t. two: y <= 1e10 * b; s.t. need: x + y >= 3;`;
  /** A backend whose first answer is this one. */
  const wrongOnce = (answer) => {
    let calls = 0;
    return { ...solver, solve: async (model, options) => (calls++ ? solver.solve(model, options) : answer()) };
  };

  test.each([
    ["no solution", () => ({ status: "infeasible", values: null, objective: null, bound: null })],
    ["a false optimum", () => ({ status: "optimal", values: Float64Array.of(0, 1, 0, 3), objective: 12, bound: 12 })],
    ["numerical trouble", () => Promise.reject(new SolverError("It ran into numerical trouble"))],
  ])("is solved though the solver reports %s", async (_, answer) => {
    const { status, objective } = await run(text, { solver: wrongOnce(answer) });
    expect(status).toBe("optimal");
    expect(objective).toBeCloseTo(8, 3);
  });

  test("is still proven infeasible where it is", async () => {
    expect((await run(`${text} s.t. none: a + b <= 0.5;`)).status).toBe("infeasible");
  });

  test("gets a warning under a fixed surface", async () => {
    const huge = "var n integer >= 0; var z >= 0, <= 4; maximize o: n + z^2; s.t. c: 1e9 * n <= 3.5e9;";
    const { warnings } = await run(huge, { surface: { tolerance: 1 } });
    expect(warnings.join()).toMatch(/numbers of 1e8 or more/);
  });
});
