import type { Variables } from "@facetwise/model";
import { isSwitch } from "./atoms.js";
import type { NodeRanges } from "./node-range.js";
import { type Node, type NodeTable, type Weighted, asFactors, isLogarithm, partsOf } from "./node.js";

/**
 * u · log(u) is 0 at 0, but its two factors are not both defined there, so they must stay one node. Where a product P
 * shares factors that can vanish with the argument v = c · Π fᵢ^kᵢ of a logarithm beside it,
 *
 *   P · log(v) = P · log|c| + Σ kᵢ · P · log|fᵢ|        for v ≥ 0,
 *
 * and each shared fᵢ is joined to its own logarithm. The logarithm may stand in a sum, which is then multiplied out.
 */
export class Entropies {
  constructor(
    private readonly table: NodeTable,
    private readonly variables: Variables,
    private readonly ranges: NodeRanges,
  ) {}

  rewrite(node: Node): Node {
    if (node.kind !== "product") return node;
    const parts = partsOf(node);
    for (const part of parts) {
      const [holder, exponent] = part;
      const logarithms = exponent === 1 ? logarithmsOf(holder) : [];
      if (logarithms.length === 0) continue;
      const others = parts.filter((other) => other !== part);
      if (!logarithms.some((logarithm) => this.sharedFactors(logarithm, others).length > 0)) continue;
      if (isLogarithm(holder)) return this.table.sum(0, this.open(holder, others, node), node.place);
      const products = partsOf(holder).map(([term, weight]): Weighted => [this.times(others, term, node), weight]);
      if (holder.value !== 0) products.push([this.times(others, this.table.constant(1), node), holder.value]);
      return this.table.sum(0, products, node.place);
    }
    return node;
  }

  /** The factors of the logarithm's argument that can vanish, and of which a multiple is among the others. */
  private sharedFactors({ children: [argument] }: Node, others: readonly Weighted[]): Weighted[] {
    const { scale, factors } = asFactors(argument);
    return factors.filter(
      ([factor, exponent]) => scale !== 0 && exponent > 0 && multipleAmong(others, factor) && this.canVanish(factor),
    );
  }

  /** The terms of others · logarithm. */
  private open(logarithm: Node, others: readonly Weighted[], whole: Node): Weighted[] {
    const { table } = this;
    const { place } = whole;
    const kind = logarithm.kind as "log" | "log10";
    const [argument] = logarithm.children;
    const { scale, factors } = asFactors(argument);
    const shared = this.sharedFactors(logarithm, others);

    const signs = new Map(factors.map(([factor]) => [factor, this.signOf(factor)]));
    const signWithout = (left?: Node): number =>
      factors.reduce(
        (sign, part) => (part[0] === left || part[1] % 2 === 0 ? sign : sign * signs.get(part[0])!),
        Math.sign(scale),
      );
    // If no other factor can be 0, then v ≥ 0 settles the sign of the shared one.
    const [[first, firstExponent]] = shared;
    if (shared.length === 1 && firstExponent % 2 === 1 && signWithout(first) !== 0)
      signs.set(first, signWithout(first));

    const signed = (factor: Node, sign: number): Node => table.sum(0, [[factor, sign]]);
    const products = factors.flatMap(([factor, exponent]): Weighted[] => {
      const sign = signs.get(factor)!;
      if (!shared.some(([own]) => own === factor)) {
        const size = sign === 0 ? table.apply("abs", [factor], place) : signed(factor, sign);
        return [[this.times(others, table.apply(kind, [size], place), whole), exponent]];
      }
      const multiple = multipleAmong(others, factor)!;
      const rest = others.filter((other) => other !== multiple);
      if (multiple[1] > 1) rest.push([multiple[0], multiple[1] - 1]);
      const weight = exponent * ratioOf(multiple[0], factor);
      // f · log|f| = h(max(f, 0)) − h(max(−f, 0)), with h(u) = u · log(u).
      return (sign === 0 ? [1, -1] : [sign]).map((side) => {
        const size = signed(factor, side);
        const operand = sign === 0 ? table.apply("max", [size, table.constant(0)], place) : size;
        return [this.times(rest, table.apply(`x${kind}`, [operand], place), whole), side * weight];
      });
    });
    if (Math.abs(scale) !== 1)
      products.push([this.times(others, table.constant(1), whole), Math[kind](Math.abs(scale))]);
    // At no weight, a root keeps v from being negative.
    if (signWithout() !== 1) products.push([this.times(others, table.apply("sqrt", [argument], place), whole), 0]);
    return products;
  }

  private times(factors: readonly Weighted[], factor: Node, { place }: Node): Node {
    return this.rewrite(this.table.product([...factors, [factor, 1]], place));
  }

  /** A switch does not count, since at 0 it frees the whole product. */
  private canVanish(factor: Node): boolean {
    const [lower, upper] = this.ranges.of(factor);
    return lower <= 0 && upper >= 0 && !isSwitch(this.variables, factor);
  }

  /** 0 if the node may take both signs. */
  private signOf(node: Node): number {
    const [lower, upper] = this.ranges.of(node);
    return lower >= 0 ? 1 : upper <= 0 ? -1 : 0;
  }
}

/** The logarithms that would be factors if the node were multiplied out. */
function logarithmsOf(node: Node): Node[] {
  if (node.kind === "sum") return node.children.flatMap(logarithmsOf);
  if (node.kind === "product") return node.children.filter((_, k) => node.weights[k] === 1).flatMap(logarithmsOf);
  return isLogarithm(node) ? [node] : [];
}

function multipleAmong(parts: readonly Weighted[], node: Node): Weighted | undefined {
  return parts.find(([part, exponent]) => exponent > 0 && !Number.isNaN(ratioOf(part, node)));
}

/** The c of a = c · b to within rounding, or NaN. A constant factor of a sum has been multiplied into its terms. */
function ratioOf(a: Node, b: Node): number {
  if (a === b) return 1;
  if (a.kind !== "sum" || b.kind !== "sum" || a.children.length !== b.children.length) return NaN;
  const ratio = a.weights[0] / b.weights[0];
  const agree = (own: number, other: number): boolean => Math.abs(own - ratio * other) <= 4e-15 * Math.abs(own);
  const isMultiple = a.children.every((child, k) => child === b.children[k] && agree(a.weights[k], b.weights[k]));
  return isMultiple && agree(a.value, b.value) ? ratio : NaN;
}
