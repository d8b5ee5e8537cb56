import type { Atoms } from "./atoms.js";
import type { NodeRanges } from "./node-range.js";
import { type Node, type NodeTable, asTerms } from "./node.js";

/** An equal node whose parts are plainly convex, even on an infinite box, or null if there is none to offer. */
export function withClosedForms(table: NodeTable, atoms: Atoms, ranges: NodeRanges, node: Node): Node | null {
  if (node.kind === "min" || node.kind === "max")
    return atoms.within(node)?.length === 1 || node.children.some((child) => isHuge(child, ranges))
      ? null
      : byDistance(table, node);
  const isPair = node.kind === "product" && node.weights.join() === "1,1";
  return isPair && node.children.every((child) => atoms.isLinear(child)) ? completeSquare(table, ranges, node) : null;
}

/** Beside such an operand, as in min(x, 1e15), the other would lose its digits in their sum and their difference. */
function isHuge(node: Node, ranges: NodeRanges): boolean {
  const { kind, value, weights } = node;
  return (
    ((kind === "constant" || kind === "sum") && [value, ...weights].some((number) => Math.abs(number) > 1e7)) ||
    ranges.of(node).some((end) => Number.isFinite(end) && Math.abs(end) > 1e11)
  );
}

/** A minimum or maximum of many as one of two. */
export function halves(table: NodeTable, { kind, children, place }: Node): Node[] {
  const middle = children.length >> 1;
  return [children.slice(0, middle), children.slice(middle)].map((half) =>
    half.length === 1 ? half[0] : table.apply(kind, half, place),
  );
}

/** max(a, b) = (a + b + |a − b|) / 2, and min(a, b) = (a + b − |a − b|) / 2. */
function byDistance(table: NodeTable, node: Node): Node {
  const [a, b] = halves(table, node);
  const difference = table.sum(0, [
    [a, 1],
    [b, -1],
  ]);
  const distance =
    difference.kind === "constant"
      ? table.constant(Math.abs(difference.value))
      : table.apply("abs", [difference], node.place);
  return table.sum(0, [
    [a, 0.5],
    [b, 0.5],
    [distance, node.kind === "max" ? 0.5 : -0.5],
  ]);
}

/** (p·u + a)(q·u + b) = p·q · ((u + m)² − h²), where m and h are half the sum and half the difference of a/p and b/q. */
function completeSquare(table: NodeTable, ranges: NodeRanges, { children, place }: Node): Node | null {
  const [first, second] = children.map(asTerms);
  if (first.terms.length !== 1 || second.terms.length !== 1 || first.terms[0][0] !== second.terms[0][0]) return null;
  const [[u, p], [, q]] = [first.terms[0], second.terms[0]];
  const [a, b] = [first.constant / p, second.constant / q];
  // With roots far apart, or far apart for the range of u, the two squares would cancel.
  const [lower, upper] = ranges.of(u);
  if (!(Math.abs(a - b) < 1e3 * Math.min(1, upper - lower))) return null;
  const square = table.product([[table.sum((a + b) / 2, [[u, 1]]), 2]], place);
  return table.sum(-p * q * ((a - b) / 2) ** 2, [[square, p * q]]);
}
