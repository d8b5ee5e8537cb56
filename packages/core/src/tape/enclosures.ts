import type { Definedness } from "../function/evaluator.js";
import type { Polygon } from "../geometry/polygon.js";
import { divideIntervals, setInterval } from "../interval/arithmetic.js";
import { powerIntervals } from "../interval/power.js";
import { addProduct, addTight, setTightProduct, setTightSquare } from "../interval/registers.js";
import { ULP, addDown, addUp, multiplyDown, multiplyUp } from "../interval/rounding.js";
import { unaryInterval } from "../interval/unary.js";
import { Register, Slot, chainOne, chainTwo, dependsOn, maxRule, productRule, quotientRule } from "./chain-rule.js";
import { ON_BOTH, Operation } from "./graph.js";
import { fixedPowerDerivatives, powerDerivatives, unaryDerivatives } from "./outer-derivatives.js";
import { Field, type Tape } from "./tape.js";

function registerOf(step: number): number {
  return Register.FirstStep + step * Slot.Count;
}

/** Runs a tape on intervals. */
export class Enclosures {
  /** x0, x1, y0 and y1, to be set before a run. */
  readonly box = new Float64Array(4);
  private readonly tape: Tape;
  private readonly registers: Float64Array;
  /** Intervals need finite constants. */
  private readonly isUnknown: boolean;

  constructor(tape: Tape) {
    this.tape = tape;
    this.registers = new Float64Array(registerOf(tape.length));
    this.isUnknown = !tape.numbers.every(Number.isFinite);
  }

  /** If only the points of the box in a polygon matter, that narrows every a + b·x + c·y to its range there. */
  run(order: 0 | 1 | 2, enclosure: Float64Array, polygon?: Polygon): Definedness {
    const r = this.registers;
    const slots = order === 0 ? Slot.X : order === 1 ? Slot.XX : Slot.Count;
    let result: Definedness = this.isUnknown ? "doubtful" : "everywhere";
    for (let step = 0; step < this.tape.length && result !== "nowhere" && !this.isUnknown; step++) {
      if (this.tape.code[step * Field.Count] === Operation.Sum) {
        this.sum(step, slots);
        if (polygon) this.narrowLinear(step, polygon);
        continue;
      }
      const own = this.step(step, order);
      if (own !== "everywhere") result = own;
    }
    if (result === "nowhere" || this.isUnknown) {
      for (let slot = 0; slot < slots; slot += 2) setInterval(-Infinity, Infinity, enclosure, slot);
      return result;
    }
    const last = registerOf(this.tape.length - 1);
    for (let slot = 0; slot < slots; slot++) enclosure[slot] = r[last + slot];
    return r[last] > -Infinity && r[last + 1] < Infinity ? result : "doubtful";
  }

  private sum(step: number, slots: number): void {
    const { code, numbers, terms } = this.tape;
    const r = this.registers;
    const to = registerOf(step);
    const start = code[step * Field.Count + Field.Start];
    const end = code[step * Field.Count + Field.End];
    r[to] = r[to + 1] = numbers[start];
    for (let slot = 2; slot < slots; slot++) r[to + slot] = 0;
    for (let k = start + 1; k < end; k++) {
      const term = registerOf(terms[k]);
      r[Register.A] = r[Register.A + 1] = numbers[k];
      if (numbers[k] !== 1) setTightProduct(r, Register.B, Register.A, term);
      addTight(r, to, numbers[k] === 1 ? term : Register.B);
      for (let slot = 2; slot < slots; slot += 2)
        if (r[term + slot] !== 0 || r[term + slot + 1] !== 0) addProduct(r, to + slot, Register.A, term + slot);
    }
  }

  private narrowLinear(step: number, polygon: Polygon): void {
    const { code, numbers } = this.tape;
    const at = step * Field.Count;
    const start = code[at + Field.Start];
    const left = code[at + Field.Left] * Field.Count;
    const right = code[at + Field.Right] * Field.Count;
    if (code[at + Field.Axes] !== ON_BOTH || code[at + Field.End] !== start + 3) return;
    if (code[left] !== Operation.Variable || code[right] !== Operation.Variable) return;
    const leftAxis = code[left + Field.Axes] - 1;
    let lower = Infinity;
    let upper = -Infinity;
    for (let k = 0; k < polygon.length; k += 2) {
      const u = polygon[k + leftAxis];
      const v = polygon[k + 1 - leftAxis];
      // Only near 0, where a kink or the edge of a domain lies, is directed rounding worth its cost.
      const plain = numbers[start] + numbers[start + 1] * u + numbers[start + 2] * v;
      const blur =
        4 * ULP * (Math.abs(numbers[start]) + Math.abs(numbers[start + 1] * u) + Math.abs(numbers[start + 2] * v));
      if (Math.abs(plain) > blur) {
        lower = Math.min(lower, plain - blur);
        upper = Math.max(upper, plain + blur);
        continue;
      }
      const low = addDown(numbers[start], multiplyDown(numbers[start + 1], u));
      const high = addUp(numbers[start], multiplyUp(numbers[start + 1], u));
      lower = Math.min(lower, addDown(low, multiplyDown(numbers[start + 2], v)));
      upper = Math.max(upper, addUp(high, multiplyUp(numbers[start + 2], v)));
    }
    const r = this.registers;
    const to = registerOf(step);
    if (lower <= r[to + 1] && upper >= r[to]) setInterval(Math.max(lower, r[to]), Math.min(upper, r[to + 1]), r, to);
  }

  private step(step: number, order: 0 | 1 | 2): Definedness {
    const { code, numbers } = this.tape;
    const r = this.registers;
    const at = step * Field.Count;
    const axes = code[at + Field.Axes];
    const to = registerOf(step);
    const u = registerOf(code[at + Field.Left]);
    const v = registerOf(code[at + Field.Right]);
    let result: Definedness = "everywhere";
    switch (code[at]) {
      case Operation.Constant:
        r[to] = r[to + 1] = numbers[code[at + Field.Start]];
        break;
      case Operation.Variable:
        r[to] = this.box[2 * axes - 2];
        r[to + 1] = this.box[2 * axes - 1];
        r[to + 2 * axes] = r[to + 2 * axes + 1] = 1;
        break;
      case Operation.Product: {
        setTightProduct(r, to, u, v);
        const uAxes = code[code[at + Field.Left] * Field.Count + Field.Axes];
        const vAxes = code[code[at + Field.Right] * Field.Count + Field.Axes];
        if (order > 0) productRule(r, to, u, v, uAxes, vAxes, order);
        break;
      }
      case Operation.Quotient:
        result = divideIntervals(r[u], r[u + 1], r[v], r[v + 1], r, to);
        if (r[v] < 0 && r[v + 1] > 0) this.forgetDerivatives(to, axes);
        else if (order > 0) quotientRule(r, to, u, v, axes, order);
        break;
      case Operation.FixedPower: {
        const exponent = numbers[code[at + Field.Start]];
        if (exponent === 2) setTightSquare(r, to, u);
        else result = powerIntervals(r[u], r[u + 1], exponent, exponent, r, to);
        if (order === 0 || result === "nowhere") break;
        if (exponent < 0 && r[u] < 0 && r[u + 1] > 0) this.forgetDerivatives(to, axes);
        else {
          fixedPowerDerivatives(r, u, exponent, order);
          this.chain(to, u, axes, order, result);
        }
        break;
      }
      case Operation.Power:
        result = powerIntervals(r[u], r[u + 1], r[v], r[v + 1], r, to);
        // Corner by corner, xˣ would reach down to 0 on every interval that starts at 0.
        if (u === v && r[u] >= 0) {
          unaryInterval("xlogx", r[u], r[u + 1], r, to);
          unaryInterval("exp", r[to], r[to + 1], r, to);
        }
        if (r[u] < 0) this.forgetDerivatives(to, axes);
        else if (order > 0) {
          powerDerivatives(r, to, u, v);
          chainTwo(r, to, u, v, order);
        }
        break;
      case Operation.Unary: {
        const name = this.tape.names[step]!;
        result = unaryInterval(name, r[u], r[u + 1], r, to);
        if (order === 0 || result === "nowhere") break;
        if (name === "tan" && result !== "everywhere") this.forgetDerivatives(to, axes);
        else {
          unaryDerivatives(name, r, to, u);
          this.chain(to, u, axes, order, result);
        }
        break;
      }
      case Operation.Polynomial:
        this.tape.polynomials[step]!.enclose(r[u], r[u + 1], order, r, Register.Outer);
        setInterval(r[Register.Outer], r[Register.Outer + 1], r, to);
        if (order > 0) chainOne(r, to, u, axes, order);
        break;
      case Operation.Max: {
        const difference = this.tape.terms[code[at + Field.Start]];
        const least = difference < 0 ? r[u] - r[v + 1] : r[registerOf(difference)];
        const most = difference < 0 ? r[u + 1] - r[v] : r[registerOf(difference) + 1];
        setInterval(Math.max(r[u], r[v]), Math.max(r[u + 1], r[v + 1]), r, to);
        if (order > 0) maxRule(r, to, least < 0 && most <= 0 ? v : u, most > 0 && least >= 0 ? u : v, order);
        break;
      }
      case Operation.Edge:
        for (let slot = 0; slot < Slot.Count; slot++) r[to + slot] = r[u + slot];
        for (let end = to; end < to + 2; end++)
          if (r[end] < 0 && r[end] >= -numbers[code[at + Field.Start]]) r[end] = 0;
        break;
      case Operation.Call:
        result = this.tape.callees[step]!.enclose(r[u], r[u + 1], r[v], r[v + 1], order, r);
        setInterval(r[Register.Outer], r[Register.Outer + 1], r, to);
        if (order > 0) chainTwo(r, to, u, v, order);
    }
    return result;
  }

  /** A path between two points of the domain may leave it, so no curvature is claimed where the operand may be outside. */
  private chain(to: number, u: number, axes: number, order: number, defined: Definedness): void {
    const r = this.registers;
    if (defined !== "everywhere" && r[u] < 0 && r[u + 1] > 0) setInterval(-Infinity, Infinity, r, Register.Bend);
    chainOne(r, to, u, axes, order);
  }

  private forgetDerivatives(to: number, axes: number): void {
    for (let slot = 2; slot < Slot.Count; slot += 2)
      if (dependsOn(axes, slot)) setInterval(-Infinity, Infinity, this.registers, to + slot);
  }
}
