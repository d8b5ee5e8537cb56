import type { Expression } from "./expression.js";

/** The expressions that an operation is applied to, in order. Those of a call are its arguments, not the callee's body. */
export function operandsOf(expression: Expression): readonly Expression[] {
  if ("terms" in expression) return expression.terms;
  if ("left" in expression) return [expression.left, expression.right];
  if ("operand" in expression) return [expression.operand];
  return "operands" in expression ? expression.operands : [];
}
