import type { Variables } from "@facetwise/model";
import { type Node, type NodeTable, type Weighted, partsOf } from "./node.js";

/**
 * Rewrites x · log(x · r) as x · log(x) + x · log(r), also where the logarithm stands in a sum. Intervals cannot bound
 * the first form where x reaches 0, and the second has a known limit there. It needs x ≥ 0 and r ≥ 0.
 */
export function separateEntropy(table: NodeTable, variables: Variables, node: Node): Node {
  if (node.kind !== "product" || node.hasCall || node.weights.join() !== "1,1") return node;
  const isNonnegative = (part: Node): boolean =>
    part.kind === "variable"
      ? variables.lower[part.value] >= 0
      : (part.kind === "product" ||
          (part.kind === "sum" && part.value >= 0 && part.weights.every((weight) => weight >= 0))) &&
        part.children.every(isNonnegative);
  const x = node.children.find((child) => child.kind === "variable" && variables.lower[child.value] === 0);
  const other = node.children.find((child) => child !== x)!;
  if (!x) return node;

  const times = (factor: Node): Node =>
    table.product(
      [
        [x, 1],
        [factor, 1],
      ],
      node.place,
    );
  const separate = ([part, weight]: Weighted): Weighted[] | null => {
    if ((part.kind !== "log" && part.kind !== "log10") || !isNonnegative(part.children[0])) return null;
    const [operand] = part.children;
    const [inner, scale] =
      operand.kind === "sum" && operand.children.length === 1 && operand.value === 0
        ? partsOf(operand)[0]
        : [operand, 1];
    const factors: Weighted[] = inner.kind === "product" ? partsOf(inner) : [[inner, 1]];
    const own = factors.find(([factor]) => factor === x);
    if (!own) return null;
    const rest = table.product([[table.constant(scale), 1], ...factors.filter((factor) => factor !== own)], part.place);
    const logOf = (value: Node): Node =>
      value.kind === "constant"
        ? table.constant(Math[part.kind as "log"](value.value))
        : table.apply(part.kind, [value], part.place);
    return [
      [times(logOf(x)), weight * own[1]],
      [times(logOf(rest)), weight],
    ];
  };
  const parts: Weighted[] = other.kind === "sum" ? partsOf(other) : [[other, 1]];
  const separated = parts.map(separate);
  if (separated.every((terms) => terms === null)) return node;
  const terms = parts.flatMap(([part, weight], k): Weighted[] => separated[k] ?? [[times(part), weight]]);
  return table.sum(0, [[x, other.kind === "sum" ? other.value : 0], ...terms], node.place);
}
