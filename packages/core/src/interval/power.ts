import type { Definedness } from "../function/evaluator.js";
import { divideIntervals, setInterval, undefinedInterval } from "./arithmetic.js";
import { TINY, libraryDown, libraryUp, multiplyDown, multiplyUp } from "./rounding.js";

/** Whole exponents up to this are done by squaring, which is faster than `Math.pow` and keeps exact results. */
const LARGEST_SQUARED = 64;

/** NaN where the power is undefined, as at 0 to a negative exponent. */
export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (exponent < 0 && base === 0) return NaN;
  if (!Number.isInteger(exponent) || Math.abs(exponent) > LARGEST_SQUARED) return Math.pow(base, exponent);
  let result = Number.isNaN(base) ? NaN : 1;
  for (let bits = Math.abs(exponent), square = base; bits > 0; bits >>= 1, square *= square)
    if (bits & 1) result *= square;
  return exponent < 0 ? 1 / result : result;
}

/** A bound on the power of a base that is not negative: an upper one if `upwards`, or else a lower one. */
function roundedPower(base: number, exponent: number, upwards: boolean): number {
  if (base === 1 || exponent === 0) return 1;
  if (Number.isInteger(exponent) && exponent > 0 && exponent <= LARGEST_SQUARED) {
    let result = 1;
    for (let bits = exponent, square = base; ;) {
      if (bits & 1)
        result = result === 1 ? square : upwards ? multiplyUp(result, square) : multiplyDown(result, square);
      if ((bits >>= 1) === 0) return result;
      square = upwards ? multiplyUp(square, square) : multiplyDown(square, square);
    }
  }
  const result = Math.pow(base, exponent);
  if (result < TINY) return upwards && base !== 0 ? 2 * TINY : 0;
  return upwards ? libraryUp(result) : libraryDown(result);
}

function wholePower(a0: number, a1: number, exponent: number, out: Float64Array, at: number): Definedness {
  const size = Math.abs(exponent);
  if (size % 2 === 0) {
    out[at] = roundedPower(a0 > 0 ? a0 : a1 < 0 ? -a1 : 0, size, false);
    out[at + 1] = roundedPower(Math.max(-a0, a1), size, true);
  } else {
    out[at] = a0 >= 0 ? roundedPower(a0, size, false) : -roundedPower(-a0, size, true);
    out[at + 1] = a1 >= 0 ? roundedPower(a1, size, true) : -roundedPower(-a1, size, false);
  }
  return exponent >= 0 ? "everywhere" : divideIntervals(1, 1, out[at], out[at + 1], out, at);
}

/** For bases that are not negative. The power is monotone in each argument, so its extremes lie at corners. */
function cornerPower(a0: number, a1: number, b0: number, b1: number, out: Float64Array, at: number): void {
  let lower = Infinity;
  let upper = 0;
  for (let end = b0 === b1 ? 1 : 0; end < 2; end++) {
    const exponent = end === 0 ? b0 : b1;
    lower = Math.min(lower, roundedPower(exponent > 0 ? a0 : a1, exponent, false));
    upper = Math.max(upper, roundedPower(exponent > 0 ? a1 : a0, exponent, true));
  }
  setInterval(lower, upper, out, at);
}

/** [a0, a1] to the power [b0, b1]. A negative base is defined for whole exponents alone, and 0⁰ is 1. */
export function powerIntervals(a0: number, a1: number, b0: number, b1: number, out: Float64Array, at = 0): Definedness {
  if (b0 === b1 && Number.isInteger(b0)) return wholePower(a0, a1, b0, out, at);
  if (a0 < 0 && Math.ceil(b0) <= b1) {
    cornerPower(a1 < 0 ? -a1 : 0, Math.max(-a0, a1), b0, b1, out, at);
    out[at] = -out[at + 1];
    return "doubtful";
  }
  if (a1 < 0 || (a1 === 0 && b1 < 0)) return undefinedInterval(out, at);
  cornerPower(Math.max(a0, 0), Math.max(a1, 0), b0, b1, out, at);
  return a0 > 0 || (a0 === 0 && b0 >= 0) ? "everywhere" : "doubtful";
}
