import { power } from "../interval/power.js";
import { type Graph, type Node, ON_BOTH, ON_X, ON_Y, Operation, isConstant } from "./graph.js";
import { forgivingRounding, multipleOf, ratioOf, splitFactor, splitPower, sumOf } from "./sums.js";

/** Longer products are not rearranged, so that compiling stays linear. */
const MOST_FACTORS = 8;

export function fixedPowerOf(graph: Graph, base: Node, exponent: number): Node {
  if (isConstant(base)) return graph.constant(power(base.numbers[0], exponent));
  if (exponent > 0 && !Number.isInteger(exponent)) base = forgivingRounding(graph, base);
  return exponent === 1 ? base : graph.node(Operation.FixedPower, [base], [exponent]);
}

/**
 * left · right, rearranged so that intervals are tight: u · u is a square, u · log(u) is one function, and the factors
 * in x alone and in y alone are multiplied first.
 */
export function productOf(graph: Graph, left: Node, right: Node): Node {
  if (isConstant(left)) return multipleOf(graph, left.numbers[0], right);
  if (isConstant(right)) return multipleOf(graph, right.numbers[0], left);
  // Once a product u is opened into its factors, u · log(u) can no longer be seen.
  const entropy = [right, left].find(({ name }) => name === "log" || name === "log10");
  const joined = entropy && timesLogarithm(graph, entropy === right ? left : right, entropy);
  if (joined) return joined;
  const exponents = new Map<Node, number>();
  let scale = 1;
  const pending = [right, left];
  for (let opened = 0; pending.length > 0;) {
    const [factor, rest] = splitFactor(pending.pop()!);
    scale *= factor;
    if (rest.operation === Operation.Product && opened++ < MOST_FACTORS) pending.push(...rest.operands);
    else {
      const [base, exponent] = splitPower(rest);
      exponents.set(base, (exponents.get(base) ?? 0) + exponent);
    }
  }
  joinFactors(graph, exponents);

  const factors = [...exponents].sort(([a], [b]) => a.id - b.id);
  const groups = [0, ON_X, ON_Y, ON_BOTH]
    .map((axes) => factors.filter(([base, exponent]) => base.axes === axes && exponent > 0))
    .filter((group) => group.length > 0);
  const multiply = (nodes: Node[]): Node =>
    nodes
      .map((node) => {
        const [factor, rest] = splitFactor(node);
        scale *= factor;
        return rest;
      })
      .reduce((a, b) => graph.node(Operation.Product, [a, b]));
  const product = multiply(groups.map((group) => multiply(group.map(([u, k]) => fixedPowerOf(graph, u, k)))));
  return multipleOf(graph, scale, product);
}

/** Replaces each pair of factors that is better taken as one. */
function joinFactors(graph: Graph, exponents: Map<Node, number>): void {
  const bases = [...exponents.keys()];
  for (const other of bases)
    for (const u of bases) {
      if (u === other || exponents.get(other) !== 1 || exponents.get(u) === 0) continue;
      const joined = timesLogarithm(graph, u, other) ?? timesOwnFunction(graph, u, other);
      if (!joined) continue;
      exponents.set(u, exponents.get(u)! - 1).set(other, 0);
      exponents.set(joined, (exponents.get(joined) ?? 0) + 1);
    }
}

/** u · p(u) as a polynomial, and u · (c · u) as a square. */
function timesOwnFunction(graph: Graph, u: Node, other: Node): Node | undefined {
  if (other.operation === Operation.Polynomial && other.operands[0] === u)
    return graph.node(Operation.Polynomial, [u], [0, ...other.numbers]);
  const ratio = ratioOf(other, u);
  return Number.isFinite(ratio) ? multipleOf(graph, ratio, fixedPowerOf(graph, u, 2)) : undefined;
}

/** u · other by way of h(w) = w · log(w), where `other` is log(c · u), log(c · u / v), or a sum that holds one. */
function timesLogarithm(graph: Graph, u: Node, other: Node): Node | undefined {
  if (other.operation === Operation.Sum) {
    const joined = other.operands.map((term) =>
      term.operation === Operation.Unary ? timesLogarithm(graph, u, term) : undefined,
    );
    if (!joined.some(Boolean)) return undefined;
    const terms = joined.map((term, k) => term ?? productOf(graph, u, other.operands[k]));
    return sumOf(graph, 0, other.numbers, [u, ...terms]);
  }
  if (other.name !== "log" && other.name !== "log10") return undefined;
  const [argument] = other.operands;
  const base = other.name === "log" ? 1 : Math.LOG10E;
  const h = (): Node => graph.node(Operation.Unary, [forgivingRounding(graph, argument)], [], "xlogx");
  const ratio = ratioOf(u, argument);
  if (Number.isFinite(ratio)) return multipleOf(graph, base * ratio, h());
  const [factor, quotient] = splitFactor(argument);
  if (quotient.operation !== Operation.Quotient) return undefined;
  const toNumerator = ratioOf(u, quotient.operands[0]) / factor;
  if (!Number.isFinite(toNumerator)) return undefined;
  return multipleOf(graph, base * toNumerator, graph.node(Operation.Product, [quotient.operands[1], h()]));
}
