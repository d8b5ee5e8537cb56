import { multiplyIntervals } from "./arithmetic.js";
import { TINY, ULP, addDown, addUp, up } from "./rounding.js";

/**
 * A polynomial Σ cₖ uᵏ, and enclosures of it and of its first two derivatives.
 *
 * Fitted polynomials have huge terms that cancel, and intervals taken term by term lose all of that. So the polynomial
 * is first shifted to the interval's centre m, as Σ bₖ (u − m)ᵏ, whose terms are small. The shift is done in plain
 * doubles. Each bₖ passes through at most 2n roundings, so the error of a derivative is at most a few n ulps of the
 * same derivative of Σ |cₖ| uᵏ at the largest |u|.
 */
export class Polynomial {
  private readonly degree: number;
  /** The coefficients of the polynomial and of its two derivatives. */
  private readonly derivatives: readonly Float64Array[];
  private readonly shifted: Float64Array;
  private readonly rounding: number;

  constructor(coefficients: readonly number[]) {
    const derive = (c: Float64Array): Float64Array => c.slice(1).map((value, k) => value * (k + 1));
    const own = Float64Array.from(coefficients);
    const first = derive(own);
    this.degree = own.length - 1;
    this.derivatives = [own, first, derive(first)];
    this.shifted = new Float64Array(own.length);
    this.rounding = (3 * this.degree + 6) * ULP;
  }

  /** The derivative of the given order, from 0 to 2. */
  at(u: number, order: number): number {
    const c = this.derivatives[order];
    let sum = c[c.length - 1];
    for (let k = c.length - 2; k >= 0; k--) sum = sum * u + c[k];
    return sum;
  }

  /** Writes the intervals up to the `wanted` order from out[at] on. It may write all three. */
  enclose(u0: number, u1: number, wanted: number, out: Float64Array, at: number): void {
    const centre = u0 / 2 + u1 / 2;
    const radius = up(Math.max(u1 - centre, centre - u0));
    let isShifted = false;
    const highest = radius === 0 ? wanted : Math.min(2, wanted + 1);
    for (let order = highest; order >= 0; order--) {
      const to = at + 2 * order;
      const error = this.errorAt(Math.abs(centre) + radius, order);
      const isMonotone = radius === 0 || (order < highest && (out[to + 2] >= 0 || out[to + 3] <= 0));
      out[to] = -Infinity;
      out[to + 1] = Infinity;
      if (error < 1e290 && isMonotone) {
        const first = this.at(u0, order);
        const last = radius === 0 ? first : this.at(u1, order);
        out[to] = Math.min(first, last) - error;
        out[to + 1] = Math.max(first, last) + error;
        if (order === 0 && Math.min(Math.abs(first), Math.abs(last)) <= error) this.encloseEnds(u0, u1, out, to);
        continue;
      }
      if (error < 1e290) {
        if (!isShifted) this.shift(centre);
        isShifted = true;
        this.encloseShifted(radius, order, error, out, to);
      }
      this.narrowByTerms(u0, u1, order, out, to);
    }
  }

  private errorAt(size: number, order: number): number {
    const c = this.derivatives[order];
    let sum = 0;
    for (let k = c.length - 1; k >= 0; k--) sum = sum * size + Math.abs(c[k]);
    return sum * this.rounding + TINY;
  }

  private shift(centre: number): void {
    const b = this.shifted;
    const c = this.derivatives[0];
    for (let k = 0; k <= this.degree; k++) b[k] = c[k];
    for (let done = 0; done < this.degree; done++)
      for (let k = this.degree - 1; k >= done; k--) b[k] += centre * b[k + 1];
  }

  private encloseShifted(radius: number, order: number, error: number, out: Float64Array, to: number): void {
    const middle = this.shifted[order] * (order === 2 ? 2 : 1);
    let below = error;
    let above = error;
    for (let k = order + 1, scale = radius; k <= this.degree; k++, scale *= radius) {
      const term = this.shifted[k] * (order === 0 ? 1 : order === 1 ? k : k * (k - 1)) * scale;
      const isOdd = ((k - order) & 1) === 1;
      if (isOdd || term < 0) below += Math.abs(term);
      if (isOdd || term > 0) above += Math.abs(term);
    }
    if (!(below + above < Infinity)) return;
    out[to] = middle - below;
    out[to + 1] = middle + above;
  }

  /** Term by term, which wins on wide intervals. */
  private narrowByTerms(u0: number, u1: number, order: number, out: Float64Array, to: number): void {
    const c = this.derivatives[order];
    let lower = c[0] - Math.abs(c[0]) * this.rounding;
    let upper = c[0] + Math.abs(c[0]) * this.rounding;
    for (let k = 1, first = u0, last = u1; k < c.length; k++, first *= u0, last *= u1) {
      if (c[k] === 0) continue;
      const least = u0 < 0 && u1 > 0 && (k & 1) === 0 ? 0 : Math.min(first, last);
      const most = Math.max(first, last);
      const low = c[k] * (c[k] > 0 ? least : most);
      const high = c[k] * (c[k] > 0 ? most : least);
      lower += low - Math.abs(low) * this.rounding;
      upper += high + Math.abs(high) * this.rounding;
    }
    // After an overflow an end may be NaN, which fails the comparison.
    if (lower > out[to]) out[to] = lower;
    if (upper < out[to + 1]) out[to + 1] = upper;
  }

  /** The hull of the values at both ends by directed rounding, so that a root at an end stays an exact 0. */
  private encloseEnds(u0: number, u1: number, out: Float64Array, to: number): void {
    const c = this.derivatives[0];
    let lower = Infinity;
    let upper = -Infinity;
    for (let end = 0; end < 2; end++) {
      const u = end === 0 ? u0 : u1;
      out[to] = out[to + 1] = 0;
      for (let k = this.degree; k >= 0; k--) {
        multiplyIntervals(out[to], out[to + 1], u, u, out, to);
        out[to] = addDown(out[to], c[k]);
        out[to + 1] = addUp(out[to + 1], c[k]);
      }
      lower = Math.min(lower, out[to]);
      upper = Math.max(upper, out[to + 1]);
    }
    out[to] = lower;
    out[to + 1] = upper;
  }
}
