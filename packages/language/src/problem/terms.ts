import type { Expression, Place } from "@facetwise/core";
import { operandsOf } from "@facetwise/core/internal";
import type { Quota } from "../quota.js";

/** The memory of a node and its coefficient, in the values that `Quota` counts. */
const NODE = 10;

/** What a formula is added into: a row, or an operand of a nonlinear node. */
export interface Sum {
  constant: number;
  addVariable(index: number, coefficient: number): void;
  addTerm(term: Expression, coefficient: number): void;
}

function holdsCall(expression: Expression): boolean {
  return expression.kind === "call" || operandsOf(expression).some(holdsCall);
}

/** A flat sum, in the order that it was written. */
export class Terms implements Sum {
  constant = 0;
  terms: Expression[] = [];
  coefficients: number[] = [];

  constructor(
    private readonly quota: Quota,
    readonly place: Place,
  ) {}

  addVariable(index: number, coefficient: number): void {
    if (coefficient !== 0) this.addTerm({ kind: "variable", index }, coefficient);
  }

  /** A term times 0 is dropped, unless it holds a call, which still confines its arguments. */
  addTerm(term: Expression, coefficient: number): void {
    if (coefficient === 0 && !holdsCall(term)) return;
    this.quota.keep(NODE, this.place);
    if (this.terms.length > 0) {
      this.terms.push(term);
      this.coefficients.push(coefficient + 0);
      return;
    }
    // Most operands have one term, and a push would make room for seventeen.
    this.terms = [term];
    this.coefficients = [coefficient + 0];
  }

  get isConstant(): boolean {
    return this.terms.length === 0;
  }

  /** Whether this is just a number times a term. */
  get isMultiple(): boolean {
    return this.terms.length === 1 && this.constant === 0;
  }

  addTo(sum: Sum, factor: number): void {
    if (this.constant !== 0) sum.constant += factor * this.constant;
    this.terms.forEach((term, k) => {
      if (term.kind === "variable") sum.addVariable(term.index, factor * this.coefficients[k]);
      else sum.addTerm(term, factor * this.coefficients[k]);
    });
  }

  toSum(place = this.place): Expression {
    return {
      kind: "sum",
      constant: this.constant + 0,
      coefficients: this.coefficients.slice(),
      terms: this.terms.slice(),
      place,
    };
  }

  /** The plainest node that has this value. */
  toExpression(place = this.place): Expression {
    if (this.isConstant) return { kind: "constant", value: this.constant + 0, place };
    return this.isMultiple && this.coefficients[0] === 1 ? this.terms[0] : this.toSum(place);
  }
}
