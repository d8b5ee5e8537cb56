import type { LinearModel } from "@facetwise/milp";
import { findConflict } from "@facetwise/milp/internal";
import { type Family, type Problem, familyOf, nameOf } from "@facetwise/model";
import type { Box } from "./bounds/box.js";
import type { Conflict } from "./result.js";
import type { Run } from "./run.js";

/** Naming the rows in conflict is a courtesy, so it gets no more than this many seconds. */
export const CONFLICT_SECONDS = 5;

const ROUND_OFF = 1e-12;

export function conflictAt(families: readonly Family[], index: number): Conflict {
  return { name: nameOf(families, index), place: familyOf(families, index).place };
}

/** Makes equal the bounds that cross by round-off alone, as 0.1 + 0.2 and 0.3 do. */
export function withoutRoundOff(problem: Problem): Problem {
  const mended = <T extends Box>(sides: T): T => {
    const { lower, upper } = sides;
    const barelyCrosses = (bound: number, k: number): boolean =>
      bound > upper[k] && (bound - upper[k]) / Math.abs(bound) <= ROUND_OFF;
    if (!lower.some(barelyCrosses)) return sides;
    return { ...sides, lower: lower.map((bound, k) => (barelyCrosses(bound, k) ? upper[k] : bound)) };
  };
  return { ...problem, variables: mended(problem.variables), constraints: mended(problem.constraints) };
}

/** The variables and rows whose own bounds leave them no value. */
export function crossedBounds({ variables, constraints }: Problem): Conflict[] {
  const crossed: Conflict[] = [];
  variables.lower.forEach((lower, j) => {
    const upper = variables.upper[j];
    if (lower > upper || (variables.integer[j] && Math.ceil(lower - 1e-9) > upper + 1e-9))
      crossed.push(conflictAt(variables.families, j));
  });
  constraints.lower.forEach((lower, i) => {
    if (lower > constraints.upper[i]) crossed.push(conflictAt(constraints.families, i));
  });
  return crossed;
}

/** Rows of an infeasible model that cannot hold together. Its first rows must be the user's. */
export async function conflictingRows(run: Run, model: LinearModel): Promise<Conflict[]> {
  const { signal, timeLimit = Infinity } = run.limits;
  const { constraints } = run.problem;
  run.report("finding the rows in conflict");
  const rows = await findConflict(run.options.solver, model, {
    signal,
    timeLimit: Math.min(timeLimit, CONFLICT_SECONDS),
  });
  return (rows ?? []).filter((i) => i < constraints.lower.length).map((i) => conflictAt(constraints.families, i));
}
