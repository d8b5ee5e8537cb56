import { type Surface, type TrueFunction } from "@facetwise/core";
import { TrueValues } from "./check/true-value.js";
import type { FunctionUse, OperatingPoint } from "./result.js";
import { argumentsAt, isOn } from "./terms/extend.js";
import { argumentLabel } from "./terms/labels.js";
import type { SplitProblem, Term } from "./terms/term.js";

/**
 * Where a solution uses each function. `columns` holds a value for every column of the split. With a surface, the
 * approximation reported is the value of the term's own column.
 */
export function functionUses(
  split: SplitProblem,
  terms: readonly (Term & { readonly boxed: TrueFunction })[],
  columns: ArrayLike<number> | null,
  surfaceOf: (boxed: TrueFunction) => Surface | null = () => null,
): FunctionUse[] {
  const uses = new Map<TrueFunction, FunctionUse & { points: OperatingPoint[] }>();
  const truth = new TrueValues(split.problem.variables, columns ?? []);
  for (const term of terms) {
    if (term.shape === "switched") continue;
    const { boxed } = term;
    if (!uses.has(boxed)) uses.set(boxed, { function: boxed, surface: surfaceOf(boxed), points: [] });
    if (!columns || !isOn(term, columns)) continue;
    const { surface, points } = uses.get(boxed)!;
    const at = argumentsAt(term, columns);
    const approximation = surface ? columns[term.value] : null;
    points.push({ label: argumentLabel(split, term), at, value: truth.call(boxed, at), approximation });
  }
  return [...uses.values()];
}
