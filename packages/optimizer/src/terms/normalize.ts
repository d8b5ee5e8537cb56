import { type Expression, InputError } from "@facetwise/core";
import { evaluateExpression } from "@facetwise/core/internal";
import type { Variables } from "@facetwise/model";
import { isBinary } from "../switch.js";
import type { Node, NodeTable, Weighted } from "./node.js";
import { toExpression } from "./to-expression.js";

/** Puts expressions in normal form. A fixed variable becomes its value, and a function of one binary a line. */
export class Normalizer {
  private readonly done = new Map<Expression, Node>();

  constructor(
    private readonly table: NodeTable,
    private readonly variables: Variables,
  ) {}

  normalize(expression: Expression, substitute = true): Node {
    let node = substitute ? this.done.get(expression) : undefined;
    if (node) return node;
    node = this.simplify(this.convert(expression, substitute));
    if (node.kind === "constant" && !Number.isFinite(node.value)) {
      // A variable may be fixed where the expression is undefined, and yet be switched off.
      if (substitute) return this.normalize(expression, false);
      throw new InputError(
        "This expression is undefined, whatever the variables are",
        "Look in it for a division by 0, or for the logarithm or root of a negative number.",
        expression.place,
      );
    }
    if (substitute && expression.kind !== "variable") this.done.set(expression, node);
    return node;
  }

  private convert(expression: Expression, substitute: boolean): Node {
    const { table, variables } = this;
    const { place } = expression;
    const inner = (operand: Expression): Node => this.normalize(operand, substitute);
    switch (expression.kind) {
      case "constant":
        return table.constant(expression.value);
      case "variable": {
        const { index } = expression;
        const fixed = variables.lower[index] === variables.upper[index] && !isBinary(variables, index);
        return fixed && substitute ? table.constant(variables.lower[index]) : table.variable(index);
      }
      case "sum": {
        const terms = expression.terms.map((term, k): Weighted => [inner(term), expression.coefficients[k]]);
        return table.sum(expression.constant, terms, place);
      }
      case "product":
      case "quotient": {
        const [left, right] = [inner(expression.left), inner(expression.right)];
        // A factor that has become 0 may hold the other's switch, or the x of x · log(x), so its parts have to stay.
        if ((isZero(left) && right.isPartial) || (isZero(right) && left.isPartial))
          return table.product(this.factorsAsWritten(expression), place);
        return table.product(
          [
            [left, 1],
            [right, expression.kind === "product" ? 1 : -1],
          ],
          place,
        );
      }
      case "power": {
        const [base, exponent] = [inner(expression.left), inner(expression.right)];
        if (exponent.kind !== "constant" || !Number.isInteger(exponent.value))
          return table.apply("power", [base, exponent], place);
        return exponent.value === 0 ? table.sum(1, [[base, 0]]) : table.product([[base, exponent.value]], place);
      }
      case "unary":
        return table.apply(expression.name, [inner(expression.operand)], place);
      case "min":
      case "max": {
        const all = [...new Set(expression.operands.map(inner))];
        // Only the extreme constant stays, so that no part of the node depends on nothing.
        const extreme = all.reduce(
          (most, { kind, value }) => (kind === "constant" ? Math[expression.kind](most, value) : most),
          expression.kind === "min" ? Infinity : -Infinity,
        );
        const operands = all.filter(({ kind, value }) => kind !== "constant" || value === extreme);
        return operands.length === 1 ? operands[0] : table.apply(expression.kind, operands, place);
      }
      case "call":
        return table.call(expression.callee, expression.operands.map(inner), place);
    }
  }

  private factorsAsWritten(expression: Expression): Weighted[] {
    if (expression.kind === "product")
      return [expression.left, expression.right].flatMap((e) => this.factorsAsWritten(e));
    if (expression.kind === "quotient")
      return [...this.factorsAsWritten(expression.left), [this.normalize(expression.right, false), -1]];
    if (expression.kind === "sum" && expression.terms.length === 1 && expression.constant === 0)
      return [[this.table.constant(expression.coefficients[0]), 1], ...this.factorsAsWritten(expression.terms[0])];
    return [[this.normalize(expression, false), 1]];
  }

  /** Evaluates a node that depends on nothing, or on one binary alone. */
  private simplify(node: Node): Node {
    if (node.hasCall || node.children.length === 0 || (node.kind === "sum" && node.children.length > 1)) return node;
    const leaves = node.children.flatMap((child) => (child.kind === "sum" ? child.children : [child]));
    const varying = [...new Set(leaves.filter((leaf) => leaf.kind !== "constant"))];
    const [only] = varying;
    if (varying.length > 1 || (only && !(only.kind === "variable" && isBinary(this.variables, only.value))))
      return node;
    const expression = toExpression(node, varying);
    const [off, on] = [0, 1].map((value) => evaluateExpression(expression, [value]));
    if (!only) return this.table.constant(off);
    // In doubles, the line through exp(−50 b) ends at 0. And b · (1 − b) is 0, but still a switch.
    const isFaithful = Math.abs(off + (on - off) - on) <= 1e-12 * Math.abs(on) && Number.isFinite(on - off);
    const holdsSwitches = node.kind === "product" && off === 0 && on === 0;
    return isFaithful && !holdsSwitches ? this.table.sum(off, [[only, on - off]]) : node;
  }
}

const isZero = ({ kind, value }: Node): boolean => kind === "constant" && value === 0;
