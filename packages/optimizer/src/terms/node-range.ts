import {
  addIntervals,
  maxIntervals,
  minIntervals,
  multiplyIntervals,
  powerIntervals,
  unaryInterval,
} from "@facetwise/core/internal";
import type { Variables } from "@facetwise/model";
import type { Range } from "../bounds/derive.js";
import type { Node } from "./node.js";

/** An interval for each node, from the variables' stated bounds alone. It holds wherever the node is defined. */
export class NodeRanges {
  private readonly known = new Map<Node, Range>();

  constructor(private readonly variables: Variables) {}

  of(node: Node): Range {
    if (!this.known.has(node)) this.known.set(node, this.enclose(node));
    return this.known.get(node)!;
  }

  private enclose({ kind, value, children, weights }: Node): Range {
    const ranges = children.map((child) => this.of(child));
    switch (kind) {
      case "constant":
        return [value, value];
      case "variable":
        return [this.variables.lower[value], this.variables.upper[value]];
      case "sum":
      case "product": {
        const [weigh, join, start] =
          kind === "sum" ? [multiplyIntervals, addIntervals, value] : [powerIntervals, multiplyIntervals, 1];
        return ranges.reduce(
          (total, range, k) => combine(join, total, combine(weigh, range, [weights[k], weights[k]])),
          [start, start],
        );
      }
      case "power":
        return combine(powerIntervals, ranges[0], ranges[1]);
      case "min":
      case "max":
        return ranges.reduce((a, b) => combine(kind === "min" ? minIntervals : maxIntervals, a, b));
      case "call":
      case "xlog":
      case "xlog10":
        return [-Infinity, Infinity];
      default:
        unaryInterval(kind, ...ranges[0], result);
        return [result[0], result[1]];
    }
  }
}

const result = new Float64Array(2);

function combine(operation: typeof addIntervals, a: Range, b: Range): Range {
  operation(...a, ...b, result);
  return [result[0], result[1]];
}
