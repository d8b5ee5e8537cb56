import { checkSolution } from "../check-solution.js";
import type { LinearModel } from "../linear-model.js";
import { SolverError } from "../solver-error.js";
import type { LinearSolution, LinearStatus, Solver } from "../solver.js";

export interface ConformanceOptions {
  /** The bytes in use, WebAssembly's memory included. Under Node: `() => process.memoryUsage().external`. */
  readonly memoryInUse: () => number;
}

export interface ConformanceCheck {
  readonly name: string;
  run(solver: Solver, options: ConformanceOptions): Promise<void>;
}

export type Checks = Readonly<Record<string, ConformanceCheck["run"]>>;

export function expectThat(condition: unknown, complaint: string): asserts condition {
  if (!condition) throw new Error(complaint);
}

export function expectNear(actual: number | null | undefined, expected: number, what: string, tolerance = 1e-6): void {
  const near = typeof actual === "number" && Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected));
  expectThat(near, `${what} is ${actual}, not ${expected}`);
}

export function expectAll(
  actual: ArrayLike<number> | null | undefined,
  expected: readonly number[],
  what: string,
): void {
  expectThat(actual?.length === expected.length, `${what} has length ${actual?.length}, not ${expected.length}`);
  expected.forEach((value, k) => expectNear(actual[k], value, `${what}[${k}]`));
}

/** Also that a point comes with the statuses that promise one, meets the model, and has the objective claimed. */
export function expectStatus(model: LinearModel, solution: LinearSolution, ...statuses: LinearStatus[]): void {
  const { status, values, objective, bound } = solution;
  expectThat(statuses.includes(status), `the status is ${status}, not ${statuses.join(" or ")}`);
  if (status !== "optimal" && status !== "feasible")
    return expectThat(values === null && objective === null, `a solution that is ${status} has a point`);
  expectThat(values, `a solution that is ${status} has no point`);
  const check = checkSolution(model, values, 1e-5);
  expectThat(check.feasible, `the point breaches ${check.worst?.kind} ${check.worst?.index} by ${check.violation}`);
  expectNear(objective, check.objective, "the objective of the point");
  if (bound === null) return expectThat(status !== "optimal", "an optimal solution has no bound");
  const slack = model.sense === "minimize" ? check.objective - bound : bound - check.objective;
  expectThat(slack >= -1e-6 * Math.max(1, Math.abs(bound)), `the bound ${bound} cuts off the point at ${objective}`);
}

export async function expectOptimum(solver: Solver, model: LinearModel, optimum: number): Promise<LinearSolution> {
  const solution = await solver.solve(model, { gap: 0 });
  expectStatus(model, solution, "optimal");
  expectNear(solution.objective, optimum, "the optimum");
  expectNear(solution.bound, optimum, "the bound", 1e-5);
  return solution;
}

export async function expectOutcome(solver: Solver, model: LinearModel, status: LinearStatus): Promise<void> {
  expectStatus(model, await solver.solve(model), status);
}

export async function expectRefusal(attempt: () => unknown, cause: RegExp): Promise<void> {
  try {
    await attempt();
  } catch (error) {
    return expectThat(
      error instanceof SolverError && cause.test(error.message),
      `${error} is no SolverError like ${cause}`,
    );
  }
  throw new Error(`there was no SolverError like ${cause}`);
}
