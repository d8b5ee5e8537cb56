import { type LinearModel, writtenNames } from "@facetwise/milp";

/**
 * The text solution has eight digits, so the values come from the binary one: two 32-bit counts, then doubles for the
 * objective, the rows' activities and duals, and the columns' values and reduced costs. The file may have one more
 * column than the model, for the objective's constant.
 */
export function readSolution(
  file: Buffer,
  model: LinearModel,
): { values: Float64Array; duals: Float64Array } | undefined {
  if (file.length < 16 || file.length % 8 !== 0) return undefined;
  const { buffer } = new Uint8Array(file);
  const [rows, columns] = new Int32Array(buffer, 0, 2);
  const numbers = new Float64Array(buffer, 16);
  if (numbers.length !== 2 * (rows + columns) || columns < model.columns.cost.length) return undefined;
  const duals = new Float64Array(model.rows.lower.length);
  writtenRows(model).forEach((row, i) => (duals[row] += numbers[rows + i]));
  return { values: numbers.slice(2 * rows, 2 * rows + model.columns.cost.length), duals };
}

/** The model's row behind each of cbc's. The file may hold a ranged row as two, and cbc drops the free ones. */
function writtenRows(model: LinearModel): number[] {
  const { lower, upper } = model.rows;
  return [...writtenNames(model, "mps")]
    .filter(({ kind, index }) => kind === "row" && (lower[index] > -Infinity || upper[index] < Infinity))
    .map(({ index }) => index);
}
