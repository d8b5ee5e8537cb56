import { namesOf } from "@facetwise/model";
import type { Result } from "@facetwise/optimizer";
import { cell } from "./csv-cell.js";

/**
 * The lines of a CSV file with one variable a row: its full name and value, its reduced cost where there is one, and
 * then its declaration and each subscript in columns of their own, for filters and pivot tables.
 */
export function* variablesCsv({
  values,
  families,
  reducedCosts,
}: Pick<Result, "values" | "families" | "reducedCosts">): Iterable<string> {
  const widest = families.reduce((most, { dimension }) => Math.max(most, dimension), 0);
  const indexHeaders = Array.from({ length: widest }, (_, k) => `index${k + 1}`);
  const header = ["name", "value", ...(reducedCosts ? ["reduced_cost"] : []), ...(widest ? ["variable"] : [])];
  yield `${[...header, ...indexHeaders].join(",")}\n`;
  if (!values) return;
  const names = namesOf(families);
  for (const { name, first, count, dimension, subscripts } of families)
    for (let member = 0; member < count; member++) {
      const index = first + member;
      let line = `${cell(names[index])},${values[index]}`;
      if (reducedCosts) line += `,${reducedCosts[index]}`;
      if (widest) line += `,${cell(name)}`;
      for (let k = 0; k < widest; k++) line += `,${k < dimension ? cell(subscripts[member * dimension + k]) : ""}`;
      yield `${line}\n`;
    }
}
