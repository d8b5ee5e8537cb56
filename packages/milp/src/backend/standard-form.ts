import type { LinearModel, Rows } from "../linear-model.js";
import { isEmptyRange, mergeRepeats, wholeLower, wholeUpper } from "../rows.js";
import { SolverError } from "../solver-error.js";
import { labelOf } from "../validate-model.js";
import { HUGE_BOUND, conditionRows, costScale } from "./condition-rows.js";

/** A model as an engine sees it, and what is needed to read its answer in the terms of the original. */
export interface StandardForm {
  readonly original: LinearModel;
  readonly model: LinearModel;
  /** It has integers or sets. */
  readonly discrete: boolean;
  /** The objective was multiplied by this. It is negative for a maximization. */
  readonly objectiveScale: number;
  readonly rowScale: Float64Array | null;
  /** A huge finite bound was made infinite, so a ray proves nothing. */
  readonly relaxed: boolean;
  /** See `ConditionedRows`. */
  readonly inexact: boolean;
}

/** Null when a column's or a row's own bounds cannot be met. */
export function standardForm(model: LinearModel): StandardForm | null {
  const { columns } = model;
  const lower = columns.lower.map((bound, j) => (columns.integer[j] ? wholeLower(bound) : bound));
  const upper = columns.upper.map((bound, j) => (columns.integer[j] ? wholeUpper(bound) : bound));
  const merged = mergeRepeats(model.rows, lower.length);
  if (lower.some((bound, j) => isEmptyRange(bound, upper[j])) || hasImpossibleRow(merged)) return null;

  const conditioned = conditionRows(merged, { lower, upper, names: columns.names });
  const rows = { ...conditioned.rows, lower: conditioned.rows.lower.slice(), upper: conditioned.rows.upper.slice() };
  const relaxed = [settleBounds("column", { lower, upper, names: columns.names }), settleBounds("row", rows)];
  const objectiveScale = (model.sense === "maximize" ? -1 : 1) * costScale(columns.cost);
  const sets = model.sets.filter((set) => set.columns.length > set.type);
  return {
    original: model,
    discrete: columns.integer.includes(1) || sets.length > 0,
    model: {
      sense: "minimize",
      objectiveConstant: model.objectiveConstant * objectiveScale,
      columns: { lower, upper, cost: columns.cost.map((cost) => cost * objectiveScale + 0), integer: columns.integer },
      rows: { ...rows, names: undefined },
      sets,
    },
    objectiveScale,
    rowScale: conditioned.scale,
    relaxed: relaxed.includes(true),
    inexact: conditioned.inexact,
  };
}

export function objectiveAt({ model }: StandardForm, values: Float64Array): number {
  return values.reduce((sum, value, j) => sum + model.columns.cost[j] * value, 0) + model.objectiveConstant;
}

/** Whether there is a row that no point can meet, whatever the columns' bounds. */
function hasImpossibleRow({ lower, upper, start }: Rows): boolean {
  return lower.some(
    (bound, i) => isEmptyRange(bound, upper[i]) || (start[i] === start[i + 1] && (bound > 1e-7 || upper[i] < -1e-7)),
  );
}

/** Closes crossings of round-off size and makes huge bounds infinite, in place. Tells whether any was huge. */
function settleBounds(
  kind: "row" | "column",
  { lower, upper, names }: Pick<Rows, "lower" | "upper" | "names">,
): boolean {
  let relaxed = false;
  for (let i = 0; i < lower.length; i++) {
    if (lower[i] >= HUGE_BOUND || upper[i] <= -HUGE_BOUND)
      throw new SolverError(
        `The bounds of ${labelOf(kind, names, i)} force it beyond ±1e20, which solvers take for infinite. ` +
          "Choose larger units.",
      );
    if (lower[i] > upper[i]) lower[i] = upper[i];
    if (lower[i] <= -HUGE_BOUND && lower[i] > -Infinity) [lower[i], relaxed] = [-Infinity, true];
    if (upper[i] >= HUGE_BOUND && upper[i] < Infinity) [upper[i], relaxed] = [Infinity, true];
  }
  return relaxed;
}
