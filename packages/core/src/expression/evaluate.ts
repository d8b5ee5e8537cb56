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
      return Number.isNaN(left * right) && (left === 0 || right === 0) ? limitOf(e, values) : left * right;
    }
    case "quotient": {
      const divisor = evaluateExpression(e.right, values);
      return divisor === 0 ? NaN : evaluateExpression(e.left, values) / divisor;
    }
    case "power":
      return power(evaluateExpression(e.left, values), evaluateExpression(e.right, values));
    case "unary":
      return unary(e.name, evaluateExpression(e.operand, values));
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

/** Zero times something undefined may be x · log(x) at 0, which the compiler recognises in all its forms. */
function limitOf(product: Expression, values: ArrayLike<number>): number {
  const tape = record(nodesUnder(lower(product, compile)));
  const steps = new Float64Array(tape.length);
  runValues(tape, values, steps);
  return steps[tape.length - 1];
}
