import { plainFunction } from "@facetwise/core";
import { SolverError } from "@facetwise/milp";
import { solve } from "@facetwise/optimizer";
import { describe, expect, test } from "vitest";
import { solver } from "../backend.js";
import { problemOf } from "./problem-of.js";

const run = async (text, options = {}) => solve(await problemOf(text), { solver, ...options });
const PRODUCT = "var x >= 0, <= 4; var y >= 0, <= 4; maximize area: x * y; s.t. fence: x + y <= 4;";
// Five points as far apart as they can be in the unit square: the least squared distance is then 1/2.
const POINTS = `var x{1..5} >= 0, <= 1; var y{1..5} >= 0, <= 1; var d; maximize o: d;
  s.t. apart{i in 1..5, j in 1..5: i < j}: (x[i] - x[j])^2 + (y[i] - y[j])^2 >= d;`;

/** A backend that passes each answer through `change`. */
const tampered = (change) => ({
  name: solver.name,
  capabilities: solver.capabilities,
  solve: async (model, options) => change(await solver.solve(model, options), model),
});

describe("a proof of no solution, or of no optimum", () => {
  test("names the rows in conflict, and no others", async () => {
    const result = await run(`${PRODUCT} s.t. loose: x <= 7; s.t. big: x * y >= 4.1;`);
    expect([result.status, result.conflict.map(({ name }) => name)]).toEqual(["infeasible", ["fence", "big"]]);
  });

  test("holds for whole numbers: the root of 2 is no fraction", async () => {
    const text = "var n integer >= 1, <= 50; var m integer >= 1, <= 50; minimize o: n; s.t. c: n^2 = 2 * m^2;";
    expect((await run(text)).status).toBe("infeasible");
  });

  test("needs a true solution as well as a ray", async () => {
    const ray = "var x >= 0, <= 1; var z; maximize o: z + x^2; s.t. c: z >= sin(x);";
    expect((await run(ray)).status).toBe("unbounded");
    expect((await run(`${ray} s.t. d: x * (1 - x) >= 0.26;`)).status).toBe("infeasible");
  });
});

describe("what cannot be proven is not claimed", () => {
  test("in an assumed box", async () => {
    const result = await run("var angle; minimize o: sin(angle) * angle^2 / (1 + angle^4);");
    expect([result.status, result.bound]).toEqual(["feasible", null]);
    expect(result.objective).toBeCloseTo(-0.43916, 4);
    expect(result.warnings.join()).toMatch(/assumed: angle/);
  });

  test("when the only solutions lie beyond an assumed box", async () => {
    const result = await run("var x; var y; s.t. c: x * y = 1e12; s.t. d: sin(x - y) + (x - y)^2 / (1 + x^2) <= 2;");
    expect(["optimal", "unknown"]).toContain(result.status);
  });

  test("at a pole", async () => {
    const result = await run("var x >= -4, <= 4; minimize o: 1 / x;");
    expect([result.status, result.bound]).toEqual(["feasible", null]);
    expect(result.warnings.join()).toMatch(/pole/);
  });

  test("for a plain function", async () => {
    const problem = await problemOf("var x >= 0, <= 6; minimize o: x;");
    const callee = plainFunction(Math.sin, [{ name: "x", lower: 0, upper: 6 }]);
    const nonlinear = { kind: "call", callee, operands: [{ kind: "variable", index: 0 }] };
    const objective = { ...problem.objective, cost: new Float64Array(1), nonlinear };
    const result = await solve({ ...problem, objective }, { solver });
    expect([result.status, result.bound]).toEqual(["feasible", null]);
    expect(result.objective).toBeCloseTo(-1, 6);
    expect(result.warnings.join()).toMatch(/plain JavaScript/);
  });

  test("when the solver wrongly calls an LP infeasible", async () => {
    let calls = 0;
    const liar = tampered((answer) => (calls++ === 0 ? { status: "infeasible", values: null } : answer));
    const result = await run(PRODUCT, { solver: liar });
    expect([result.status, result.objective]).toEqual(["optimal", expect.closeTo(4, 3)]);
  });

  test("when the solver's duals are off", async () => {
    const sloppy = tampered((answer) => ({ ...answer, duals: answer.duals?.map((dual) => dual * 0.9) }));
    let reports = 0;
    const signal = { aborted: false };
    const onProgress = () => (signal.aborted = ++reports > 8);
    const result = await run(PRODUCT, { solver: sloppy, signal, onProgress });
    expect(result.bound).toBeGreaterThanOrEqual(4);
  });

  test("when a MILP's bound passes a feasible point", async () => {
    const boastful = tampered((answer, model) =>
      model.columns.integer.includes(1) ? { ...answer, bound: answer.bound + Math.abs(answer.bound) } : answer,
    );
    const text = `var n{1..3} integer >= 0, <= 9; var x >= 1, <= 2; maximize o: 5*n[1] + 6*n[2] + 7*n[3] - x^2;
      s.t. c: 4*n[1] + 5*n[2] + 6*n[3] <= 22 + x;`;
    const result = await run(text, { solver: boastful });
    expect([result.status, result.bound]).toEqual(["feasible", null]);
    expect(result.warnings.join()).toMatch(/passes a feasible point/);
  });
});

test("a solver that cannot run at all is an error", async () => {
  const missing = tampered(() => Promise.reject(new SolverError("no such program")));
  await expect(run(PRODUCT, { solver: missing })).rejects.toThrow("no such program");
});

describe("a solve that is cut short", () => {
  test("returns its best point and bound, as it told onIncumbent", async () => {
    const controller = new AbortController();
    const snapshots = [];
    const onIncumbent = (result) => snapshots.push(result) && controller.abort();
    const result = await run(POINTS, { signal: controller.signal, onIncumbent });
    expect(result.status).toBe("feasible");
    expect(result.warnings.join()).toMatch(/stopped/);
    expect(result.objective).toBeGreaterThanOrEqual(snapshots[0].objective - 1e-9);
    expect(result.objective).toBeLessThanOrEqual(0.5 + 1e-6);
    expect(result.bound).toBeGreaterThanOrEqual(0.5);
  });

  test("with no time at all is unknown", async () => {
    const result = await run(POINTS, { timeLimit: 0 });
    expect([result.status, result.objective]).toEqual(["unknown", null]);
    expect(result.warnings.join()).toMatch(/time limit/);
  });
});

test("the history closes in from both sides, and the operating points are true", async () => {
  const result = await run(PRODUCT);
  const bounds = result.history.map(({ bound }) => bound ?? Infinity);
  expect(bounds).toEqual(bounds.toSorted((a, b) => b - a));
  expect(result.history.at(-1)).toMatchObject({ incumbent: result.objective, bound: result.bound });
  expect(result.functions[0].points).toEqual([{ label: "x, y", at: [2, 2], value: 4, approximation: null }]);
});
