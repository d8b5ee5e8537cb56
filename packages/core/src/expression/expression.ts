import type { TrueFunction } from "../function/true-function.js";
import type { Place } from "../input-error.js";

export type UnaryName = "exp" | "log" | "log10" | "sqrt" | "sin" | "cos" | "tan" | "atan" | "abs";

/**
 * A formula as plain data. A variable's `index` is its number in a problem, or 0 and 1 for the arguments in the body
 * of a function. A sum is flat, `constant + Σ coefficients[k] · terms[k]`, and carries differences and signs too.
 */
export type Expression = { readonly place?: Place } & (
  | { readonly kind: "constant"; readonly value: number }
  | { readonly kind: "variable"; readonly index: number }
  | {
      readonly kind: "sum";
      readonly constant: number;
      readonly coefficients: readonly number[];
      readonly terms: readonly Expression[];
    }
  | { readonly kind: "product" | "quotient" | "power"; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "unary"; readonly name: UnaryName; readonly operand: Expression }
  | { readonly kind: "min" | "max"; readonly operands: readonly Expression[] }
  | { readonly kind: "call"; readonly callee: TrueFunction; readonly operands: readonly Expression[] }
);
