import type { LinearModel, Rows } from "./linear-model.js";
import { SolverError } from "./solver-error.js";

export const labelOf = (kind: "row" | "column", names: Rows["names"], index: number): string =>
  `${kind} ${names?.[index] ?? index}`;

/** Refuses arrays that do not fit together, NaN anywhere, and infinity anywhere but in a bound. */
export function validateModel(model: LinearModel): void {
  const { lower, upper, cost, integer, names } = model.columns;
  const count = lower.length;
  if (upper.length !== count || cost.length !== count || integer.length !== count)
    throw new SolverError("The arrays of the model's columns differ in length");
  if (!Number.isFinite(model.objectiveConstant))
    throw new SolverError(`The objective's constant is ${model.objectiveConstant}, but must be finite`);
  for (let j = 0; j < count; j++) {
    if (Number.isNaN(lower[j]) || Number.isNaN(upper[j]))
      throw new SolverError(`A bound of ${labelOf("column", names, j)} is NaN`);
    if (!Number.isFinite(cost[j]))
      throw new SolverError(`The cost of ${labelOf("column", names, j)} is ${cost[j]}, but must be finite`);
  }
  validateRows(model.rows, count, names);
  model.sets.forEach(({ columns }, index) => {
    if (columns.some((j) => !(Number.isInteger(j) && j >= 0 && j < count)) || new Set(columns).size < columns.length)
      throw new SolverError(`SOS set ${index} repeats a column, or names one that the model lacks`);
  });
}

export function validateRows(rows: Rows, columnCount: number, columnNames?: Rows["names"]): void {
  const { lower, upper, start, column, coefficient, names } = rows;
  const count = lower.length;
  const entries = Math.min(column.length, coefficient.length);
  if (upper.length !== count || start.length !== count + 1 || start[0] !== 0 || start[count] > entries)
    throw new SolverError("The arrays of the model's rows do not fit together");
  for (let i = 0; i < count; i++) {
    if (start[i + 1] < start[i])
      throw new SolverError(`The entries of ${labelOf("row", names, i)} end before they start`);
    if (Number.isNaN(lower[i]) || Number.isNaN(upper[i]))
      throw new SolverError(`A bound of ${labelOf("row", names, i)} is NaN`);
    for (let k = start[i]; k < start[i + 1]; k++) {
      if (column[k] < 0 || column[k] >= columnCount)
        throw new SolverError(`The model has no column ${column[k]}, which ${labelOf("row", names, i)} uses`);
      if (!Number.isFinite(coefficient[k]))
        throw new SolverError(
          `The coefficient of ${labelOf("column", columnNames, column[k])} in ${labelOf("row", names, i)} ` +
            `is ${coefficient[k]}, but must be finite`,
        );
    }
  }
}
