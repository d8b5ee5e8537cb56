/*
 * Arithmetic on intervals [a0, a1] and [b0, b1], whose ends may be infinite. Each operation writes to out[at] and
 * out[at + 1] an interval that holds its result wherever that is defined, and the whole line if it is nowhere.
 */
import type { Definedness } from "../function/evaluator.js";
import { addDown, addUp, divideDown, divideUp, multiplyDown, multiplyUp } from "./rounding.js";

export function setInterval(lower: number, upper: number, out: Float64Array, at = 0): void {
  out[at] = lower;
  out[at + 1] = upper;
}

export function undefinedInterval(out: Float64Array, at = 0): Definedness {
  setInterval(-Infinity, Infinity, out, at);
  return "nowhere";
}

export function addIntervals(a0: number, a1: number, b0: number, b1: number, out: Float64Array, at = 0): void {
  out[at] = addDown(a0, b0);
  out[at + 1] = addUp(a1, b1);
}

export function multiplyIntervals(a0: number, a1: number, b0: number, b1: number, out: Float64Array, at = 0): void {
  if (a0 >= 0) {
    out[at] = multiplyDown(b0 >= 0 ? a0 : a1, b0);
    out[at + 1] = multiplyUp(b1 >= 0 ? a1 : a0, b1);
  } else if (a1 <= 0) {
    out[at] = multiplyDown(b1 >= 0 ? a0 : a1, b1);
    out[at + 1] = multiplyUp(b0 >= 0 ? a1 : a0, b0);
  } else {
    out[at] = Math.min(multiplyDown(a0, b1), multiplyDown(a1, b0));
    out[at + 1] = Math.max(multiplyUp(a0, b0), multiplyUp(a1, b1));
  }
}

/** A divisor that ends at zero gives a half-line: 1 / [0, 2] is [0.5, ∞]. */
export function divideIntervals(
  a0: number,
  a1: number,
  b0: number,
  b1: number,
  out: Float64Array,
  at = 0,
): Definedness {
  if (b0 === 0 && b1 === 0) return undefinedInterval(out, at);
  if (b0 < 0 && b1 <= 0) return divideIntervals(-a1, -a0, -b1, -b0, out, at);
  if (b0 >= 0) {
    out[at] = divideDown(a0, a0 >= 0 ? b1 : b0);
    out[at + 1] = divideUp(a1, a1 >= 0 ? b0 : b1);
  } else if (a0 === 0 && a1 === 0) setInterval(0, 0, out, at);
  else setInterval(-Infinity, Infinity, out, at);
  return b0 > 0 ? "everywhere" : "doubtful";
}

export function minIntervals(a0: number, a1: number, b0: number, b1: number, out: Float64Array, at = 0): void {
  setInterval(Math.min(a0, b0), Math.min(a1, b1), out, at);
}

export function maxIntervals(a0: number, a1: number, b0: number, b1: number, out: Float64Array, at = 0): void {
  setInterval(Math.max(a0, b0), Math.max(a1, b1), out, at);
}
