import { type Method, plainFunction } from "@facetwise/core";
import { seededRandom } from "@facetwise/core/internal";
import { type Solver, sizeOf } from "@facetwise/milp";
import { ProblemBuilder, sum } from "@facetwise/model";
import { type Result, solve } from "@facetwise/optimizer";
import { createHighsSolver } from "@facetwise/solver-highs";
import { expect, it } from "vitest";
import { solver } from "./backend.js";

/** Ranges are narrowed only by a solver that has warm re-solves. */
const highs = createHighsSolver();
const METHODS: Method[] = ["triangle", "rectangle", "one-dimensional"];
/** Every method, both senses, a call without a switch and a value in a row. */
const SEEDS = [1, 3, 14, 35];

/** A store that is drawn on over some steps, with a random gain of the draw and the level. Some prices are negative. */
function randomStore(seed: number) {
  const random = seededRandom(seed);
  const [a, b, c] = [random(), random(), random()];
  const gainOf = (draw: number, level: number) => draw * (1 + a * level) * 0.3 + Math.sin(b * draw + c * level);
  const model = new ProblemBuilder();
  const axes = [
    { name: "draw", lower: 1, upper: 3 },
    { name: "level", lower: 0, upper: 20 },
  ];
  const gain = model.function(plainFunction(gainOf, axes));
  const steps = Array.from({ length: 10 }, (_, t) => t);
  const draw = model.variables("draw", steps, { lower: 0, upper: 3 });
  const level = model.variables("level", steps, { lower: 0, upper: 20 });
  const on = model.variables("on", steps, { binary: true });
  const start = 5 + 10 * random();
  model.constraints("balance", steps, (t) =>
    level
      .at(t)
      .plus(draw.at(t))
      .minus(1.4)
      .equals(t > 0 ? level.at(t - 1) : start),
  );
  model.constraints("shut", steps, (t) => draw.at(t).atMost(on.at(t).times(3)));
  model.constraint("refill", level.at(9).atLeast(start));
  const gainAt = (t: number) => gain(draw.at(t), level.at(t)).times(seed % 4 === 3 && t % 5 === 0 ? 1 : on.at(t));
  const total = sum(steps, (t) =>
    gainAt(t)
      .times(10 * random() - 1.5)
      .minus(on.at(t)),
  );
  if (seed % 5 === 4) model.constraint("cap", sum([2, 3, 4], gainAt).between(1, 6));
  if (seed % 2 === 0) model.maximize("gain", total.plus(7));
  else model.minimize("loss", total.times(-1).plus(7));
  return model.build();
}

const surfaceOf = (seed: number) => ({ method: METHODS[seed % 3], grid: [5, 6] as const });

it.each(SEEDS)("keeps the optimum of the whole MILP (seed %i)", async (seed) => {
  const [problem, surface] = [randomStore(seed), surfaceOf(seed)];
  const whole = await solve(problem, { solver: highs, surface, gap: 1e-6, encoding: "log" });
  const narrowed = await solve(problem, { solver: highs, surface, gap: 1e-6 });
  expect([narrowed.milp?.status, whole.milp?.status]).toEqual(["optimal", "optimal"]);
  const optimum = whole.objective!;
  expect(narrowed.history[0].phase).toBe("narrowing the MILP");
  expect(Math.abs(narrowed.objective! - optimum)).toBeLessThan(2e-5 * Math.max(1, Math.abs(optimum)));
  const sign = narrowed.sense === "maximize" ? 1 : -1;
  for (const { bound } of narrowed.history) if (bound !== null) expect(sign * (bound - optimum)).toBeGreaterThan(-1e-3);
});

it("keeps the solution that it has when it is stopped", async () => {
  const stop = new AbortController();
  let first: Result | undefined;
  const onIncumbent = (result: Result) => ((first ??= result), stop.abort());
  const result = await solve(randomStore(2), {
    solver,
    surface: surfaceOf(2),
    gap: 0,
    signal: stop.signal,
    onIncumbent,
  });
  expect(result).toMatchObject({ status: "approximate", objective: first!.objective, milp: { status: "feasible" } });
  expect(result.warnings.join()).toMatch(/stopped before the MILP's gap was closed/);
});

it("hands an encoding that is asked for by name to the solver as it is", async () => {
  const sizes: unknown[] = [];
  const watched: Solver = {
    ...solver,
    solve: (model, options) => (sizes.push(sizeOf(model)), solver.solve(model, { ...options, timeLimit: 0 })),
  };
  const result = await solve(randomStore(0), { solver: watched, surface: surfaceOf(0), encoding: "zigzag" });
  expect(sizes).toEqual([result.milp?.size]);
});
