import type { Expression } from "@facetwise/core";
import { operandsOf } from "@facetwise/core/internal";

/** What an expression multiplies, without its divisors and constant weights. It is 0 only where one of these is. */
export function factorsOf(expression: Expression): Expression[] {
  const factors: Expression[] = [];
  for (const pending = [expression]; pending.length > 0;) {
    const part = pending.pop()!;
    if (part.kind === "product") pending.push(part.left, part.right);
    else if (part.kind === "quotient" || (part.kind === "power" && isCount(part.right))) pending.push(part.left);
    else if (part.kind === "sum" && part.terms.length === 1 && part.constant === 0) pending.push(part.terms[0]);
    else factors.push(part);
  }
  return factors;
}

const isCount = (exponent: Expression): boolean =>
  exponent.kind === "constant" && Number.isInteger(exponent.value) && exponent.value > 0;

/** The numbers of the variables in an expression, in order. */
export function variablesOf(expression: Expression): number[] {
  const parts = new Set([expression]);
  const found = new Set<number>();
  for (const part of parts) {
    if (part.kind === "variable") found.add(part.index);
    for (const operand of operandsOf(part)) parts.add(operand);
  }
  return [...found].sort((a, b) => a - b);
}

/** Whether both are the same kind of function of the same variables, as 1 − x and 2 x − 2 are. */
export function areAlike(a: Expression, b: Expression): boolean {
  const key = (part: Expression): string =>
    `${part.kind === "unary" ? part.name : part.kind} ${variablesOf(part).join()}`;
  return key(a) === key(b);
}
