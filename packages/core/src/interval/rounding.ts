/*
 * Directed rounding, which JavaScript lacks. The error of a sum or a product is itself a double and can be computed
 * (Knuth's and Dekker's methods), so an exact result stays as it is: 1 − x² at x = 1 is 0, not a little below it.
 * A lower end is never +∞ and an upper end never −∞, so adding ends never gives NaN.
 */

/** The gap between 1 and the next double. */
export const ULP = Number.EPSILON;

/** Below this, products may have underflowed. */
export const TINY = 2 ** -900;

const GROW = 1 + ULP;
const SHRINK = 1 - ULP;
const SPLITTER = 2 ** 27 + 1;

/** At least one double further up. Zero stays zero. */
export function up(value: number): number {
  return value >= 0 ? value * GROW : value === -Infinity ? -Number.MAX_VALUE : value * SHRINK;
}

/** At least one double further down. Zero stays zero. */
export function down(value: number): number {
  return value <= 0 ? value * GROW : value === Infinity ? Number.MAX_VALUE : value * SHRINK;
}

/** The true a + b less the rounded one. NaN after an overflow. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

/** The true a · b less the rounded one. NaN after an overflow. */
export function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

export function addUp(a: number, b: number): number {
  return sumError(a, b) <= 0 ? a + b : up(a + b);
}

export function addDown(a: number, b: number): number {
  return sumError(a, b) >= 0 ? a + b : down(a + b);
}

/** 0 · ∞ is 0, since an infinite end stands for large finite numbers. */
export function multiplyUp(a: number, b: number): number {
  const product = a * b;
  if (Math.abs(product) > TINY) return productError(a, b) <= 0 ? product : up(product);
  return a !== 0 && b !== 0 && a > 0 === b > 0 ? 2 * TINY : 0;
}

export function multiplyDown(a: number, b: number): number {
  return 0 - multiplyUp(-a, b);
}

/** For b ≥ 0, where a zero b stands for small positive numbers. */
export function divideUp(a: number, b: number): number {
  if (a === 0) return 0;
  if (b === 0) return up(a * Infinity);
  if (b === Infinity) return a === Infinity ? a : 0;
  const quotient = a / b;
  if (Math.abs(quotient) <= TINY) return a > 0 ? 2 * TINY : 0;
  return multiplyDown(quotient, b) >= a && quotient !== -Infinity ? quotient : up(quotient);
}

export function divideDown(a: number, b: number): number {
  return 0 - divideUp(-a, b);
}

/** Above the true value of a function of `Math`, which engines compute to within an ulp or two. */
export function libraryUp(value: number): number {
  return up(value * (value > 0 ? 1 + 2 * ULP : 1 - 2 * ULP));
}

export function libraryDown(value: number): number {
  return 0 - libraryUp(-value);
}
