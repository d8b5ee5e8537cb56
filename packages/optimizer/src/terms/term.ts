import type { Place, TrueFunction } from "@facetwise/core";
import type { LinearModel } from "@facetwise/milp";
import type { Problem } from "@facetwise/model";

/** Which way the model would like a term's value to err. Only that side of the function needs rows. */
export type Pushed = "up" | "down" | "both";

/**
 * - `call`: of a declared function.
 * - `switched`: a binary times a column, which linear rows state exactly. Its function is x − shift.
 * - `product`, `square`, `quotient`: x·y, x² and x/y, which have closed forms.
 * - `formula`: any other expression.
 */
export type Shape = "call" | "switched" | "product" | "square" | "quotient" | "formula";

/** value = switch · function(arguments), on columns. While the switch is on, the axes confine the arguments. */
export interface Term {
  readonly shape: Shape;
  /** Terms that differ only in their arguments share this object. Its axes may be infinite. */
  readonly function: TrueFunction;
  readonly arguments: readonly number[];
  readonly switch: number | null;
  readonly value: number;
  readonly place: Place | undefined;
}

/** constant + Σ coefficient · column. */
export interface LinearForm {
  constant: number;
  readonly coefficients: Map<number, number>;
}

/** How a column that the split added follows from earlier ones. */
export type Definition = { readonly term: Term } | { readonly column: number; readonly form: LinearForm };

/** A problem as linear rows and terms. The user's variables and rows come first, under their own numbers. */
export interface SplitProblem {
  readonly problem: Problem;
  readonly model: LinearModel;
  readonly terms: readonly Term[];
  /** For each added column, in order. */
  readonly definitions: readonly Definition[];
}
