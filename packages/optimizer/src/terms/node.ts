import type { Place, TrueFunction, UnaryName } from "@facetwise/core";

/**
 * An expression in normal form. Equal expressions are one object, so they are compared by identity.
 *
 * - `constant`: `value`. `variable`: the one numbered `value`.
 * - `sum`: value + Σ weights[k] · children[k]. No child is a sum or a constant.
 * - `product`: Π children[k] ^ weights[k], with whole weights. No child is a constant.
 * - `power`: children[0] ^ children[1], where the exponent is not a whole constant.
 * - `xlog`, `xlog10`: u · log(u) and u · log10(u) of its child u, which are 0 at 0.
 */
export interface Node {
  readonly id: number;
  readonly kind:
    "constant" | "variable" | "sum" | "product" | "power" | "min" | "max" | "call" | "xlog" | "xlog10" | UnaryName;
  readonly value: number;
  readonly children: readonly Node[];
  readonly weights: readonly number[];
  readonly callee: TrueFunction | undefined;
  /** Whether a call stands anywhere in it. A call confines its arguments, so it may never cancel out. */
  readonly hasCall: boolean;
  /** Whether it may be undefined somewhere, as a call or a root is. Then it may not cancel out either. */
  readonly isPartial: boolean;
  /** Where it was first written. */
  readonly place: Place | undefined;
}

export type Weighted = readonly [node: Node, weight: number];

/** The kinds that are defined wherever their children are, unless they divide. */
const TOTAL = new Set<Node["kind"]>([
  "constant",
  "variable",
  "sum",
  "product",
  "min",
  "max",
  "abs",
  "exp",
  "sin",
  "cos",
  "atan",
]);

/** Variables come first, as they were declared, so that a term's x and y do not depend on the rest of the model. */
export function inOrder(a: Node, b: Node): number {
  if (a.kind === "variable") return b.kind === "variable" ? a.value - b.value : -1;
  return b.kind === "variable" ? 1 : a.id - b.id;
}

/** Makes each distinct node once. */
export class NodeTable {
  private readonly nodes = new Map<string, Node>();
  private readonly callees = new Map<TrueFunction, number>();

  constant(value: number): Node {
    return this.intern("constant", value, [], []);
  }

  variable(index: number): Node {
    return this.intern("variable", index, [], []);
  }

  apply(kind: Node["kind"], children: readonly Node[], place?: Place): Node {
    return this.intern(kind, 0, children, [], place);
  }

  call(callee: TrueFunction, operands: readonly Node[], place?: Place): Node {
    if (!this.callees.has(callee)) this.callees.set(callee, this.callees.size);
    return this.intern("call", this.callees.get(callee)!, operands, [], place, callee);
  }

  sum(constant: number, terms: Iterable<Weighted>, place?: Place): Node {
    const merged = new Map<Node, number>();
    const add = (node: Node, weight: number): void => {
      if (node.kind !== "constant" && node.kind !== "sum")
        return void merged.set(node, (merged.get(node) ?? 0) + weight);
      constant += weight * node.value;
      node.children.forEach((child, k) => add(child, weight * node.weights[k]));
    };
    for (const [node, weight] of terms) add(node, weight);
    const kept = [...merged].filter(([node, weight]) => weight !== 0 || node.isPartial);
    if (kept.length === 0) return this.constant(constant);
    if (kept.length === 1 && kept[0][1] === 1 && constant === 0) return kept[0][0];
    return this.ordered("sum", constant, kept, place);
  }

  /** Constant factors move out in front. x·x becomes x², but x/x stays, since it is undefined at 0. */
  product(factors: Iterable<Weighted>, place?: Place): Node {
    let scale = 1;
    const [above, below] = [new Map<Node, number>(), new Map<Node, number>()];
    const multiply = (node: Node, exponent: number): void => {
      if (node.kind === "constant") scale *= node.value ** exponent;
      else if (node.kind === "product")
        node.children.forEach((child, k) => multiply(child, exponent * node.weights[k]));
      else if (isScaled(node) && isOrdinary(node.weights[0] ** exponent)) {
        scale *= node.weights[0] ** exponent;
        multiply(node.children[0], exponent);
      } else {
        const side = exponent > 0 ? above : below;
        side.set(node, (side.get(node) ?? 0) + exponent);
      }
    };
    for (const [node, exponent] of factors) multiply(node, exponent);
    const kept = [...above, ...below];
    if (kept.length === 0 || !Number.isFinite(scale)) return this.constant(scale);
    const whole = kept.length === 1 && kept[0][1] === 1 ? kept[0][0] : this.ordered("product", 0, kept, place);
    return scale === 1 ? whole : this.sum(0, [[whole, scale]], place);
  }

  /** The same operation, which is no call, on other children. */
  rebuild({ kind, value, weights, place }: Node, children: readonly Node[]): Node {
    const parts = children.map((child, k): Weighted => [child, weights[k]]);
    if (kind === "sum") return this.sum(value, parts, place);
    return kind === "product" ? this.product(parts, place) : this.apply(kind, children, place);
  }

  /** left · right ^ exponent, with exactly these two children even if they are products themselves. */
  pair(left: Node, right: Node, exponent: number, place?: Place): Node {
    return this.intern("product", 0, [left, right], [1, exponent], place);
  }

  private ordered(kind: "sum" | "product", value: number, parts: Weighted[], place?: Place): Node {
    parts.sort((a, b) => inOrder(a[0], b[0]));
    const [children, weights] = [parts.map((part) => part[0]), parts.map((part) => part[1])];
    return this.intern(kind, value, children, weights, place);
  }

  private intern(
    kind: Node["kind"],
    value: number,
    children: readonly Node[],
    weights: readonly number[],
    place?: Place,
    callee?: TrueFunction,
  ): Node {
    const key = `${kind} ${value} ${children.map((child) => child.id).join()} ${weights.join()}`;
    let node = this.nodes.get(key);
    if (!node) {
      const hasCall = kind === "call" || children.some((child) => child.hasCall);
      const divides = kind === "product" && weights.some((weight) => weight < 0);
      const isPartial = divides || !TOTAL.has(kind) || children.some((child) => child.isPartial);
      node = { id: this.nodes.size, kind, value, children, weights, callee, hasCall, isPartial, place };
      this.nodes.set(key, node);
    }
    return node;
  }
}

const isScaled = (node: Node): boolean => node.kind === "sum" && node.children.length === 1 && node.value === 0;
const isOrdinary = (factor: number): boolean => Math.abs(factor) > 1e-100 && Math.abs(factor) < 1e100;

export const isLogarithm = ({ kind }: Node): boolean => kind === "log" || kind === "log10";

export const partsOf = (node: Node): Weighted[] => node.children.map((child, k) => [child, node.weights[k]]);

/** Any node that is no constant, as constant + Σ weight · term. */
export function asTerms(node: Node): { constant: number; terms: Weighted[] } {
  return node.kind === "sum" ? { constant: node.value, terms: partsOf(node) } : { constant: 0, terms: [[node, 1]] };
}

/** Any node that is no constant, as scale · Π factor ^ exponent. */
export function asFactors(node: Node): { scale: number; factors: Weighted[] } {
  const [inner, scale] = isScaled(node) ? partsOf(node)[0] : [node, 1];
  return { scale, factors: inner.kind === "product" ? partsOf(inner) : [[inner, 1]] };
}
