import { type LinearModel, ModelBuilder, type Solver } from "@facetwise/milp";
import { seededRandom } from "@facetwise/core/internal";
import { findConflict, openLp, selectRows } from "@facetwise/milp/internal";
import { createGlpkSolver } from "@facetwise/solver-glpk";
import { createHighsSolver } from "@facetwise/solver-highs";
import { expect, test } from "vitest";
import { solver } from "./backend.js";
import { bruteForce, inRandomUnits, randomMilp } from "./random-milp.js";

const RUNS = Number(process.env.FACETWISE_FUZZ_RUNS ?? 120);
const seeds = (share = 1) => Array.from({ length: Math.ceil(share * RUNS) }, (_, seed) => seed);
const other = solver.name === "highs" ? createGlpkSolver() : createHighsSolver();

async function outcomeOf(backend: Solver, model: LinearModel) {
  const { status, objective } = await backend.solve(model, { gap: 0 });
  return status === "optimal" ? objective! : status;
}
const like = (outcome: number | string) => (typeof outcome === "number" ? expect.closeTo(outcome, 4) : outcome);

test(`${solver.name} agrees with brute force`, async () => {
  for (const seed of seeds()) {
    const model = randomMilp(seed, { enumerable: true, sets: solver.capabilities.sos && seed % 2 === 0 });
    expect(await outcomeOf(solver, model), `seed ${seed}`).toEqual(like(bruteForce(model) ?? "infeasible"));
  }
}, 0);

test(`${solver.name} agrees with ${other.name}`, async () => {
  const kinds = new Set<string>();
  // Left to itself, HiGHS calls the first of these optimal, cbc the second infeasible, and cbc misses the third's optimum.
  for (const [seed, size] of [[9, 10], [30, 12], [299, 14], ...seeds().map((seed) => [seed, 10])]) {
    const model = randomMilp(seed, { size });
    const expected = await outcomeOf(other, model);
    expect(await outcomeOf(solver, model), `seed ${seed}`).toEqual(like(expected));
    kinds.add(typeof expected === "number" ? "optimal" : expected);
  }
  expect([...kinds].sort()).toEqual(["infeasible", "optimal", "unbounded"]);
}, 0);

test(`${solver.name} gives the same answers in units that spread over twelve decades`, async () => {
  // Left to itself, HiGHS calls the first two infeasible and misses the next two optima. GLPK misses the others' rays.
  const cases = [41, 120, 163, 226, 88, 94, 526, ...Array(30).keys()].map((seed) => [seed, 12]);
  // Here HiGHS overlooks a coefficient of 9.5e-7.
  for (const [seed, decades] of [...cases, [577, 9]]) {
    const model = randomMilp(seed, { size: 10 });
    const expected = await outcomeOf(other, model);
    expect(await outcomeOf(solver, inRandomUnits(model, seed, decades)), `seed ${seed}`).toEqual(like(expected));
  }
}, 0);

test("a session agrees with solving from scratch, and its duals prove each optimum", async () => {
  for (const seed of seeds(0.1)) {
    const random = seededRandom(seed);
    const below = (limit: number) => Math.floor(random() * limit);
    const base = randomMilp(seed, { size: 9 });
    const columns = { ...structuredClone(base.columns), integer: base.columns.integer.map(() => 0) };
    const session = await openLp(solver, base);
    let chosen = [...base.rows.lower.keys()];
    for (let step = 0; step < 12; step++) {
      const [change, j] = [below(4), below(columns.cost.length)];
      if (change === 0) {
        columns.lower[j] = [-Infinity, -4, -1, 1][below(4)];
        columns.upper[j] = [Infinity, 4, 1, 0][below(4)];
        session.setColumnBounds(Int32Array.of(j), columns.lower.slice(j, j + 1), columns.upper.slice(j, j + 1));
      } else if (change === 1) session.setCosts((columns.cost = columns.cost.map(() => below(11) - 5)));
      else if (change === 2) {
        const dropped = [...chosen.keys()].filter(() => random() < 0.3);
        chosen = chosen.filter((_, k) => !dropped.includes(k));
        session.deleteRows(Int32Array.from(dropped));
      } else {
        const added = [...base.rows.lower.keys()].filter(() => random() < 0.3);
        chosen.push(...added);
        session.addRows(selectRows(base.rows, added));
      }
      const model = { ...base, columns, rows: selectRows(base.rows, chosen) };
      const { status, objective, duals, reducedCosts } = await session.solve();
      expect(objective ?? status, `seed ${seed}, step ${step}`).toEqual(like(await outcomeOf(other, model)));
      if (status !== "optimal") continue;
      const sign = model.sense === "minimize" ? 1 : -1;
      const worth = (prices: Float64Array, { lower, upper }: { lower: Float64Array; upper: Float64Array }) =>
        prices.reduce(
          (sum, price, k) => (Math.abs(price) < 1e-9 ? sum : sum + price * (sign * price > 0 ? lower[k] : upper[k])),
          0,
        );
      const dualObjective = model.objectiveConstant + worth(duals!, model.rows) + worth(reducedCosts!, columns);
      expect(dualObjective, `seed ${seed}, step ${step}`).toBeCloseTo(objective!, 4);
    }
    session.dispose();
  }
}, 0);

test("a HiGHS session that has grown large is stopped in the middle of a solve", async () => {
  const random = seededRandom(1);
  const builder = new ModelBuilder();
  const columns = Array.from({ length: 150 }, () => builder.addColumn({ cost: -1 - random(), lower: 0, upper: 10 }));
  for (let i = 0; i < 300; i++) builder.addRow(columns, columns.map(random), -Infinity, 10);
  const model = builder.build();
  const session = await openLp(createHighsSolver(), { ...model, rows: selectRows(model.rows, [0]) });
  expect((await session.solve()).status).toBe("optimal");
  session.addRows(model.rows);
  let polls = 0;
  const signal = {
    get aborted() {
      return ++polls > 10;
    },
  };
  expect((await session.solve({ signal })).status).toBe("unknown");
  expect((await session.solve()).status).toBe("optimal");
  session.dispose();
});

test("the rows of a conflict are infeasible, and none of them can be spared", async () => {
  let found = 0;
  for (const seed of seeds()) {
    const model = randomMilp(seed, { enumerable: true, size: 5 });
    if (bruteForce(model) !== null) continue;
    const rows = (await findConflict(solver, model, { timeLimit: 60 }))!;
    const optimumWith = (kept: number[]) => bruteForce({ ...model, rows: selectRows(model.rows, kept) });
    expect(optimumWith(rows), `seed ${seed}`).toBeNull();
    for (const k of rows.keys()) expect(optimumWith(rows.toSpliced(k, 1)), `seed ${seed}`).not.toBeNull();
    found++;
  }
  expect(found).toBeGreaterThan(0);
}, 0);
