import { expect, test } from "vitest";
import { WasmInstance } from "../src/backend/wasm.js";
import { conformanceChecks } from "../src/conformance.js";
import { INF, dense } from "../src/conformance/models.js";
import { type EngineAnswer, type Solver, createSolver } from "../src/index.js";

/** Minimize x, whole, with 2 ≤ x ≤ 9. */
const model = dense({ minimize: [1], integer: [0], bounds: [[0, 9]], rows: [[2, [1], INF]] });
const at = (x: number, bound: number): EngineAnswer => ({ outcome: "optimal", values: Float64Array.of(x), bound });
const capabilities = { sos: false, dualBound: true, start: true };
const scripted = (first: EngineAnswer, careful = first) =>
  createSolver({ name: "liar", capabilities, minimize: async (_, options) => (options.careful ? careful : first) });

test("a point that breaks the model is never returned", async () => {
  await expect(scripted(at(1, 1)).solve(model)).rejects.toThrow(/numerical trouble/);
  expect(await scripted(at(1, 1), at(2, 2)).solve(model)).toMatchObject({ status: "optimal", objective: 2 });
});

test("a claim that a feasible start disproves is not passed on", async () => {
  const start = Float64Array.of(3);
  for (const claim of [at(5, 5), { outcome: "infeasible" } as const])
    expect(await scripted(claim).solve(model, { start })).toMatchObject({
      status: "feasible",
      objective: 3,
      bound: null,
    });
});

test("a gap that is still open is not optimal", async () => {
  expect(await scripted(at(5, 2)).solve(model)).toMatchObject({ status: "feasible", objective: 5, bound: 2 });
});

test("an LP's optimum counts only as far as its duals prove it", async () => {
  const lp = dense({ minimize: [1], bounds: [[0, 9]], rows: [[1, [1], INF]] });
  const insisting = (x: number, dual: number) =>
    createSolver({
      name: "liar",
      capabilities,
      minimize: async ({ columns }) =>
        columns.cost[0] === 1
          ? { outcome: "optimal", values: Float64Array.of(x), duals: Float64Array.of(dual) }
          : { outcome: "failed" },
    });
  expect(await insisting(1, 1).solve(lp)).toMatchObject({ status: "optimal", objective: 1, bound: 1 });
  expect(await insisting(5, 0.5).solve(lp)).toMatchObject({ status: "feasible", objective: 5, bound: 0.5 });
});

test("a claim of no optimum needs a ray", async () => {
  expect(await scripted({ outcome: "no-optimum" }, at(2, 2)).solve(model)).toMatchObject({ status: "optimal" });
});

test.each<[string, EngineAnswer[], object]>([
  ["two that agree settle it", [at(2, 2), at(2, 2)], { status: "optimal", objective: 2 }],
  ["a false optimum is outvoted", [at(5, 5), at(2, 2), at(2, 2)], { status: "optimal", objective: 2 }],
  ["a false infeasibility is outvoted", [{ outcome: "infeasible" }, at(2, 2), at(2, 2)], { status: "optimal" }],
  ["after a false claim, a lone one proves nothing", [at(5, 5), at(2, 2)], { status: "feasible", bound: null }],
  ["a claim stands if the second try runs out of time", [at(2, 2), { outcome: "stopped" }], { status: "optimal" }],
])("on a strained MILP, %s", async (_, answers, expected) => {
  const strained = dense({ minimize: [1], integer: [0], bounds: [[0, 9]], rows: [[2e-5, [1e-5], INF]] });
  const minimize = async (): Promise<EngineAnswer> => answers.shift() ?? { outcome: "failed" };
  expect(await createSolver({ name: "liar", capabilities, minimize }).solve(strained)).toMatchObject(expected);
  expect(answers).toEqual([]);
});

test("what onProgress throws stops the engine and reaches the caller", async () => {
  let stopped = false;
  const solver = createSolver({
    name: "talker",
    capabilities,
    async minimize(_, { onProgress, signal }) {
      onProgress?.({ objective: null, bound: 0 });
      stopped = signal.aborted;
      return { outcome: "stopped" };
    },
  });
  const onProgress = () => JSON.parse("{");
  await expect(solver.solve(model, { onProgress })).rejects.toThrow(SyntaxError);
  expect(stopped).toBe(true);
});

test("an instance that broke down is replaced, even for a call that was already waiting", async () => {
  let loads = 0;
  const instance = new WasmInstance("Toy", async () => ++loads);
  const abort = () => {
    throw new WebAssembly.RuntimeError("Aborted(OOM). Build with -sASSERTIONS for more info.");
  };
  const [broken, next] = [instance.use(abort), instance.use((number) => number)];
  await expect(broken).rejects.toThrow("Toy ran out of memory (Aborted(OOM)).");
  expect(await next).toBe(2);
});

test("every conformance check fails for a solver that always claims the origin", async () => {
  const solver: Solver = {
    name: "origin",
    capabilities,
    solve: async ({ columns }) => ({ status: "optimal", values: columns.cost.map(() => 0), objective: 0, bound: 0 }),
  };
  const passed: string[] = [];
  for (const { name, run } of conformanceChecks)
    await run(solver, { memoryInUse: () => 0 }).then(
      () => passed.push(name),
      () => {},
    );
  expect(passed).toEqual([]);
});
