import type { LinearModel } from "@facetwise/milp";
import { findConflict } from "@facetwise/milp/internal";
import { type Family, type Problem, familyOf, nameOf } from "@facetwise/model";
import type { Conflict } from "./result.js";
import type { Run } from "./run.js";

/** Naming the rows in conflict is a courtesy, so it gets no more than this many seconds. */
export const CONFLICT_SECONDS = 5;

export function conflictAt(families: readonly Family[], index: number): Conflict {
  return { name: nameOf(families, index), place: familyOf(families, index).place };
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
