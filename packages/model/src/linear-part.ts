import type { Expression } from "@facetwise/core";

export interface SplitSum {
  readonly constant: number;
  /** The coefficient of each variable. */
  readonly linear: ReadonlyMap<number, number>;
  readonly nonlinear?: Expression;
}

/** Parts a flat sum into its constant, its variables and the rest. */
export function splitLinearPart(expression: Expression): SplitSum {
  if (expression.kind === "constant") return { constant: expression.value, linear: new Map() };
  const whole = expression.kind === "sum" ? expression : { constant: 0, coefficients: [1], terms: [expression] };
  const linear = new Map<number, number>();
  const [coefficients, terms]: [number[], Expression[]] = [[], []];
  whole.terms.forEach((term, k) => {
    if (term.kind === "variable") linear.set(term.index, (linear.get(term.index) ?? 0) + whole.coefficients[k]);
    else {
      coefficients.push(whole.coefficients[k]);
      terms.push(term);
    }
  });
  for (const [variable, coefficient] of linear) if (coefficient === 0) linear.delete(variable);
  const nonlinear: Expression | undefined =
    terms.length > 0 ? { kind: "sum", constant: 0, coefficients, terms } : undefined;
  return { constant: whole.constant, linear, nonlinear };
}
