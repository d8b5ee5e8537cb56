import type { LinearModel } from "../linear-model.js";
import { SolverError } from "../solver-error.js";
import type { Solver } from "../solver.js";
import {
  type Checks,
  expectNear,
  expectOptimum,
  expectOutcome,
  expectRefusal,
  expectStatus,
  expectThat,
} from "./expect.js";
import { INF, PLANTS, dense } from "./models.js";

/** A solver may give up on a model that strains double precision, but what it claims must be true. */
async function expectNoFalseClaim(solver: Solver, model: LinearModel, optimum: number): Promise<void> {
  const solution = await solver.solve(model, { gap: 0 }).catch((error: unknown) => {
    if (!(error instanceof SolverError)) throw error;
  });
  if (!solution) return;
  expectStatus(model, solution, "optimal", "feasible", "unknown");
  if (solution.status === "optimal") expectNear(solution.objective, optimum, "the optimum");
}

export const NUMBER_CHECKS: Checks = {
  async "refuses NaN and infinite coefficients, and goes on working"(solver) {
    for (const bad of [NaN, INF]) {
      await expectRefusal(() => solver.solve(dense({ minimize: [bad] })), /cost/);
      await expectRefusal(() => solver.solve(dense({ minimize: [1], rows: [[0, [bad], 1]] })), /coefficient/);
      await expectRefusal(() => solver.solve(dense({ minimize: [1], constant: bad })), /constant/);
    }
    await expectRefusal(() => solver.solve(dense({ minimize: [1], bounds: [[NaN, 1]] })), /bound/);
    await expectOptimum(solver, dense(PLANTS), 36);
  },

  async "gives values in full precision"(solver) {
    const { values } = await solver.solve(dense({ maximize: [1], rows: [[-INF, [7], 1e6 * Math.PI]] }));
    expectNear(values?.[0], (1e6 * Math.PI) / 7, "the value", 1e-14);
  },

  async "heeds tiny coefficients that matter"(solver) {
    const { duals } = await expectOptimum(solver, dense({ maximize: [1], rows: [[-INF, [1e-12], 3e-12]] }), 3);
    expectNear(duals?.[0], 1e12, "the dual");
    const bounds = [
      [0, INF],
      [5e9, 6e9],
    ] as const;
    await expectOptimum(solver, dense({ maximize: [1, 0], bounds, rows: [[-INF, [1, 1e-10], 1]] }), 0.5);
  },

  async "passes over round-off in a row"(solver) {
    for (const upper of [1, INF]) {
      const bounds = [
        [0, INF],
        [0, upper],
      ] as const;
      await expectOptimum(solver, dense({ maximize: [1, -1], bounds, rows: [[-INF, [1, Math.sin(Math.PI)], 2]] }), 2);
    }
  },

  async "heeds tiny and huge costs, and huge coefficients"(solver) {
    await expectOptimum(solver, dense({ maximize: [1e-10, 2e-10], rows: [[-INF, [1, 1], 1e10]] }), 2);
    await expectOptimum(solver, dense({ minimize: [3e21, 2e21], rows: [[1, [1, 1], INF]] }), 2e21);
    await expectOptimum(solver, dense({ maximize: [1, 1], rows: [[-INF, [1e18, 2e18], 4e18]] }), 4);
  },

  async "heeds a tiny cost on a column that can move far"(solver) {
    for (const integer of [[], [0]]) {
      const rows = [
        [-INF, [1, 1e-8, 0], 5],
        [0, [0, 1, -1], 0],
      ] as const;
      await expectOptimum(solver, dense({ maximize: [1, 3e-8, -1e-8], integer, rows }), 10);
      await expectOutcome(
        solver,
        dense({ maximize: [1, 2e-8, -1e-8], integer, bounds: [[0, 1]], rows: [rows[1]] }),
        "unbounded",
      );
    }
  },

  async "does not take a huge bound for none"(solver) {
    await expectOptimum(solver, dense({ minimize: [1], bounds: [[2, 1e30]] }), 2);
    await expectNoFalseClaim(solver, dense({ maximize: [1], bounds: [[0, 1e25]] }), 1e25);
    await expectNoFalseClaim(solver, dense({ maximize: [2, 1], rows: [[-INF, [1, 1], 1e16]] }), 2e16);
    await expectNoFalseClaim(solver, dense({ minimize: [1], rows: [[1e25, [1], INF]] }), 1e25);
  },

  async "does not let a nearly whole binary open a big-M row"(solver) {
    for (const big of [1e6, 1e9]) {
      const rows = [
        [-INF, [1, -big, 0], 0],
        [1, [1, 0, 1], INF],
      ] as const;
      const model = dense({
        minimize: [0, 10, 50],
        integer: [1],
        bounds: [
          [0, INF],
          [0, 1],
        ],
        rows,
      });
      await expectNoFalseClaim(solver, model, 10);
    }
  },

  async "does not miss the optimum behind a big M of ten million"(solver) {
    // Four plants, each with a binary and an output. The second alone meets the demand at least cost.
    const model = dense({
      minimize: [4, 3, 32, 9, 28, 8, 29, 2],
      integer: [0, 2, 4, 6],
      bounds: [1, INF, 1, INF, 1, INF, 1, INF].map((upper) => [0, upper]),
      rows: [
        [-INF, [-1e7, 1, 0, 0, 0, 0, 0, 0], 0],
        [-INF, [0, 0, -1e7, 1, 0, 0, 0, 0], 0],
        [-INF, [0, 0, 0, 0, -1e7, 1, 0, 0], 0],
        [0, [0, 0, 0, 0, -5, 1, 0, 0], INF],
        [-INF, [0, 0, 0, 0, 0, 0, -1e7, 1], 0],
        [-INF, [0, 0, 0, 0, 0, -1, 1e7, 1], 1e7 - 1],
        [21, [0, 0, 0, 4, 0, 2, 0, 1], 21],
      ],
    });
    await expectNoFalseClaim(solver, model, 32 + (9 * 21) / 4);
  },

  async "solves 1,000 models in a row without growing"(solver, { memoryInUse }) {
    // A solver holds each of these in about 100 kB, so one that kept 500 would pass the 30 MB allowed.
    const ones = Array.from({ length: 1200 }, () => 1);
    const base = dense({ maximize: ones.map((_, j) => (j === 0 ? 2 : 1)), rows: [[-INF, ones, 1]] });
    const lowWater: number[] = [];
    for (let round = 0; round < 1000; round++) {
      base.rows.upper[0] = round;
      expectNear((await solver.solve(base)).objective, 2 * round, `the optimum of solve ${round}`);
      // The least over many solves leaves out garbage that only waits to be collected.
      const quarter = Math.floor(round / 250);
      lowWater[quarter] = Math.min(lowWater[quarter] ?? INF, memoryInUse());
    }
    const growth = lowWater[3] - lowWater[1];
    expectThat(growth < 30e6, `memory grew by ${Math.round(growth / 1e6)} MB over 500 solves`);
  },
};
