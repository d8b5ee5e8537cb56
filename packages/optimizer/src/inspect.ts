import type { Place, TrueFunction } from "@facetwise/core";
import { type ModelSize, sizeOf } from "@facetwise/milp";
import type { Problem } from "@facetwise/model";
import { deriveBounds, tidy } from "./bounds/derive.js";
import { linearPart, splitProblem } from "./terms/split.js";

/** The terms that share one function. */
export interface FoundTerms {
  /** Its axes are finite: the declared domain, or the box that the bounds give. An undeclared one is named by its formula. */
  readonly function: TrueFunction;
  /** The entry of the problem's `functions`, or null for an expression that needs no declaration. */
  readonly declared: TrueFunction | null;
  readonly count: number;
  /** How many of them have a switch. */
  readonly switched: number;
  /** Where the first is written. */
  readonly place: Place | undefined;
}

export interface Inspection {
  /** The user's variables and rows, and the coefficients of their linear parts. */
  readonly size: ModelSize;
  readonly terms: readonly FoundTerms[];
  /** Products with a binary, which need no approximation. */
  readonly exactProducts: number;
  /** For each variable, the range that its bounds, the rows and any assumed box leave it. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly warnings: readonly string[];
}

/** Finds a problem's terms and derives its variables' bounds, without solving it. */
export function inspect(problem: Problem): Inspection {
  const split = splitProblem(problem, "surfaces");
  const { box, terms, warnings } = deriveBounds(split);
  const groups = new Map<TrueFunction, FoundTerms>();
  for (const { shape, boxed, function: f, place, switch: on } of terms) {
    if (shape === "switched") continue;
    const group = groups.get(boxed) ?? {
      function: boxed,
      declared: shape === "call" ? f : null,
      count: 0,
      switched: 0,
      place,
    };
    groups.set(boxed, { ...group, count: group.count + 1, switched: group.switched + Number(on !== null) });
  }
  const { variables } = problem;
  const [lower, upper] = [variables.lower.slice(), variables.upper.slice()];
  for (let j = 0; j < lower.length; j++)
    if (box.lower[j] !== lower[j] || box.upper[j] !== upper[j])
      [lower[j], upper[j]] = tidy(box.lower[j], box.upper[j], variables, j);
  const exactProducts = terms.filter(({ shape }) => shape === "switched").length;
  return { size: sizeOf(linearPart(problem)), terms: [...groups.values()], exactProducts, lower, upper, warnings };
}
