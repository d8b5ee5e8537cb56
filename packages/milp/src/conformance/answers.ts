import { type Checks, expectAll, expectOptimum, expectOutcome, expectRefusal, expectThat } from "./expect.js";
import { type DenseModel, INF, PLANTS, dense, knapsack } from "./models.js";

/** Weights on the heights 0, 5, 1, 6 at x = 0, 1, 2, 3, with x = 2. Mixing freely would give 5.5. */
const ZIGZAG: DenseModel = {
  maximize: [0, 5, 1, 6],
  rows: [
    [1, [1, 1, 1, 1], 1],
    [2, [0, 1, 2, 3], 2],
  ],
};

export const ANSWER_CHECKS: Checks = {
  async "solves an LP, and leaves the model as it was"(solver) {
    const model = dense(PLANTS);
    expectAll((await expectOptimum(solver, model, 36)).values, [2, 6], "values");
    expectThat(JSON.stringify(model) === JSON.stringify(dense(PLANTS)), "the model was changed");
  },

  async "solves MILPs"(solver) {
    for (const { model, optimum } of [knapsack(1, 12), knapsack(2, 20)]) await expectOptimum(solver, model, optimum);
    await expectOptimum(solver, dense({ maximize: [1, 1], integer: [0], rows: [[-INF, [2, 3], 15]] }), 7 + 1 / 3);
  },

  async "keeps free and negative variables"(solver) {
    for (const integer of [[], [0, 1, 2]]) {
      const bounds = [
        [-INF, INF],
        [-INF, -2],
        [-9, -4],
      ] as const;
      const model = dense({ minimize: [1, -1, 1], bounds, integer, rows: [[-5, [1, 1, 0], INF]] });
      expectAll((await expectOptimum(solver, model, -10)).values, [-3, -2, -9], "values");
    }
  },

  async "counts the objective's constant in both senses"(solver) {
    for (const integer of [[], [0]]) {
      await expectOptimum(solver, dense({ ...PLANTS, integer, constant: -100 }), -64);
      await expectOptimum(solver, dense({ minimize: [2], constant: 7, integer, rows: [[3, [1], INF]] }), 13);
    }
  },

  async "gives the true bound of a maximization that presolve settles"(solver) {
    await expectOptimum(
      solver,
      dense({
        maximize: [3, 2],
        constant: 1,
        integer: [0, 1],
        bounds: [
          [0, 4],
          [1, 5],
        ],
      }),
      23,
    );
  },

  async "adds up repeated terms"(solver) {
    const rows = {
      lower: Float64Array.of(-INF),
      upper: Float64Array.of(12),
      start: Int32Array.of(0, 4),
      column: Int32Array.of(0, 1, 0, 1),
      coefficient: Float64Array.of(1, 5, 2, -5),
    };
    await expectOptimum(
      solver,
      {
        ...dense({
          maximize: [1, 1],
          bounds: [
            [0, INF],
            [0, 1],
          ],
        }),
        rows,
      },
      5,
    );
  },

  async "takes ranged, free and empty rows"(solver) {
    const rows = [
      [0.1, [1, 1], 0.7],
      [-INF, [1, -1], INF],
      [-1, [0, 0], 1],
    ] as const;
    await expectOptimum(solver, dense({ minimize: [1, 2], rows }), 0.1);
    await expectOptimum(solver, dense({ maximize: [1, 2], rows }), 1.4);
    await expectOutcome(solver, dense({ minimize: [1], rows: [[1, [0], INF]] }), "infeasible");
  },

  async "takes models with no columns, no rows or no objective"(solver) {
    expectAll((await expectOptimum(solver, dense({ maximize: [], constant: 4 }), 4)).values, [], "values");
    await expectOutcome(solver, dense({ rows: [[1, [], 2]] }), "infeasible");
    await expectOptimum(
      solver,
      dense({
        minimize: [1, -1],
        bounds: [
          [2, 3],
          [2, 3],
        ],
      }),
      -1,
    );
    await expectOptimum(solver, dense({ minimize: [0, 0], integer: [0], rows: [[3.5, [1, 1], 3.5]] }), 0);
  },

  async "rounds the bounds of integers inwards"(solver) {
    await expectOptimum(
      solver,
      dense({
        minimize: [1, -1],
        integer: [0, 1],
        bounds: [
          [-2.5, 9],
          [0, 3.7],
        ],
      }),
      -5,
    );
    await expectOutcome(solver, dense({ minimize: [1], integer: [0], bounds: [[0.2, 0.8]] }), "infeasible");
  },

  async "calls crossed bounds infeasible"(solver) {
    await expectOutcome(solver, dense({ minimize: [1], bounds: [[5, 2]] }), "infeasible");
    await expectOutcome(solver, dense({ minimize: [1], bounds: [[INF, INF]] }), "infeasible");
    await expectOutcome(solver, dense({ minimize: [1], rows: [[5, [1], 2]] }), "infeasible");
  },

  async "proves infeasibility"(solver) {
    const rows = [
      [3, [1, 1], INF],
      [-INF, [1, 2], 2],
    ] as const;
    for (const integer of [[], [0]])
      await expectOutcome(solver, dense({ minimize: [1, 1], integer, rows }), "infeasible");
    const odd = dense({
      minimize: [1, 1],
      integer: [0, 1],
      bounds: [
        [0, 9],
        [0, 9],
      ],
      rows: [[7, [2, 4], 7]],
    });
    await expectOutcome(solver, odd, "infeasible");
  },

  async "tells unbounded from infeasible"(solver) {
    for (const integer of [[], [1]]) {
      await expectOutcome(solver, dense({ maximize: [1, 1], integer, rows: [[-INF, [1, -1], 1]] }), "unbounded");
      await expectOutcome(solver, dense({ minimize: [-1, 0], integer }), "unbounded");
      const both = [
        [1, [1, -1], INF],
        [1, [-1, 1], INF],
      ] as const;
      await expectOutcome(solver, dense({ maximize: [1, 1], integer, rows: both }), "infeasible");
    }
    const rayButNoPoint = dense({
      maximize: [1, 0],
      integer: [1],
      bounds: [
        [0, INF],
        [0, 5],
      ],
      rows: [[3, [0, 2], 3]],
    });
    await expectOutcome(solver, rayButNoPoint, "infeasible");
  },

  async "gives duals and reduced costs in the model's own sense"(solver) {
    const rows = [
      [-INF, [1, 1, 1], INF],
      [-INF, [1, 0, 0], 4],
      [0.1, [0, 2, 1], 12],
      [-INF, [3, 2, 2], 18],
    ] as const;
    for (const sign of [1, -1]) {
      const cost = [3, 5, 1].map((value) => sign * value);
      const model = dense(sign > 0 ? { maximize: cost, rows } : { minimize: cost, rows });
      const { duals, reducedCosts } = await expectOptimum(solver, model, sign * 36);
      expectAll(duals, [0, 0, sign * 1.5, sign], "duals");
      expectAll(reducedCosts, [0, 0, sign * -2.5], "reducedCosts");
    }
    const diet = dense({
      minimize: [2, 3],
      rows: [
        [4, [1, 1], INF],
        [1, [1, -1], 1],
      ],
    });
    expectAll((await expectOptimum(solver, diet, 9.5)).duals, [2.5, -0.5], "duals");
  },

  async "obeys SOS sets, or refuses them if it has none"(solver) {
    const neighbours = dense({ ...ZIGZAG, sets: [{ type: 2, columns: [0, 1, 2, 3] }] });
    if (!solver.capabilities.sos) return expectRefusal(() => solver.solve(neighbours), /SOS/);
    await expectOptimum(solver, neighbours, 1);
    await expectOptimum(solver, dense({ ...ZIGZAG, sets: [{ type: 2, columns: [1, 0, 3, 2] }] }), 4);
    const bounds = [
      [0, 2],
      [0, 3],
      [0, 4],
    ] as const;
    for (const integer of [[], [1]]) {
      const sets = [{ type: 1, columns: [0, 1, 2] }] as const;
      await expectOptimum(solver, dense({ maximize: [4, 3, 2], bounds, integer, sets }), 9);
    }
  },

  async "solves several models at once"(solver) {
    const cases = [3, 4, 5].map((seed) => knapsack(seed, 10));
    await Promise.all(cases.map(({ model, optimum }) => expectOptimum(solver, model, optimum)));
  },
};
