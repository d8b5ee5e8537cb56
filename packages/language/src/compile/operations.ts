import { InputError, type Place } from "@facetwise/core";
import type { ChainOperator } from "../syntax/tree.js";

// Arithmetic on numbers. No result is NaN, and only an infinite operand gives an infinite result.

function divisionByZero(place: Place): InputError {
  return new InputError("division by zero", "Check the data, or leave this case out with a condition.", place);
}

/** Passes a finite result, or one that an infinite operand explains. `written` shows the operation. */
export function checked(result: number, written: string, operands: readonly number[], place: Place): number {
  if (Number.isFinite(result) || (!Number.isNaN(result) && !operands.every(Number.isFinite))) return result;
  const cause = Number.isNaN(result) ? "is undefined" : "is too large to be a number";
  throw new InputError(`${written} ${cause}`, "Check the data, or leave this case out with a condition.", place);
}

export function operate(operator: ChainOperator, a: number, b: number, place: Place): number {
  let result: number;
  if (operator === "*") result = a * b;
  else if (operator === "+") result = a + b;
  else if (operator === "-") result = a - b;
  else if (operator === "less") result = a > b ? a - b : 0;
  else if (operator === "mod") {
    // The remainder takes the sign of the divisor.
    const rest = b === 0 ? a : a % b;
    result = rest === 0 ? 0 : b !== 0 && rest < 0 !== b < 0 ? rest + b : rest;
  } else if (b === 0) throw divisionByZero(place);
  else result = operator === "/" ? a / b : Math.trunc(a / b);
  if (Number.isFinite(result)) return result;
  // glpsol's Infinity is a finite number, so models count on 0 * Infinity being 0.
  if (operator === "*" && (a === 0 || b === 0)) return 0;
  return checked(result, `${a} ${operator} ${b}`, [a, b], place);
}

export function raise(base: number, exponent: number, place: Place): number {
  // The engine's 10 ** -4 is not 0.0001, but one over an exact power is correctly rounded.
  const inverse = exponent < 0 && Number.isInteger(exponent) ? base ** -exponent : NaN;
  const result = Number.isInteger(base) && Number.isInteger(inverse) ? 1 / inverse : base ** exponent;
  if (Number.isFinite(result)) return result;
  if (base === 0) throw divisionByZero(place);
  return checked(result, `${base < 0 ? `(${base})` : base}^${exponent}`, [base, exponent], place);
}

export function checkCoefficient(coefficient: number, place: Place): void {
  if (Number.isFinite(coefficient)) return;
  throw new InputError(
    `this term's coefficient is ${Number.isNaN(coefficient) ? "undefined" : "infinite"}`,
    "Infinity can only be a bound. Use a finite number, or leave this case out with a condition.",
    place,
  );
}
