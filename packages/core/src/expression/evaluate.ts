import { compile } from "../function/compile.js";
import { power } from "../interval/power.js";
import { unary } from "../interval/unary.js";
import { lower } from "../tape/lower.js";
import { nodesUnder, record } from "../tape/tape.js";
import { runValues } from "../tape/values.js";
import type { Expression } from "./expression.js";

/** The value of an expression in any number of variables. NaN or infinite where it is undefined. */
export function evaluateExpression(e: Expression, values: ArrayLike<number>): number {
  switch (e.kind) {
    case "constant":
      return e.value;
    case "variable":
      return values[e.index];
    case "sum": {
      let sum = e.constant;
      for (let k = 0; k < e.terms.length; k++) sum += e.coefficients[k] * evaluateExpression(e.terms[k], values);
      return sum;
    }
    case "product": {
      const left = evaluateExpression(e.left, values);
      const right = evaluateExpression(e.right, values);
      return Number.isNaN(left * right) && (left === 0 || right === 0) ? compiledValue(e, values) : left * right;
    }
    case "quotient": {
      const divisor = evaluateExpression(e.right, values);
      return divisor === 0 ? NaN : evaluateExpression(e.left, values) / divisor;
    }
    case "power": {
      const base = evaluateExpression(e.left, values);
      const value = power(base, evaluateExpression(e.right, values));
      return Number.isNaN(value) && base < 0 ? compiledValue(e, values) : value;
    }
    case "unary": {
      const operand = evaluateExpression(e.operand, values);
      return e.name === "sqrt" && operand < 0 ? compiledValue(e, values) : unary(e.name, operand);
    }
    case "min":
    case "max": {
      let extreme = e.kind === "min" ? Infinity : -Infinity;
      for (const operand of e.operands) extreme = Math[e.kind](extreme, evaluateExpression(operand, values));
      return extreme;
    }
    case "call": {
      const x = evaluateExpression(e.operands[0], values);
      return compile(e.callee).value(x, e.operands.length > 1 ? evaluateExpression(e.operands[1], values) : 0);
    }
  }
}

/** Leaves the edge of a domain to the compiler, which knows x · log(x) at 0 and forgives a root its rounding. */
function compiledValue(e: Expression, values: ArrayLike<number>): number {
  const tape = record(nodesUnder(lower(e, compile)));
  const steps = new Float64Array(tape.length);
  runValues(tape, values, steps);
  return steps[tape.length - 1];
}
