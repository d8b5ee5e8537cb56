import type { Expression } from "@facetwise/core";
import type { LinearModel } from "@facetwise/milp";
import type { Problem } from "@facetwise/model";
import { clamp, greatestWhole, leastWhole } from "../bounds/box.js";
import { TrueValues } from "./true-value.js";

/** A point is feasible if its violation is no more than this. */
export const FEASIBILITY_TOLERANCE = 1e-6;

/** A point of the user's variables, and how it fares on the true functions. */
export interface TruePoint {
  readonly values: Float64Array;
  /** NaN where the objective is undefined. */
  readonly objective: number;
  /** The worst row, over max(1, its largest term). Infinite where a row or the objective is undefined. */
  readonly violation: number;
}

/**
 * Takes the user's variables from a solver's columns, moves them inside their bounds, makes the integers whole, and
 * checks that point. `floors` may give, for each row, a number below 1 to take the place of 1 in its violation.
 */
export function checkPoint(problem: Problem, columns: ArrayLike<number>, floors?: Float64Array): TruePoint {
  const { variables, constraints, objective } = problem;
  const values = variables.lower.map((lower, j) =>
    variables.integer[j]
      ? clamp(Math.round(columns[j]), leastWhole(lower), greatestWhole(variables.upper[j])) + 0
      : clamp(columns[j], lower, variables.upper[j]) + 0,
  );
  const truth = new TrueValues(variables, values);

  let [total, largest] = [0, 0];
  const add = (term: number): void => {
    total += term;
    largest = Math.max(largest, Math.abs(term));
  };
  const addNonlinear = (expression: Expression | undefined): void => {
    if (expression?.kind !== "sum") return expression && add(truth.of(expression));
    add(expression.constant);
    expression.terms.forEach((term, k) => add(expression.coefficients[k] * truth.of(term)));
  };

  let violation = 0;
  for (let i = 0; i < constraints.lower.length; i++) {
    [total, largest] = [0, floors?.[i] ?? 1];
    for (let k = constraints.start[i]; k < constraints.start[i + 1]; k++)
      add(constraints.coefficient[k] * values[constraints.variable[k]]);
    addNonlinear(constraints.nonlinear.get(i));
    const nearest = clamp(total, constraints.lower[i], constraints.upper[i]);
    if (!Number.isFinite(total)) violation = Infinity;
    else if (total !== nearest)
      violation = Math.max(violation, Math.abs(total - nearest) / Math.max(largest, Math.abs(nearest)));
  }

  total = objective.constant;
  objective.cost.forEach((cost, j) => add(cost * values[j]));
  addNonlinear(objective.nonlinear);
  if (!Number.isFinite(total) || Number.isNaN(truth.outside)) return { values, objective: NaN, violation: Infinity };
  return { values, objective: total + 0, violation: Math.max(violation, truth.outside) };
}

/** A row whose terms can never reach 1 is held to a tolerance in its own units, or it would hardly bind at all. */
export function rowFloors(problem: Problem, { rows, columns }: LinearModel): Float64Array {
  return problem.constraints.lower.map((_, i) => {
    let size = 0;
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
      const j = rows.column[k];
      const [low, high] =
        j < problem.variables.lower.length
          ? [problem.variables.lower[j], problem.variables.upper[j]]
          : [columns.lower[j], columns.upper[j]];
      size = Math.max(size, Math.abs(rows.coefficient[k]) * Math.max(-low, high) || 0);
    }
    return size > 1e-12 ? Math.min(size, 1) : 1;
  });
}
