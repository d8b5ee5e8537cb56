import type { Expression } from "@facetwise/core";
import type { Problem } from "@facetwise/model";
import { clamp } from "../bounds/box.js";
import { variablesOf } from "./factors.js";
import { TrueValues } from "./true-value.js";

/** Relative moves, from one digit of a double to a few hundred. */
const STEPS = [1, 4, 16, 256].flatMap((size) => [size * Number.EPSILON, -size * Number.EPSILON]);

/**
 * The check forgives a root whose operand is below 0 by round-off, but a user's own program would not. This moves a
 * continuous variable of each such term by its last digits, until there is nothing to forgive. Null if none moved.
 */
export function stepInside({ variables, constraints, objective }: Problem, point: Float64Array): Float64Array | null {
  const values = point.slice();
  const isInside = (term: Expression): boolean => {
    const truth = new TrueValues(variables, values);
    return Number.isFinite(truth.of(term)) && !truth.forgaveRounding;
  };
  const mend = (term: Expression): boolean => {
    const continuous = variablesOf(term).filter((j) => !variables.integer[j]);
    for (const step of STEPS)
      for (const j of continuous) {
        const before = values[j];
        values[j] = clamp(before * (1 + step), variables.lower[j], variables.upper[j]);
        if (isInside(term)) return true;
        values[j] = before;
      }
    return false;
  };
  let moved = false;
  for (const whole of [...constraints.nonlinear.values(), ...(objective.nonlinear ? [objective.nonlinear] : [])])
    for (const term of whole.kind === "sum" ? whole.terms : [whole]) if (!isInside(term) && mend(term)) moved = true;
  return moved ? values : null;
}
