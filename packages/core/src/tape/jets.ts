import { DX, DXX, DXY, DY, DYY, JET_SIZE, VALUE } from "../function/evaluator.js";
import { power } from "../interval/power.js";
import type { ElementaryName } from "../interval/unary.js";
import { Operation } from "./graph.js";
import { Field, type Tape } from "./tape.js";

/** The derivatives of one step with respect to its operands, laid out as a jet. */
const outer = new Float64Array(JET_SIZE);

/** 0 · ∞ is 0: sqrt(x) + y has a finite slope in y at x = 0. */
function times(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

/** Writes the jet of each step to `jets` by the chain rule, given the steps' values. */
export function runJets(tape: Tape, values: Float64Array, jets: Float64Array): void {
  const { code, numbers, terms, length } = tape;
  for (let step = 0, at = 0; step < length; step++, at += Field.Count) {
    const to = step * JET_SIZE;
    const left = code[at + Field.Left];
    const right = code[at + Field.Right];
    const start = code[at + Field.Start];
    const operation = code[at];
    jets[to + VALUE] = values[step];
    if (operation === Operation.Constant) continue;
    if (operation === Operation.Variable) jets[to + DX + numbers[start]] = 1;
    else if (operation === Operation.Sum) {
      for (let d: number = DX; d < JET_SIZE; d++) {
        let sum = 0;
        for (let k = start + 1; k < code[at + Field.End]; k++) sum += numbers[k] * jets[terms[k] * JET_SIZE + d];
        jets[to + d] = sum;
      }
    } else {
      differentiateStep(tape, step, values[left], values[right], values[step]);
      chain(jets, to, left * JET_SIZE, right * JET_SIZE);
    }
  }
}

function setOuter(du: number, duu: number, dv = 0, duv = 0, dvv = 0): void {
  outer[DX] = du;
  outer[DXX] = duu;
  outer[DY] = dv;
  outer[DXY] = duv;
  outer[DYY] = dvv;
}

function differentiateStep(tape: Tape, step: number, u: number, v: number, value: number): void {
  switch (tape.code[step * Field.Count]) {
    case Operation.Product:
      return setOuter(v, 0, u, 1);
    case Operation.Quotient:
      return setOuter(1 / v, 0, -value / v, -1 / (v * v), (2 * value) / (v * v));
    case Operation.FixedPower:
      return differentiatePower(u, tape.numbers[tape.code[step * Field.Count + Field.Start]]);
    case Operation.Power: {
      const log = Math.log(u);
      differentiatePower(u, v);
      const mixed = times(Math.pow(u, v - 1), 1 + times(v, log));
      return setOuter(outer[DX], outer[DXX], times(value, log), mixed, times(value, log * log));
    }
    case Operation.Unary:
      return differentiateUnary(tape.names[step]!, u, value);
    case Operation.Polynomial:
      return setOuter(tape.polynomials[step]!.at(u, 1), tape.polynomials[step]!.at(u, 2));
    case Operation.Max:
      return u >= v ? setOuter(1, 0) : setOuter(0, 0, 1);
    case Operation.Edge:
      return setOuter(1, 0);
    case Operation.Call:
      return tape.callees[step]!.differentiate(u, v, outer);
  }
}

function differentiatePower(u: number, p: number): void {
  const first = u === 0 && p < 1 ? Infinity : power(u, p - 1);
  const second = u === 0 && p < 2 ? Infinity : power(u, p - 2);
  setOuter(times(p, first), times(p * (p - 1), second));
}

function differentiateUnary(name: ElementaryName, u: number, value: number): void {
  switch (name) {
    case "exp":
      return setOuter(value, value);
    case "log":
      return setOuter(1 / u, -1 / (u * u));
    case "log10":
      return setOuter(Math.LOG10E / u, -Math.LOG10E / (u * u));
    case "sqrt":
      return setOuter(0.5 / Math.abs(value), -0.25 / Math.abs(u * value));
    case "sin":
      return setOuter(Math.cos(u), -value);
    case "cos":
      return setOuter(-Math.sin(u), -value);
    case "tan":
      return setOuter(1 + value * value, 2 * value * (1 + value * value));
    case "atan":
      return setOuter(1 / (1 + u * u), (-2 * u) / ((1 + u * u) * (1 + u * u)));
    case "abs":
      return setOuter(u < 0 ? -1 : 1, 0);
    case "xlogx":
      return setOuter(Math.log(u) + 1, 1 / Math.abs(u));
  }
}

function chain(jets: Float64Array, to: number, u: number, v: number): void {
  for (let d: number = DX; d < JET_SIZE; d++)
    jets[to + d] = times(outer[DX], jets[u + d]) + times(outer[DY], jets[v + d]);
  for (let d: number = DXX; d < JET_SIZE; d++) {
    const first = d === DYY ? DY : DX;
    const second = d === DXX ? DX : DY;
    jets[to + d] +=
      times(outer[DXX], jets[u + first] * jets[u + second]) +
      times(outer[DXY], jets[u + first] * jets[v + second] + jets[v + first] * jets[u + second]) +
      times(outer[DYY], jets[v + first] * jets[v + second]);
  }
}
