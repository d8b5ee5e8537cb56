/*
 * Enclosures of an outer function's derivatives with respect to its operands, for the chain rule. `u` and `v` are the
 * offsets of the operands, and `to` that of the function's value, which is known already.
 */
import { addIntervals, divideIntervals, setInterval } from "../interval/arithmetic.js";
import { powerIntervals } from "../interval/power.js";
import { copy, setMultiple, setProduct, setSquare } from "../interval/registers.js";
import { addDown, addUp } from "../interval/rounding.js";
import { type ElementaryName, unaryInterval } from "../interval/unary.js";
import { Register, Slot } from "./chain-rule.js";

function addNumber(r: Float64Array, to: number, number: number): void {
  addIntervals(r[to], r[to + 1], number, number, r, to);
}

/** r[to] = numerator / r[u], where the function's domain keeps r[u] from being negative. */
function overPositive(r: Float64Array, to: number, numerator: number, u: number): void {
  divideIntervals(numerator, numerator, Math.max(r[u], 0), r[u + 1], r, to);
}

/** Writes g′ and g″. */
export function unaryDerivatives(name: ElementaryName, r: Float64Array, to: number, u: number): void {
  switch (name) {
    case "exp":
      copy(r, Register.Slope, to);
      return copy(r, Register.Bend, to);
    case "log":
    case "log10":
      overPositive(r, Register.Slope, 1, u);
      setSquare(r, Register.Bend, Register.Slope);
      if (name === "log10") setMultiple(r, Register.Slope, Math.LOG10E, Register.Slope);
      return setMultiple(r, Register.Bend, name === "log10" ? -Math.LOG10E : -1, Register.Bend);
    case "sqrt":
      overPositive(r, Register.Slope, 0.5, to);
      overPositive(r, Register.A, -0.5, u);
      return setProduct(r, Register.Bend, Register.Slope, Register.A);
    case "sin":
    case "cos":
      unaryInterval(name === "sin" ? "cos" : "sin", r[u], r[u + 1], r, Register.Slope);
      if (name === "cos") setInterval(-r[Register.Slope + 1], -r[Register.Slope], r, Register.Slope);
      return setInterval(-r[to + 1], -r[to], r, Register.Bend);
    case "tan":
      setSquare(r, Register.Slope, to);
      addNumber(r, Register.Slope, 1);
      setMultiple(r, Register.A, 2, to);
      return setProduct(r, Register.Bend, Register.A, Register.Slope);
    case "atan":
      setSquare(r, Register.A, u);
      addNumber(r, Register.A, 1);
      overPositive(r, Register.Slope, 1, Register.A);
      setSquare(r, Register.A, Register.Slope);
      setMultiple(r, Register.B, -2, u);
      return setProduct(r, Register.Bend, Register.A, Register.B);
    case "abs": {
      const side = r[u] >= 0 && r[u + 1] > 0 ? 1 : r[u + 1] <= 0 && r[u] < 0 ? -1 : 0;
      setInterval(side || -1, side || 1, r, Register.Slope);
      return setInterval(0, side ? 0 : Infinity, r, Register.Bend);
    }
    case "xlogx":
      unaryInterval("log", r[u], r[u + 1], r, Register.Slope);
      addNumber(r, Register.Slope, 1);
      return overPositive(r, Register.Bend, 1, u);
  }
}

/** Writes g′ and g″ of uᵖ. */
export function fixedPowerDerivatives(r: Float64Array, u: number, p: number, order: number): void {
  if (p === 2) {
    setInterval(2, 2, r, Register.Bend);
    return setMultiple(r, Register.Slope, 2, u);
  }
  const least = Number.isInteger(p) ? r[u] : Math.max(r[u], 0);
  powerIntervals(least, r[u + 1], addDown(p, -1), addUp(p, -1), r, Register.Slope);
  setMultiple(r, Register.Slope, p, Register.Slope);
  if (order < 2) return;
  powerIntervals(least, r[u + 1], addDown(p, -2), addUp(p, -2), r, Register.A);
  setMultiple(r, Register.A, p, Register.A);
  addIntervals(p, p, -1, -1, r, Register.B);
  setProduct(r, Register.Bend, Register.A, Register.B);
}

/** Writes the five derivatives of uᵛ, for u ≥ 0. */
export function powerDerivatives(r: Float64Array, to: number, u: number, v: number): void {
  const g = Register.Outer;
  unaryInterval("log", r[u], r[u + 1], r, Register.A);
  setProduct(r, g + Slot.Y, to, Register.A);
  setSquare(r, Register.B, Register.A);
  setProduct(r, g + Slot.YY, to, Register.B);

  setProduct(r, Register.B, v, Register.A);
  addNumber(r, Register.B, 1);
  powerIntervals(r[u], r[u + 1], addDown(r[v], -1), addUp(r[v + 1], -1), r, Register.A);
  setProduct(r, g + Slot.X, v, Register.A);
  setProduct(r, g + Slot.XY, Register.A, Register.B);

  addIntervals(r[v], r[v + 1], -1, -1, r, Register.A);
  setProduct(r, Register.B, v, Register.A);
  powerIntervals(r[u], r[u + 1], addDown(r[v], -2), addUp(r[v + 1], -2), r, Register.A);
  setProduct(r, g + Slot.XX, Register.A, Register.B);
}
