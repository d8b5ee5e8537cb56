import { type Expression, InputError } from "@facetwise/core";
import { checkLimit, evaluateExpression } from "@facetwise/core/internal";

export type Operand = Formula | number;

/** Whose variables a formula is written in: a problem, or the body of a function. Two never mix. */
export interface Scope {
  readonly description: string;
}

/** lower ≤ formula ≤ upper. */
export interface Relation {
  readonly formula: Formula;
  readonly lower: number;
  readonly upper: number;
}

type Sum = Extract<Expression, { kind: "sum" }>;

/** A sum that is flattened only when it is used, so that a long chain of `plus` costs no more than its length. */
interface OpenSum {
  readonly kind: "open";
  readonly parts: readonly (readonly [coefficient: number, formula: Formula])[];
}

/** A formula in a problem's variables or in a function's arguments. It never changes: each method gives a new one. */
export class Formula {
  private constructor(
    private node: Expression | OpenSum,
    /** @internal */
    readonly scope: Scope | undefined,
    private readonly depth: number,
  ) {}

  /** @internal */
  static variable(index: number, scope: Scope): Formula {
    return new Formula({ kind: "variable", index }, scope, 0);
  }

  /** @internal */
  static from(operand: Operand): Formula {
    if (operand instanceof Formula) return operand;
    if (typeof operand !== "number" || !Number.isFinite(operand))
      throw new InputError(
        `A formula was given ${describe(operand)} where a finite number or a formula belongs`,
        "Look for a missing value in the data. Combine formulas with plus, minus, times and over, not with + - * /.",
      );
    return new Formula({ kind: "constant", value: operand }, undefined, 0);
  }

  /** @internal */
  static sum(parts: readonly (readonly [coefficient: number, operand: Operand])[]): Formula {
    const checked = parts.map(([coefficient, operand]) => [coefficient, Formula.from(operand)] as const);
    const formulas = checked.map(([, formula]) => formula);
    return new Formula({ kind: "open", parts: checked }, sharedScope(formulas), Formula.deepest(formulas));
  }

  /** @internal Applies a nonlinear operation, at once where the operands are constants. */
  static apply(name: string, operands: readonly Operand[], make: (operands: Expression[]) => Expression): Formula {
    const formulas = operands.map(Formula.from);
    const depth = Formula.deepest(formulas) + 1;
    checkLimit(undefined, "nesting", depth, () => `A formula is nested ${depth} deep`);
    const expression = make(formulas.map((formula) => formula.expression));
    const scope = sharedScope(formulas);
    if (scope) return new Formula(expression, scope, depth);
    const value = evaluateExpression(expression, []);
    if (Number.isFinite(value)) return Formula.from(value);
    const given = formulas.map((formula) => formula.constant).join(" and ");
    throw new InputError(`${name} is undefined for ${given}`, "Check the numbers that it is given.");
  }

  private static deepest(formulas: readonly Formula[]): number {
    return formulas.reduce((depth, formula) => Math.max(depth, formula.depth), 0);
  }

  /** The formula as plain data. */
  get expression(): Expression {
    if (this.node.kind === "open") this.node = simplified(this.flattened());
    return this.node;
  }

  plus(other: Operand): Formula {
    return Formula.sum([
      [1, this],
      [1, other],
    ]);
  }

  minus(other: Operand): Formula {
    return Formula.sum([
      [1, this],
      [-1, other],
    ]);
  }

  /** A binary variable times a call is a switch. */
  times(other: Operand): Formula {
    const factor = Formula.from(other);
    if (factor.constant !== undefined) return Formula.sum([[factor.constant, this]]);
    if (this.constant !== undefined) return Formula.sum([[this.constant, factor]]);
    // Constant factors move to the front, where the coefficients of a sum are.
    const [[a, left], [b, right]] = [this.factored(), factor.factored()];
    return Formula.sum([[a * b, Formula.apply("A product", [left, right], pair("product"))]]);
  }

  over(other: Operand): Formula {
    const divisor = Formula.from(other).constant;
    if (divisor === 0) throw new InputError("A formula is divided by 0", "Check the divisor.");
    return divisor === undefined
      ? Formula.apply("A quotient", [this, other], pair("quotient"))
      : this.times(1 / divisor);
  }

  pow(exponent: Operand): Formula {
    return exponent === 1 ? this : Formula.apply("A power", [this, exponent], pair("power"));
  }

  atMost(other: Operand): Relation {
    return { formula: this.minus(other), lower: -Infinity, upper: 0 };
  }

  atLeast(other: Operand): Relation {
    return { formula: this.minus(other), lower: 0, upper: Infinity };
  }

  equals(other: Operand): Relation {
    return { formula: this.minus(other), lower: 0, upper: 0 };
  }

  between(lower: number, upper: number): Relation {
    return { formula: this, lower, upper };
  }

  /** Its value, on the true functions, in a result of `solve`. NaN where the result has no solution. */
  valueIn({ values }: { readonly values: ArrayLike<number> | null }): number {
    return values ? evaluateExpression(this.expression, values) : NaN;
  }

  /** Stops `x + 1`, `x <= 4` and `Math.exp(x)`, which would otherwise give nonsense in silence. */
  valueOf(): never {
    throw new InputError(
      "A formula was used as a JavaScript number",
      "Use its methods, such as plus, times and atMost, and exp, log and the rest from @facetwise/model.",
    );
  }

  private get constant(): number | undefined {
    if (this.scope) return undefined;
    const { expression } = this;
    return expression.kind === "constant" ? expression.value : undefined;
  }

  private factored(): [coefficient: number, rest: Formula] {
    const { expression } = this;
    return expression.kind === "sum" && expression.constant === 0 && expression.terms.length === 1
      ? [expression.coefficients[0], new Formula(expression.terms[0], this.scope, this.depth)]
      : [1, this];
  }

  private flattened(): Sum {
    let constant = 0;
    const [coefficients, terms]: [number[], Expression[]] = [[], []];
    const add = (coefficient: number, term: Expression): void => {
      if (term.kind === "constant") constant += coefficient * term.value;
      else if (term.kind === "sum") {
        constant += coefficient * term.constant;
        term.terms.forEach((inner, k) => add(coefficient * term.coefficients[k], inner));
      } else if (coefficient !== 0) {
        coefficients.push(coefficient);
        terms.push(term);
      }
    };
    const pending: [number, Formula][] = [[1, this]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [factor, { node }] = next;
      if (node.kind !== "open") add(factor, node);
      else for (const [coefficient, part] of node.parts.toReversed()) pending.push([factor * coefficient, part]);
    }
    if (!Number.isFinite(constant) || !coefficients.every(Number.isFinite))
      throw new InputError("A coefficient is too large for a floating-point number", "Use larger units.");
    return { kind: "sum", constant, coefficients, terms };
  }
}

function pair(kind: "product" | "quotient" | "power"): (operands: Expression[]) => Expression {
  return ([left, right]) => ({ kind, left, right });
}

function simplified(sum: Sum): Expression {
  if (sum.terms.length === 0) return { kind: "constant", value: sum.constant };
  return sum.terms.length === 1 && sum.constant === 0 && sum.coefficients[0] === 1 ? sum.terms[0] : sum;
}

function describe(value: unknown): string {
  if (typeof value === "string") return `the text "${value}"`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? (Array.isArray(value) ? "a list" : "an object") : String(value);
}

function sharedScope(formulas: readonly Formula[]): Scope | undefined {
  const scope = formulas.find((formula) => formula.scope)?.scope;
  if (scope) for (const formula of formulas) checkScope(formula, scope);
  return scope;
}

export function checkScope(formula: Formula, scope: Scope): void {
  if (formula.scope && formula.scope !== scope)
    throw new InputError(
      scope.description === formula.scope.description
        ? "A formula mixes the variables of two problems, or the arguments of two functions"
        : `A formula mixes ${scope.description} with ${formula.scope.description}`,
      "Use each variable in its own problem, and hand variables to a function as its arguments.",
    );
}
