import type { LinearModel, SosSet } from "./linear-model.js";

export interface SolutionCheck {
  /** Whether `violation` is within the tolerance. */
  readonly feasible: boolean;
  readonly objective: number;
  /** The worst breach. That of a row is divided by max(1, its largest term), that of a bound by max(1, |value|). */
  readonly violation: number;
  /** Where it is: `index` numbers a row, a column or a set. Null when nothing is breached. */
  readonly worst: { readonly kind: "row" | "bound" | "integer" | "set"; readonly index: number } | null;
}

/** Measures a point against a model by plain arithmetic, trusting no solver. */
export function checkSolution(model: LinearModel, values: ArrayLike<number>, tolerance = 1e-6): SolutionCheck {
  const { columns, rows } = model;
  if (values.length !== columns.lower.length)
    throw new RangeError(`The model has ${columns.lower.length} columns, but the solution has ${values.length} values`);
  let violation = 0;
  let worst: SolutionCheck["worst"] = null;
  const note = (breach: number, kind: "row" | "bound" | "integer" | "set", index: number): void => {
    const size = Number.isNaN(breach) ? Infinity : breach;
    if (size > violation) [violation, worst] = [size, { kind, index }];
  };

  let objective = model.objectiveConstant;
  for (let j = 0; j < values.length; j++) {
    const value = values[j];
    objective += columns.cost[j] * value;
    note(Math.max(0, columns.lower[j] - value, value - columns.upper[j]) / Math.max(1, Math.abs(value)), "bound", j);
    if (columns.integer[j]) note(Math.abs(value - Math.round(value)), "integer", j);
  }
  for (let i = 0; i < rows.lower.length; i++) {
    let activity = 0;
    let largest = 1;
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
      const term = rows.coefficient[k] * values[rows.column[k]];
      activity += term;
      largest = Math.max(largest, Math.abs(term));
    }
    note(Math.max(0, rows.lower[i] - activity, activity - rows.upper[i]) / largest, "row", i);
  }
  model.sets.forEach((set, index) => note(breachOfSet(set, values), "set", index));
  return { feasible: violation <= tolerance, objective, violation, worst };
}

/** The largest value outside the run of `type` neighbours that holds the most. */
function breachOfSet({ type, columns }: SosSet, values: ArrayLike<number>): number {
  const sizes = columns.map((column) => Math.abs(values[column]));
  const held = (k: number): number => sizes[k] + (type === 2 ? (sizes[k + 1] ?? 0) : 0);
  let first = 0;
  for (let k = 1; k < sizes.length; k++) if (held(k) > held(first)) first = k;
  return sizes.reduce((most, size, k) => (k >= first && k < first + type ? most : Math.max(most, size)), 0);
}
