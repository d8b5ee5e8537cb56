import { InputError } from "@facetwise/core";
import type { Solver } from "@facetwise/milp";
import { type Formula, ProblemBuilder, log } from "@facetwise/model";
import { type CompareOptions, type ComparisonRow, compare } from "@facetwise/optimizer";
import { expect, it } from "vitest";
import { solver } from "./backend.js";

function maximizing(goal: (x: Formula, y: Formula, model: ProblemBuilder) => Formula) {
  const model = new ProblemBuilder();
  const [x, y] = ["x", "y"].map((name) => model.variable(name, { lower: 0, upper: 4 }));
  model.maximize("goal", goal(x, y, model));
  model.constraint("fence", x.plus(y).atMost(5));
  return model.build();
}

const garden = maximizing((x, y, model) => {
  const area = model.function("area", { a: [0, 4], b: [0, 4] }, (a, b) => a.times(b));
  model.approximate(area, { tolerance: 1 });
  return area(x, y);
});
const solvers = [solver];

it("shows what each grid claims and earns beside the proven optimum, row by row", async () => {
  const delivered: [ComparisonRow, number, number][] = [];
  const rows = await compare(garden, { solvers, grids: [2, 3], onRow: (...given) => delivered.push(given) });
  expect(delivered).toEqual(rows.map((row, index) => [row, index, 7]));
  const [certified, triangle] = rows;
  expect(certified).toMatchObject({ method: "certified", status: "optimal", grid: null, error: null });
  expect(certified.trueObjective).toBeCloseTo(6.25, 2);
  // One rising cut gives 4·min(x, y).
  expect(triangle).toMatchObject({ method: "triangle", grid: 2, status: "approximate" });
  expect(triangle.objective).toBeCloseTo(10, 4);
  expect(rows.slice(4).map((row) => [row.method, row.grid])).toEqual([
    ["triangle", 3],
    ["rectangle", 3],
    ["one-dimensional", 3],
  ]);
  for (const row of rows) expect(row.trueObjective).toBeLessThanOrEqual(certified.bound! + 1e-6);
});

it("hands each variant to its own method", async () => {
  const rows = await compare(garden, { solvers, grids: [2], certified: false, variants: { sample: "midpoint" } });
  expect(rows.map((row) => Math.round(row.objective!))).toEqual([10, 0, 8]);
});

it("runs one method for curves, and keeps a grid's error to its row", async () => {
  const rows = await compare(
    maximizing((x) => log(x).minus(x)),
    { solvers, grids: [5] },
  );
  expect(rows.map((row) => row.status)).toEqual(["optimal", "unknown"]);
  expect(rows[1].error).toMatch(/log/);
});

it("shares the time limit, and passes on what a run leaves", async () => {
  const limits: number[] = [];
  const watched: Solver = {
    ...solver,
    solve: (model, options) => (limits.push(options!.timeLimit!), solver.solve(model, options)),
  };
  await compare(garden, { solvers: [watched], grids: [3], encodings: ["log"], certified: false, timeLimit: 6000 });
  expect(limits.map((limit) => Math.round(limit / 1000))).toEqual([2, 3, 6]);
});

it("starts no run after a stop", async () => {
  const stop = new AbortController();
  const rows = await compare(garden, { solvers, certified: false, signal: stop.signal, onRow: () => stop.abort() });
  expect(rows).toHaveLength(1);
});

it.each<[RegExp, Partial<CompareOptions>]>([
  [/list of solvers/, { solvers: [] }],
  [/list of grids/, { grids: [] }],
  [/grid/, { grids: [3, 1] }],
  [/pattern applies to no function/, { methods: ["rectangle"], variants: { pattern: "falling" } }],
  [/open-strips/, { methods: ["triangle"], openStrips: true }],
  [/sos/, { solvers: [{ ...solver, capabilities: { ...solver.capabilities, sos: false } }], encodings: ["sos"] }],
  [/gap/, { gap: -1 }],
])("refuses with %s before any run", async (cause, options) => {
  const attempt = compare(garden, { solvers, ...options, onRow: () => expect.unreachable() });
  await expect(attempt).rejects.toThrow(InputError);
  await expect(attempt).rejects.toThrow(cause);
});

it("has nothing to compare in a linear model", async () => {
  await expect(
    compare(
      maximizing((x) => x),
      { solvers },
    ),
  ).rejects.toThrow(/no methods to compare/);
});
