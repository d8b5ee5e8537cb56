import type { LinearProgress } from "../solver.js";
import { checkSolution } from "../check-solution.js";
import { type Checks, expectNear, expectOptimum, expectStatus, expectThat } from "./expect.js";
import { PLANTS, dense, knapsack, marketSplit } from "./models.js";

export const SEARCH_CHECKS: Checks = {
  async "stops on the gap as optimal, with a true bound"(solver) {
    // The constant brings the optimum near 0, where the gap is absolute.
    for (const [gap, constant] of [
      [0.05, 0],
      [0.002, 0],
      [0.05, -knapsack(6, 30).optimum],
    ]) {
      const { model, optimum } = knapsack(6, 30, constant);
      const solution = await solver.solve(model, { gap });
      expectStatus(model, solution, "optimal");
      const [objective, bound] = [solution.objective ?? NaN, solution.bound ?? NaN];
      expectThat(bound >= optimum - 1e-6, `the bound ${bound} is below the optimum ${optimum}`);
      const open = (bound - objective) / Math.max(1, Math.abs(objective));
      expectThat(open <= gap + 1e-5, `the gap is ${open}, but ${gap} was asked for`);
    }
  },

  async "claims nothing when it has no time"(solver) {
    const { model } = marketSplit();
    for (const options of [{ timeLimit: 0 }, { timeLimit: 0.002 }, { signal: { aborted: true } }])
      expectStatus(model, await solver.solve(model, options), "unknown", "feasible");
  },

  async "keeps its best point at the time limit, with a bound if it has that capability"(solver) {
    const { model } = marketSplit();
    let solution = await solver.solve(model, { timeLimit: 0.5 });
    // A busy machine may need longer for the first point.
    if (solution.status === "unknown" || solution.bound === null)
      solution = await solver.solve(model, { timeLimit: 4 });
    expectStatus(model, solution, "feasible");
    const { bound } = solution;
    if (solver.capabilities.dualBound) expectThat(bound !== null && bound >= 1000 - 1e-6, `the bound is ${bound}`);
    else expectThat(bound === null, "a solver without the dualBound capability gave a bound for a stopped search");
  },

  async "polls the signal, keeps its best point, and goes on working"(solver) {
    const { model } = marketSplit();
    const latest = performance.now() + 4000;
    let found = false;
    const signal = {
      get aborted() {
        return found || performance.now() > latest;
      },
    };
    const onProgress = ({ objective }: LinearProgress): void => void (found ||= objective !== null);
    expectStatus(model, await solver.solve(model, { signal, onProgress }), "feasible");
    await expectOptimum(solver, dense(PLANTS), 36);
  },

  async "reports only true progress"(solver) {
    const { model, optimum } = knapsack(7, 30, 500);
    const reports: LinearProgress[] = [];
    const solution = await solver.solve(model, { gap: 0, onProgress: (progress) => reports.push(progress) });
    expectNear(solution.objective, optimum, "the optimum");
    for (const { objective, bound, values } of reports) {
      expectThat(objective === null || objective <= optimum + 1e-3, `${objective} is better than the optimum`);
      expectThat(bound === null || bound >= optimum - 1e-3, `the bound ${bound} cuts off the optimum ${optimum}`);
      if (!values) continue;
      const check = checkSolution(model, values);
      expectThat(check.feasible, "a reported point is infeasible");
      expectNear(objective, check.objective, "the objective of a reported point");
    }
  },

  async "uses a start if it has that capability, and else passes it over"(solver) {
    const { model, planted } = marketSplit();
    const solution = await solver.solve(model, { start: planted, timeLimit: solver.capabilities.start ? 20 : 0.1 });
    if (solver.capabilities.start) expectNear(solution.objective, 1000, "the objective");
    else expectStatus(model, solution, "unknown", "feasible");
  },

  async "is not misled by a poor or infeasible start"(solver) {
    const { model, optimum } = knapsack(8, 15);
    for (const value of [0, 1, 0.5, -3]) {
      const solution = await solver.solve(model, { gap: 0, start: new Float64Array(15).fill(value) });
      expectStatus(model, solution, "optimal");
      expectNear(solution.objective, optimum, `the optimum from a start of ${value}`);
    }
  },
};
