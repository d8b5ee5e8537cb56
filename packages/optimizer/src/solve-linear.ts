import { type LinearProgress, type LinearSolution, SolverError, sizeOf } from "@facetwise/milp";
import { FEASIBILITY_TOLERANCE, checkPoint, rowFloors } from "./check/true-point.js";
import { confirmLinear, hasHugeNumbers } from "./confirm-linear.js";
import { conflictingRows } from "./conflict.js";
import type { Result } from "./result.js";
import { type Run, gapOf } from "./run.js";
import { linearPart } from "./terms/split.js";

/** Solves a linear problem with one call of the solver. Null if the solver's answer does not stand the check. */
export async function solveLinear(run: Run): Promise<Result | null> {
  const { problem, options, gap } = run;
  const model = linearPart(problem);
  const size = sizeOf(model);
  const doubtful = hasHugeNumbers(model);
  const floors = rowFloors(problem, model);

  const resultOf = ({ status, values, objective, bound, duals, reducedCosts }: LinearSolution): Result | null => {
    const milp = { status, gap: gapOf(objective, bound), size };
    if (!values) return run.result({ status, bound: status === "unknown" ? bound : null, milp });
    const point = checkPoint(problem, values, floors);
    if (point.violation > FEASIBILITY_TOLERANCE) return null;
    // Rounding the integers may have moved the objective away from the one that the solver proved.
    if (status === "optimal" && !((gapOf(point.objective, bound) ?? 0) <= gap + 1e-7)) return null;
    return run.result({ status, point, bound, milp, duals: duals ?? null, reducedCosts: reducedCosts ?? null });
  };
  const onProgress = ({ objective, bound, values }: LinearProgress): void => {
    run.report("solving", objective, bound);
    const incumbent = values && options.onIncumbent && resultOf({ status: "feasible", values, objective, bound });
    if (incumbent) options.onIncumbent!(incumbent);
  };

  run.report("solving");
  const { start } = problem.variables;
  const complete = size.integers > 0 && !start.some(Number.isNaN);
  const solution = await options.solver
    .solve(model, {
      ...run.limits,
      gap,
      onProgress,
      start: complete ? start : undefined,
    })
    .catch((fault: unknown) => {
      if (size.integers > 0 && fault instanceof SolverError && fault.message.includes("numerical trouble")) return null;
      throw fault;
    });
  if (!solution) return null;
  run.report("solving", solution.objective, solution.bound, true);
  if (doubtful && !run.stopped && (solution.status === "feasible" || solution.status === "unknown")) return null;
  if (solution.status === "feasible" || solution.status === "unknown") {
    const reason = run.stopped ? run.stopReason : `${options.solver.name} gave up`;
    run.warnings.add(`${reason} before ${solution.values ? "the gap was closed" : "a solution was found"}.`);
  }
  const result = resultOf(solution);
  if (doubtful && (result?.status === "optimal" || result?.status === "infeasible")) return confirmLinear(run, result);
  if (result?.status !== "infeasible") return result;
  return { ...result, conflict: await conflictingRows(run, model), seconds: run.seconds };
}
