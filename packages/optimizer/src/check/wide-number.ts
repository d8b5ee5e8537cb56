/** sign · exp(log), for a number too large or too small for a double, such as exp(1000) in log(1 + exp(1000)). */
interface Wide {
  readonly sign: number;
  readonly log: number;
}

/** Each operation is that of the doubles, unless this overflows or underflows. */
export type Real = number | Wide;

const LARGEST_LOG = 690;

const isOrdinary = (value: number): boolean => Math.abs(value) > 1e-300 && Math.abs(value) < Infinity;
const signOf = (a: Real): number => (typeof a === "number" ? Math.sign(a) : a.sign);
const logOf = (a: Real): number => (typeof a === "number" ? Math.log(Math.abs(a)) : a.log);

function fromLog(sign: number, log: number): Real {
  return Math.abs(log) > LARGEST_LOG && Number.isFinite(sign * log) ? { sign, log } : sign * Math.exp(log);
}

export const toDouble = (a: Real): number => (typeof a === "number" ? a : a.sign * Math.exp(a.log));
export const isFiniteReal = (a: Real): boolean => typeof a !== "number" || Number.isFinite(a);
export const exp = (a: Real): Real => fromLog(1, toDouble(a));
export const log = (a: Real): number => (signOf(a) < 0 ? NaN : logOf(a));
export const abs = (a: Real): Real => (typeof a === "number" ? Math.abs(a) : { sign: 1, log: a.log });

export function add(a: Real, b: Real): Real {
  if (typeof a === "number" && typeof b === "number") return a + b;
  if (!isFiniteReal(a) || !isFiniteReal(b)) return isFiniteReal(a) ? b : a;
  const [large, small] = logOf(a) > logOf(b) ? [a, b] : [b, a];
  const share = signOf(a) * signOf(b) * Math.exp(logOf(small) - logOf(large));
  return 1 + share === 1 ? large : fromLog(signOf(large), logOf(large) + Math.log1p(share));
}

export function multiply(a: Real, b: Real): Real {
  if (typeof a === "number" && typeof b === "number" && (a === 0 || b === 0 || isOrdinary(a * b))) return a * b;
  return fromLog(signOf(a) * signOf(b), logOf(a) + logOf(b));
}

export function divide(a: Real, b: Real): Real {
  if (typeof a === "number" && typeof b === "number" && isOrdinary(a / b)) return a / b;
  return fromLog(signOf(a) * signOf(b), logOf(a) - logOf(b));
}

export function power(base: Real, exponent: number): Real {
  if (typeof base === "number" && (base === 0 || isOrdinary(base ** exponent))) return base ** exponent;
  return fromLog(signOf(base) ** exponent, exponent * logOf(base));
}

export const isLess = (a: Real, b: Real): boolean => signOf(add(a, multiply(-1, b))) < 0;
