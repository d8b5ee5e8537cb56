import type { Expression } from "../expression/expression.js";
import type { Evaluator } from "../function/evaluator.js";
import type { TrueFunction } from "../function/true-function.js";
import { unary } from "../interval/unary.js";
import { Graph, type Node, Operation, isConstant } from "./graph.js";
import { fixedPowerOf, productOf } from "./products.js";
import { forgivingRounding, multipleOf, sumOf } from "./sums.js";

/**
 * Turns an expression into a graph in which equal parts are shared, formulas are inlined, and constants are folded in
 * double precision. `evaluatorOf` supplies the tables and plain functions that it calls.
 */
export function lower(expression: Expression, evaluatorOf: (f: TrueFunction) => Evaluator): Node {
  const graph = new Graph();
  const inlined = new Map<TrueFunction, Map<string, Node>>();

  function call(callee: TrueFunction, operands: Node[]): Node {
    if (callee.kind !== "formula") return graph.node(Operation.Call, operands, [], undefined, evaluatorOf(callee));
    const known = inlined.get(callee) ?? new Map<string, Node>();
    inlined.set(callee, known);
    const key = operands.map((operand) => operand.id).join();
    if (!known.has(key)) known.set(key, lowerBody(callee.body, operands));
    return known.get(key)!;
  }

  function lowerBody(body: Expression, parameters?: Node[]): Node {
    const seen = new Map<Expression, Node>();
    function visit(e: Expression): Node {
      if (e.kind === "constant") return graph.constant(e.value);
      if (e.kind === "variable") return parameters ? parameters[e.index] : graph.variable(e.index);
      let node = seen.get(e);
      if (node) return node;
      if (e.kind === "sum") node = sumOf(graph, e.constant, e.coefficients, e.terms.map(visit));
      else if (e.kind === "unary") node = unaryOf(graph, e, visit(e.operand));
      else if (e.kind === "call") node = call(e.callee, e.operands.map(visit));
      else if ("operands" in e) node = extremeOf(graph, e.kind === "max" ? 1 : -1, e.operands.map(visit));
      else node = BINARY[e.kind](graph, visit(e.left), visit(e.right));
      seen.set(e, node);
      return node;
    }
    return visit(body);
  }

  return lowerBody(expression);
}

const BINARY = { product: productOf, quotient: quotientOf, power: powerOf };

function unaryOf(graph: Graph, { name }: Expression & { kind: "unary" }, operand: Node): Node {
  if (isConstant(operand)) return graph.constant(unary(name, operand.numbers[0]));
  return graph.node(Operation.Unary, [name === "sqrt" ? forgivingRounding(graph, operand) : operand], [], name);
}

function quotientOf(graph: Graph, left: Node, right: Node): Node {
  if (!isConstant(right)) return graph.node(Operation.Quotient, [left, right]);
  const [divisor] = right.numbers;
  if (divisor === 0) return graph.constant(NaN);
  return isConstant(left) ? graph.constant(left.numbers[0] / divisor) : multipleOf(graph, 1 / divisor, left);
}

function powerOf(graph: Graph, base: Node, exponent: Node): Node {
  if (isConstant(exponent)) return fixedPowerOf(graph, base, exponent.numbers[0]);
  return graph.node(Operation.Power, [base, exponent]);
}

/** The maximum, or with a sign of −1 the minimum, as −max(−a, −b). */
function extremeOf(graph: Graph, sign: number, operands: Node[]): Node {
  const larger = (a: Node, b: Node): Node => {
    if (isConstant(a) && isConstant(b)) return graph.constant(Math.max(a.numbers[0], b.numbers[0]));
    if (a === b || (isConstant(b) && b.numbers[0] === -Infinity)) return a;
    if (isConstant(a) && a.numbers[0] === -Infinity) return b;
    // The range of a − b tells which is larger where their own ranges overlap, as for max(x, y) below the diagonal.
    const difference = isLinear(a) && isLinear(b) ? [sumOf(graph, 0, [1, -1], [a, b])] : [];
    return graph.node(Operation.Max, [a, b, ...difference], [0]);
  };
  return multipleOf(graph, sign, operands.map((operand) => multipleOf(graph, sign, operand)).reduce(larger));
}

function isLinear(node: Node): boolean {
  return (
    node.operands.length === 0 ||
    (node.operation === Operation.Sum && node.operands.every((term) => term.operands.length === 0))
  );
}
