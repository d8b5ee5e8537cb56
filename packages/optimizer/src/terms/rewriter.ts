import type { TrueFunction } from "@facetwise/core";
import type { Variables } from "@facetwise/model";
import { Entropies } from "./entropy.js";
import { SteepExponentials } from "./exponentials.js";
import type { Purpose } from "./lowering.js";
import { NodeRanges } from "./node-range.js";
import { type Node, NodeTable } from "./node.js";
import { Normalizer } from "./normalize.js";
import { toExpression } from "./to-expression.js";

/**
 * Gives a node whose parts can be evaluated wherever the whole can. It follows the normal form, since it must see all
 * the factors of a product at once. A surface is made of a declared function as it was written.
 */
export class Rewriter {
  private readonly entropies: Entropies;
  private readonly exponentials: SteepExponentials;
  private readonly done = new Map<Node, Node>();

  constructor(
    private readonly table: NodeTable,
    variables: Variables,
    private readonly purpose: Purpose,
  ) {
    const ranges = new NodeRanges(variables);
    this.entropies = new Entropies(table, variables, ranges);
    this.exponentials = new SteepExponentials(table, ranges);
  }

  rewrite(node: Node): Node {
    if (node.children.length === 0) return node;
    if (!this.done.has(node)) {
      const result = this.convert(node);
      // A constant would leave its parents depending on nothing.
      this.done.set(node, result.kind === "constant" ? node : result);
    }
    return this.done.get(node)!;
  }

  private convert(node: Node): Node {
    const { table } = this;
    const forEnvelopes = this.purpose === "envelopes";
    const children = node.children.map((child) => this.rewrite(child));
    if (node.callee)
      return table.call(forEnvelopes ? rewrittenFunction(node.callee) : node.callee, children, node.place);
    const rebuilt = children.some((child, k) => child !== node.children[k]) ? table.rebuild(node, children) : node;
    const joined = this.entropies.rewrite(rebuilt);
    return forEnvelopes ? this.exponentials.rewrite(joined) : joined;
  }
}

const rewritten = new WeakMap<TrueFunction, TrueFunction>();

/** Equal to f on its domain, and f itself if its body needs no change. */
function rewrittenFunction(f: TrueFunction): TrueFunction {
  if (f.kind !== "formula") return f;
  if (!rewritten.has(f)) {
    const parameters: Variables = {
      lower: Float64Array.from(f.axes, ({ lower }) => lower),
      upper: Float64Array.from(f.axes, ({ upper }) => upper),
      integer: new Uint8Array(f.axes.length),
      start: new Float64Array(f.axes.length).fill(NaN),
      families: [],
    };
    const table = new NodeTable();
    const atoms = f.axes.map((_, k) => table.variable(k));
    const body = new Normalizer(table, parameters).normalize(f.body);
    const better = new Rewriter(table, parameters, "envelopes").rewrite(body);
    rewritten.set(f, better === body ? f : { ...f, body: toExpression(better, atoms) });
  }
  return rewritten.get(f)!;
}
