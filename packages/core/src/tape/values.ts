import { power } from "../interval/power.js";
import { unary } from "../interval/unary.js";
import { Operation } from "./graph.js";
import { Field, type Tape } from "./tape.js";

/** Writes the value of each step to `values`. */
export function runValues(tape: Tape, variables: ArrayLike<number>, values: Float64Array): void {
  const { code, numbers, terms, length } = tape;
  for (let step = 0, at = 0; step < length; step++, at += Field.Count) {
    const a = values[code[at + Field.Left]];
    const b = values[code[at + Field.Right]];
    const start = code[at + Field.Start];
    switch (code[at]) {
      case Operation.Constant:
        values[step] = numbers[start];
        break;
      case Operation.Variable:
        values[step] = variables[numbers[start]];
        break;
      case Operation.Sum: {
        let sum = numbers[start];
        for (let k = start + 1, end = code[at + Field.End]; k < end; k++) sum += numbers[k] * values[terms[k]];
        values[step] = sum;
        break;
      }
      case Operation.Product:
        values[step] = a * b;
        break;
      case Operation.Quotient:
        values[step] = b === 0 ? NaN : a / b;
        break;
      case Operation.FixedPower:
        values[step] = power(a, numbers[start]);
        break;
      case Operation.Power:
        values[step] = power(a, b);
        break;
      case Operation.Unary:
        values[step] = unary(tape.names[step]!, a);
        break;
      case Operation.Polynomial:
        values[step] = tape.polynomials[step]!.at(a, 0);
        break;
      case Operation.Max:
        values[step] = Math.max(a, b);
        break;
      case Operation.Edge:
        values[step] = a < 0 && a >= -numbers[start] ? 0 : a;
        break;
      case Operation.Call:
        values[step] = tape.callees[step]!.value(a, b);
    }
  }
}
