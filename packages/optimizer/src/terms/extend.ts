import { compile } from "@facetwise/core/internal";
import { clamp } from "../bounds/box.js";
import type { LinearForm, SplitProblem, Term } from "./term.js";

/** The term's arguments at a point, moved into its domain. */
export function argumentsAt({ arguments: operands, function: f }: Term, columns: ArrayLike<number>): number[] {
  return operands.map((column, axis) => clamp(columns[column], f.axes[axis].lower, f.axes[axis].upper));
}

export const isOn = (term: Term, columns: ArrayLike<number>): boolean =>
  term.switch === null || columns[term.switch] > 0.5;

export function valueOfForm({ constant, coefficients }: LinearForm, columns: ArrayLike<number>): number {
  let total = constant;
  for (const [j, coefficient] of coefficients) total += coefficient * columns[j];
  return total;
}

/** Gives every column its true value, from the values of the user's variables. */
export function extendPoint(
  { problem, definitions }: Pick<SplitProblem, "problem" | "definitions">,
  values: ArrayLike<number>,
): Float64Array {
  const count = problem.variables.lower.length;
  const columns = new Float64Array(count + definitions.length);
  for (let j = 0; j < count; j++) columns[j] = values[j];
  definitions.forEach((definition, k) => {
    if ("form" in definition) columns[count + k] = valueOfForm(definition.form, columns);
    else if (isOn(definition.term, columns)) {
      const [x, y = 0] = argumentsAt(definition.term, columns);
      columns[count + k] = compile(definition.term.function).value(x, y);
    }
  });
  return columns;
}
