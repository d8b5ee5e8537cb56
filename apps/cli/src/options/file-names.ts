// What a file's name says of its kind. It serves only to explain a slip: any other name is taken as it is given.
import { InputError } from "@facetwise/core";

export const isModelName = (file: string): boolean => /\.(fw|mod)$/i.test(file);
export const isDataName = (file: string): boolean => /\.dat$/i.test(file);
export const isTableName = (file: string): boolean => /\.(csv|tsv|xlsx?)$/i.test(file);

/** An output under such a name would hold another format than its name says. */
export function checkOutputName(option: string, path: string): void {
  if (path === "-") throw new InputError(`${option} cannot be standard output`, "Name a file.");
  const ending = /\.(xlsx?|ods|json|pdf|png|svg)$/i.exec(path)?.[0];
  if (ending)
    throw new InputError(
      `${option} writes no ${ending} file`,
      "Variables and names are saved as .csv, a report as .html, and a MILP as .lp or .mps. --json prints JSON.",
    );
}

/** A file in the wrong place would be read as what it is not, and get a message about its syntax. */
export function checkFileKinds(model: string, data: readonly string[]): void {
  const table = [model, ...data].find(isTableName);
  if (table)
    throw new InputError(
      `${table} is a table, and neither a model nor a data file`,
      `A model reads it by name, as in: function f(x, y) from "${table}"; To look at it: facetwise approx --table ${table}`,
    );
  const misplaced = isDataName(model) && data.find(isModelName);
  if (misplaced)
    throw new InputError(`the data file ${model} comes before the model ${misplaced}`, "Name the model first.");
}
