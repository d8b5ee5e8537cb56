/*
 * The rules of differentiation on enclosures. All lie in one array of registers: first some scratch space, then one
 * enclosure for each step. A derivative by an axis that a step does not depend on is never written, and stays 0.
 */
import { divideIntervals } from "../interval/arithmetic.js";
import { addMultiple, addProduct, clear, copy, setMultiple, setProduct, setSquare } from "../interval/registers.js";
import { ON_BOTH } from "./graph.js";

/** Offsets within an enclosure. */
export const enum Slot {
  X = 2,
  Y = 4,
  XX = 6,
  XY = 8,
  YY = 10,
  Count = 12,
}

/** Offsets of the scratch space. */
export const enum Register {
  /** The outer function g of a chain. For one operand, g, g′ and g″ in turn. For two, a whole enclosure. */
  Outer = 0,
  Slope = 2,
  Bend = 4,
  A = 12,
  B = 14,
  C = 16,
  FirstStep = 18,
}

// In each loop over the axes, the axis is its bit: the first derivative lies at 2 · axis, the second at 4 · axis + 2.

/** g(u):  fₓ = g′ uₓ,  fₓᵧ = g″ uₓ uᵧ + g′ uₓᵧ */
export function chainOne(r: Float64Array, to: number, u: number, axes: number, order: number): void {
  for (let axis = 1; axis <= 2; axis++) {
    if (!(axes & axis)) continue;
    const first = 2 * axis;
    const second = 4 * axis + 2;
    if (r[u + first] === 1 && r[u + first + 1] === 1 && r[u + second] === 0 && r[u + second + 1] === 0) {
      copy(r, to + first, Register.Slope);
      if (order === 2) copy(r, to + second, Register.Bend);
      continue;
    }
    setProduct(r, to + first, Register.Slope, u + first);
    if (order < 2) continue;
    setSquare(r, Register.A, u + first);
    setProduct(r, to + second, Register.Bend, Register.A);
    addProduct(r, to + second, Register.Slope, u + second);
  }
  if (order < 2 || axes !== ON_BOTH) return;
  setProduct(r, Register.A, u + Slot.X, u + Slot.Y);
  setProduct(r, to + Slot.XY, Register.Bend, Register.A);
  addProduct(r, to + Slot.XY, Register.Slope, u + Slot.XY);
}

/** g(u, v) */
export function chainTwo(r: Float64Array, to: number, u: number, v: number, order: number): void {
  for (let slot: number = Slot.X; slot < (order < 2 ? Slot.XX : Slot.Count); slot += 2) {
    setProduct(r, to + slot, Register.Outer + Slot.X, u + slot);
    addProduct(r, to + slot, Register.Outer + Slot.Y, v + slot);
    if (slot < Slot.XX) continue;
    const first = slot === Slot.YY ? Slot.Y : Slot.X;
    const second = slot === Slot.XX ? Slot.X : Slot.Y;
    setPair(r, u + first, u + second);
    addProduct(r, to + slot, Register.Outer + Slot.XX, Register.A);
    setPair(r, v + first, v + second);
    addProduct(r, to + slot, Register.Outer + Slot.YY, Register.A);
    setProduct(r, Register.A, u + first, v + second);
    addProduct(r, Register.A, v + first, u + second);
    addProduct(r, to + slot, Register.Outer + Slot.XY, Register.A);
  }
}

function setPair(r: Float64Array, a: number, b: number): void {
  if (a === b) setSquare(r, Register.A, a);
  else setProduct(r, Register.A, a, b);
}

export function productRule(
  r: Float64Array,
  to: number,
  u: number,
  v: number,
  uAxes: number,
  vAxes: number,
  order: number,
): void {
  for (let axis = 1; axis <= 2; axis++) {
    const first = 2 * axis;
    const second = 4 * axis + 2;
    clear(r, to + first);
    if (uAxes & axis) addProduct(r, to + first, u + first, v);
    if (vAxes & axis) addProduct(r, to + first, u, v + first);
    if (order < 2) continue;
    clear(r, to + second);
    if (uAxes & vAxes & axis) {
      addProduct(r, to + second, u + first, v + first);
      setMultiple(r, to + second, 2, to + second);
    }
    if (uAxes & axis) addProduct(r, to + second, u + second, v);
    if (vAxes & axis) addProduct(r, to + second, u, v + second);
  }
  if (order < 2 || (uAxes | vAxes) !== ON_BOTH) return;
  setProduct(r, to + Slot.XY, u + Slot.X, v + Slot.Y);
  addProduct(r, to + Slot.XY, u + Slot.Y, v + Slot.X);
  if (uAxes === ON_BOTH) addProduct(r, to + Slot.XY, u + Slot.XY, v);
  if (vAxes === ON_BOTH) addProduct(r, to + Slot.XY, u, v + Slot.XY);
}

/** q = u / v:  qₓ = (uₓ − q vₓ) / v,  qₓᵧ = (uₓᵧ − q vₓᵧ − qₓ vᵧ − qᵧ vₓ) / v */
export function quotientRule(r: Float64Array, to: number, u: number, v: number, axes: number, order: number): void {
  divideIntervals(-1, -1, r[v], r[v + 1], r, Register.B);
  for (let slot: number = Slot.X; slot < (order < 2 ? Slot.XX : Slot.Count); slot += 2) {
    if (!dependsOn(axes, slot)) continue;
    setProduct(r, Register.A, to, v + slot);
    addMultiple(r, Register.A, -1, u + slot);
    if (slot >= Slot.XX) {
      const first = slot === Slot.YY ? Slot.Y : Slot.X;
      const second = slot === Slot.XX ? Slot.X : Slot.Y;
      addProduct(r, Register.A, to + first, v + second);
      addProduct(r, Register.A, to + second, v + first);
    }
    setProduct(r, to + slot, Register.A, Register.B);
  }
}

/** max(u, v), where either may be the larger unless they are one. The kink adds a multiple in [0, ∞] of (∇u − ∇v)(∇u − ∇v)ᵀ. */
export function maxRule(r: Float64Array, to: number, u: number, v: number, order: number): void {
  for (let slot: number = Slot.X; slot < (order < 2 ? Slot.XX : Slot.Count); slot += 2) {
    r[to + slot] = Math.min(r[u + slot], r[v + slot]);
    r[to + slot + 1] = Math.max(r[u + slot + 1], r[v + slot + 1]);
  }
  if (u === v || order < 2) return;
  for (let axis = 1; axis <= 2; axis++) {
    const gap = axis === 1 ? Register.A : Register.B;
    setMultiple(r, gap, 1, u + 2 * axis);
    addMultiple(r, gap, -1, v + 2 * axis);
    if (r[gap] < 0 || r[gap + 1] > 0) r[to + 4 * axis + 3] = Infinity;
  }
  setProduct(r, Register.C, Register.A, Register.B);
  if (r[Register.C] < 0) r[to + Slot.XY] = -Infinity;
  if (r[Register.C + 1] > 0) r[to + Slot.XY + 1] = Infinity;
}

/** Whether the derivative in a slot can differ from 0. */
export function dependsOn(axes: number, slot: number): boolean {
  return axes === ON_BOTH || slot === 2 * axes || (axes > 0 && slot === 4 * axes + 2);
}
