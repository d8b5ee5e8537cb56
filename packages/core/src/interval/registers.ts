/*
 * The inner loop's arithmetic, on intervals that lie in one array at the given offsets. Offsets cross a call for
 * free, where doubles are boxed. The tight operations leave an exact result as it is. The others always round outwards,
 * which is cheaper and is enough for derivatives.
 */
import { multiplyIntervals } from "./arithmetic.js";
import { TINY, ULP, addDown, addUp, down, multiplyUp, up } from "./rounding.js";

function productUp(a: number, b: number): number {
  const product = a * b;
  if (Math.abs(product) > TINY) return up(product);
  return a !== 0 && b !== 0 && a > 0 === b > 0 ? 2 * TINY : 0;
}

export function clear(r: Float64Array, to: number): void {
  r[to] = 0;
  r[to + 1] = 0;
}

export function copy(r: Float64Array, to: number, a: number): void {
  r[to] = r[a];
  r[to + 1] = r[a + 1];
}

/** r[to] += r[a] · r[b] */
export function addProduct(r: Float64Array, to: number, a: number, b: number): void {
  const a0 = r[a];
  const a1 = r[a + 1];
  const b0 = r[b];
  const b1 = r[b + 1];
  if ((a0 === 0 && a1 === 0) || (b0 === 0 && b1 === 0)) return;
  let lower = a0 >= 0 ? (b0 >= 0 ? a0 : a1) * b0 : a1 <= 0 ? (b1 >= 0 ? a0 : a1) * b1 : Math.min(a0 * b1, a1 * b0);
  let upper = a0 >= 0 ? (b1 >= 0 ? a1 : a0) * b1 : a1 <= 0 ? (b0 >= 0 ? a1 : a0) * b0 : Math.max(a0 * b0, a1 * b1);
  // Zero, underflow, overflow and 0 · ∞ take the slow way.
  if (!(Math.abs(lower) > TINY && lower < Infinity)) lower = -largestProduct(r, a, b, -1);
  if (!(Math.abs(upper) > TINY && upper > -Infinity)) upper = largestProduct(r, a, b, 1);
  // One margin covers the rounding of both the product and the sum.
  const least = r[to] + lower - 2 * ULP * (Math.abs(r[to]) + Math.abs(lower));
  const most = r[to + 1] + upper + 2 * ULP * (Math.abs(r[to + 1]) + Math.abs(upper));
  r[to] = least < Infinity ? least : -Infinity;
  r[to + 1] = most > -Infinity ? most : Infinity;
}

function largestProduct(r: Float64Array, a: number, b: number, sign: number): number {
  let largest = -Infinity;
  for (let k = 0; k < 4; k++) largest = Math.max(largest, productUp(sign * r[a + (k & 1)], r[b + (k >> 1)]));
  return largest;
}

/** r[to] = r[a] · r[b], where `to` is neither of the two. */
export function setProduct(r: Float64Array, to: number, a: number, b: number): void {
  clear(r, to);
  addProduct(r, to, a, b);
}

/** r[to] += factor · r[a] */
export function addMultiple(r: Float64Array, to: number, factor: number, a: number): void {
  r[to] = down(r[to] - productUp(-factor, r[factor > 0 ? a : a + 1]));
  r[to + 1] = up(r[to + 1] + productUp(factor, r[factor > 0 ? a + 1 : a]));
}

/** r[to] = factor · r[a] */
export function setMultiple(r: Float64Array, to: number, factor: number, a: number): void {
  const lower = -productUp(-factor, r[factor > 0 ? a : a + 1]);
  r[to + 1] = productUp(factor, r[factor > 0 ? a + 1 : a]);
  r[to] = lower;
}

/** r[to] = r[a]² */
export function setSquare(r: Float64Array, to: number, a: number): void {
  const least = r[a] > 0 ? r[a] : r[a + 1] < 0 ? r[a + 1] : 0;
  const most = Math.max(-r[a], r[a + 1]);
  r[to] = -productUp(-least, least);
  r[to + 1] = productUp(most, most);
}

/** r[to] += r[a] */
export function addTight(r: Float64Array, to: number, a: number): void {
  r[to] = addDown(r[to], r[a]);
  r[to + 1] = addUp(r[to + 1], r[a + 1]);
}

/** r[to] = r[a] · r[b], where `to` is neither of the two. */
export function setTightProduct(r: Float64Array, to: number, a: number, b: number): void {
  const signed = r[a] >= 0 || r[a + 1] <= 0 ? a : b;
  const other = a + b - signed;
  if (r[signed] < 0 && r[signed + 1] > 0) return multiplyIntervals(r[a], r[a + 1], r[b], r[b + 1], r, to);
  const flip = r[signed] >= 0 ? 0 : 1;
  const low = r[other + flip];
  const high = r[other + 1 - flip];
  r[to] = 0 - multiplyUp(-low, r[low >= 0 ? signed : signed + 1]);
  r[to + 1] = multiplyUp(high, r[high >= 0 ? signed + 1 : signed]);
}

/** r[to] = r[a]² */
export function setTightSquare(r: Float64Array, to: number, a: number): void {
  const least = r[a] > 0 ? r[a] : r[a + 1] < 0 ? r[a + 1] : 0;
  const most = Math.max(-r[a], r[a + 1]);
  r[to] = 0 - multiplyUp(-least, least);
  r[to + 1] = multiplyUp(most, most);
}
