import type { Expression } from "@facetwise/core";
import { type Node, partsOf } from "./node.js";

/** Writes a node as an expression in which atoms[k] is variable k. */
export function toExpression(root: Node, atoms: readonly Node[]): Expression {
  const done = new Map<Node, Expression>(atoms.map((atom, index) => [atom, { kind: "variable", index }]));

  function write(node: Node): Expression {
    if (!done.has(node)) done.set(node, convert(node));
    return done.get(node)!;
  }

  function convert(node: Node): Expression {
    const { kind, value, place, children } = node;
    switch (kind) {
      case "constant":
        return { kind, value };
      case "variable":
        throw new Error("A variable in a term is not among its arguments");
      case "call":
        return { kind, callee: node.callee!, operands: children.map(write), place };
      case "sum":
        return { kind, constant: value, coefficients: node.weights, terms: children.map(write), place };
      case "product": {
        const [left, right] = [1, -1].map((sign) => multiply(node, sign));
        if (!right) return left!;
        return { kind: "quotient", left: left ?? { kind: "constant", value: 1 }, right, place };
      }
      case "power":
        return { kind, left: write(children[0]), right: write(children[1]), place };
      case "min":
      case "max":
        return { kind, operands: children.map(write), place };
      case "xlog":
      case "xlog10": {
        const operand = write(children[0]);
        const name = kind === "xlog" ? "log" : "log10";
        return { kind: "product", left: operand, right: { kind: "unary", name, operand, place }, place };
      }
      default:
        return { kind: "unary", name: kind, operand: write(children[0]), place };
    }
  }

  /** The factors above or below the line. */
  function multiply(node: Node, sign: number): Expression | undefined {
    const { place } = node;
    const times = (left: Expression, right: Expression): Expression => ({ kind: "product", left, right, place });
    const raise = (base: Node, exponent: number): Expression =>
      exponent === 1
        ? write(base)
        : { kind: "power", left: write(base), right: { kind: "constant", value: exponent }, place };
    const factors = partsOf(node).flatMap(([base, weight]) => (weight * sign > 0 ? [raise(base, weight * sign)] : []));
    return factors.length > 0 ? factors.reduce(times) : undefined;
  }

  return write(root);
}
