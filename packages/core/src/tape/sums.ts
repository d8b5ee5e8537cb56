import { ULP, productError, sumError } from "../interval/rounding.js";
import { type Graph, type Node, Operation, isConstant } from "./graph.js";

/** Enclosing a polynomial takes time quadratic in its degree. */
const LARGEST_DEGREE = 64;

/** A node as a factor times another node. */
export function splitFactor(node: Node): [factor: number, rest: Node] {
  const isMultiple = node.operation === Operation.Sum && node.operands.length === 1 && node.numbers[0] === 0;
  return isMultiple ? [node.numbers[1], node.operands[0]] : [1, node];
}

/** A node as a base to a whole positive power. */
export function splitPower(node: Node): [base: Node, exponent: number] {
  const exponent = node.numbers[0];
  const isWhole = node.operation === Operation.FixedPower && Number.isInteger(exponent) && exponent > 0;
  return isWhole ? [node.operands[0], exponent] : [node, 1];
}

export function multipleOf(graph: Graph, factor: number, node: Node): Node {
  if (isConstant(node)) return graph.constant(factor * node.numbers[0]);
  const [own, rest] = splitFactor(node);
  return factor * own === 1 ? rest : graph.node(Operation.Sum, [rest], [0, factor * own]);
}

/** constant + Σ coefficients[k] · terms[k], with like terms merged and monomials gathered into polynomials. */
export function sumOf(graph: Graph, constant: number, coefficients: readonly number[], terms: readonly Node[]): Node {
  if (constant === 0 && terms.length === 1) return multipleOf(graph, coefficients[0], terms[0]);
  const merged = new Map<Node, number>();
  const add = (coefficient: number, term: Node): unknown => merged.set(term, (merged.get(term) ?? 0) + coefficient);
  terms.forEach((term, k) => {
    if (isConstant(term)) return void (constant += coefficients[k] * term.numbers[0]);
    const [factor, rest] = splitFactor(term);
    const coefficient = coefficients[k] * factor;
    if (!opensExactly(rest, coefficient, constant)) return void add(coefficient, rest);
    constant += coefficient * rest.numbers[0];
    rest.operands.forEach((operand, i) => add(coefficient * rest.numbers[i + 1], operand));
  });
  // A term that cancels stays, since the sum is still undefined where that term is.
  for (const [term, coefficient] of merged)
    if (coefficient === 0 && term.operation === Operation.Variable) merged.delete(term);
  if (gatherPolynomials(graph, merged, constant)) constant = 0;
  const operands = [...merged.keys()].sort((a, b) => a.id - b.id);
  if (operands.length === 0) return graph.constant(constant);
  if (operands.length === 1 && constant === 0) return multipleOf(graph, merged.get(operands[0])!, operands[0]);
  return graph.node(Operation.Sum, operands, [constant, ...operands.map((operand) => merged.get(operand)!)]);
}

/** Whether an inner sum can be multiplied out without rounding. 0.1 · (x − 1e9) would lose digits. */
function opensExactly(inner: Node, coefficient: number, constant: number): boolean {
  return (
    inner.operation === Operation.Sum &&
    inner.numbers.every((number) => productError(coefficient, number) === 0) &&
    sumError(constant, coefficient * inner.numbers[0]) === 0
  );
}

/** Replaces several powers of one base by their polynomial. The first takes the constant: says whether one did. */
function gatherPolynomials(graph: Graph, terms: Map<Node, number>, constant: number): boolean {
  const families = new Map<Node, Node[]>();
  for (const term of terms.keys()) {
    const [power, degree] = splitPower(term);
    const base = term.operation === Operation.Polynomial ? term.operands[0] : power;
    if (degree > LARGEST_DEGREE) continue;
    if (!families.get(base)?.push(term)) families.set(base, [term]);
  }
  let tookConstant = false;
  for (const [base, family] of families) {
    if (family.length < 2) continue;
    const coefficients = [tookConstant ? 0 : constant, 0, 0];
    const add = (degree: number, coefficient: number): void => {
      while (coefficients.length <= degree) coefficients.push(0);
      coefficients[degree] += coefficient;
    };
    for (const term of family) {
      const factor = terms.get(term)!;
      if (term.operation === Operation.Polynomial) term.numbers.forEach((c, degree) => add(degree, factor * c));
      else add(splitPower(term)[1], factor);
      terms.delete(term);
    }
    const polynomial = graph.node(Operation.Polynomial, [base], coefficients);
    terms.set(polynomial, (terms.get(polynomial) ?? 0) + 1);
    tookConstant = true;
  }
  return tookConstant;
}

/**
 * The operand of a function whose domain ends at 0. At x = 49 the doubles make x/49 − 1 a little negative, and that
 * must not put the point outside the domain of its root.
 */
export function forgivingRounding(graph: Graph, operand: Node): Node {
  const [factor, rest] = splitFactor(operand);
  const hasConstant =
    (rest.operation === Operation.Sum || rest.operation === Operation.Polynomial) && rest.numbers[0] !== 0;
  return hasConstant ? graph.node(Operation.Edge, [operand], [4 * ULP * Math.abs(factor * rest.numbers[0])]) : operand;
}

/** The number c for which a = c · b, or NaN if none is evident. */
export function ratioOf(a: Node, b: Node): number {
  const [aFactor, p] = splitFactor(a);
  const [bFactor, q] = splitFactor(b);
  if (p === q) return aFactor / bFactor;
  if (p.operation !== Operation.Sum || q.operation !== Operation.Sum) return NaN;
  if (p.operands.length !== q.operands.length || p.operands.some((operand, k) => operand !== q.operands[k])) return NaN;
  const ratio = p.numbers[1] / q.numbers[1];
  const agrees = (number: number, k: number): boolean =>
    Math.abs(number - ratio * q.numbers[k]) <= 2 * ULP * Math.abs(number);
  return p.numbers.every(agrees) ? (aFactor * ratio) / bFactor : NaN;
}
