import { InputError, type UnaryName } from "@facetwise/core";
import { Formula, type Operand } from "./formula.js";

/** A number as a formula, to start a chain with: `constant(1).over(x)`. */
export function constant(value: number): Formula {
  return Formula.from(value);
}

/** The sum of the operands, or of one term for each member. */
export function sum(operands: Iterable<Operand>): Formula;
export function sum<Member>(members: Iterable<Member>, termOf: (member: Member) => Operand): Formula;
export function sum<Member>(members: Iterable<Member>, termOf?: (member: Member) => Operand): Formula {
  if (typeof members?.[Symbol.iterator] !== "function")
    throw new InputError("sum takes a list", "Write sum([x, y]), or sum(members, (member) => term).");
  return Formula.sum(Array.from(members, (member) => [1, termOf ? termOf(member) : (member as Operand)]));
}

function unary(name: UnaryName): (operand: Operand) => Formula {
  return (given) => Formula.apply(name, [given], ([operand]) => ({ kind: "unary", name, operand }));
}

function extreme(kind: "min" | "max"): (first: Operand, ...others: Operand[]) => Formula {
  return (first, ...others) => Formula.apply(kind, [first, ...others], (operands) => ({ kind, operands }));
}

export const exp = unary("exp");
export const log = unary("log");
export const log10 = unary("log10");
export const sqrt = unary("sqrt");
export const sin = unary("sin");
export const cos = unary("cos");
export const tan = unary("tan");
export const atan = unary("atan");
export const abs = unary("abs");
export const min = extreme("min");
export const max = extreme("max");
