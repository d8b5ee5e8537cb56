import { InputError, type Expression, type Place } from "@facetwise/core";
import { Terms, type Sum } from "../problem/terms.js";
import type { Quota } from "../quota.js";
import type { Formula } from "./compiled.js";
import { checkCoefficient, operate, raise } from "./operations.js";

// Builds nonlinear nodes. Whether an operand holds a variable is known only now, for `if t > 1 then x[t-1]` may not.

/** Up to this many factors keep their written, left-to-right shape. More are paired off, so that the tree stays shallow. */
const LONGEST_WRITTEN_PRODUCT = 32;

/** The operand of `min` or `max`, whose constant may be infinite. */
export function extremeOperand(quota: Quota, add: Formula, place: Place): Terms {
  const terms = new Terms(quota, place);
  add(terms, 1);
  return terms;
}

export function termsOf(quota: Quota, add: Formula, place: Place): Terms {
  const terms = extremeOperand(quota, add, place);
  if (Number.isFinite(terms.constant)) return terms;
  throw new InputError("this operand is infinite", "Infinity can only be a bound. Use a finite number.", place);
}

export function addNode(sum: Sum, node: Expression & { place: Place }, factor: number): void {
  checkCoefficient(factor, node.place);
  sum.addTerm(node, factor);
}

export interface Factor {
  readonly terms: Terms;
  readonly divides: boolean;
}

function balancedProduct(factors: readonly Expression[], place: Place): Expression {
  if (factors.length <= 1) return factors[0] ?? { kind: "constant", value: 1, place };
  const half = factors.length >> 1;
  const [left, right] = [factors.slice(0, half), factors.slice(half)].map((part) => balancedProduct(part, place));
  return { kind: "product", left, right, place };
}

/** Numbers fold into the coefficient. The other factors stay as they are written, unexpanded. */
export function addProduct(sum: Sum, factors: readonly Factor[], coefficient: number, place: Place): void {
  const varying = factors.filter(({ terms }) => !terms.isConstant);
  const scale = (value: number, { divides, terms }: Factor): void => {
    coefficient = operate(divides ? "/" : "*", coefficient, value, terms.place);
  };
  for (const factor of factors) if (factor.terms.isConstant) scale(factor.terms.constant, factor);
  checkCoefficient(coefficient, place);
  if (varying.length === 0) sum.constant += coefficient;
  else if (varying.length === 1 && !varying[0].divides) varying[0].terms.addTo(sum, coefficient);
  else {
    const nodes = varying.map((factor) => {
      if (!factor.terms.isMultiple) return factor.terms.toSum();
      scale(factor.terms.coefficients[0], factor);
      return factor.terms.terms[0];
    });
    let product: Expression | undefined;
    if (nodes.length > LONGEST_WRITTEN_PRODUCT) {
      const [above, below] = [false, true].map((divides) => nodes.filter((_, k) => varying[k].divides === divides));
      product = balancedProduct(above, place);
      if (below.length > 0) product = { kind: "quotient", left: product, right: balancedProduct(below, place), place };
    } else
      nodes.forEach((right, k) => {
        if (varying[k].divides)
          product = { kind: "quotient", left: product ?? { kind: "constant", value: 1, place }, right, place };
        else product = product ? { kind: "product", left: product, right, place } : right;
      });
    sum.addTerm(product!, coefficient);
  }
}

export function addPower(sum: Sum, base: Terms, exponent: Terms, factor: number, place: Place): void {
  if (base.isConstant && exponent.isConstant) sum.constant += factor * raise(base.constant, exponent.constant, place);
  else if (exponent.isConstant && (exponent.constant === 0 || exponent.constant === 1)) {
    // These two come up in every polynomial that is written as a sum over its degrees.
    checkCoefficient(factor, place);
    base.addTo(sum, factor * exponent.constant);
    sum.constant += factor * (1 - exponent.constant);
  } else addNode(sum, { kind: "power", left: base.toExpression(), right: exponent.toExpression(), place }, factor);
}

export function addExtreme(
  sum: Sum,
  kind: "min" | "max",
  operands: readonly Terms[],
  factor: number,
  place: Place,
): void {
  const varying = operands.filter((terms) => !terms.isConstant);
  // An infinite constant on the losing side, such as a capacity left unlimited, drops out.
  const neutral = kind === "min" ? Infinity : -Infinity;
  let constant: Terms | undefined;
  for (const terms of operands)
    if (terms.isConstant && (!constant || Math[kind](constant.constant, terms.constant) !== constant.constant))
      constant = terms;
  if (constant && (constant.constant === -neutral || varying.length === 0)) return constant.addTo(sum, factor);
  if (!varying.every((terms) => Number.isFinite(terms.constant))) checkCoefficient(Infinity, place);
  if (constant && constant.constant !== neutral) varying.push(constant);
  checkCoefficient(factor, place);
  if (varying.length === 1) varying[0].addTo(sum, factor);
  else sum.addTerm({ kind, operands: varying.map((terms) => terms.toExpression(place)), place }, factor);
}
