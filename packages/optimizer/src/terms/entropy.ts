import type { Variables } from "@facetwise/model";
import { isSwitch } from "./atoms.js";
import type { NodeRanges } from "./node-range.js";
import { type Node, type NodeTable, type Weighted, asFactors, asTerms, isLogarithm, partsOf } from "./node.js";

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
    for (const [holder, exponent] of parts) {
      const { constant, terms } = asTerms(holder);
      if (exponent !== 1 || !terms.some(([term]) => isLogarithm(term))) continue;
      const others = parts.filter(([factor, power]) => factor !== holder || power < 0);
      const opened = terms.map(([term]) => (isLogarithm(term) ? this.open(term, others, node) : null));
      if (opened.every((products) => products === null)) continue;
      const products = terms.flatMap(([term, weight], k): Weighted[] =>
        (opened[k] ?? [[this.times(others, term, node), 1]]).map(([product, share]) => [product, weight * share]),
      );
      if (constant !== 0) products.push([this.table.product(others, node.place), constant]);
      return this.table.sum(0, products, node.place);
    }
    return node;
  }

  /** The terms of others · logarithm, or null if they share no factor that can vanish. */
  private open(logarithm: Node, others: readonly Weighted[], whole: Node): Weighted[] | null {
    const { table } = this;
    const { place } = whole;
    const kind = logarithm.kind as "log" | "log10";
    const [argument] = logarithm.children;
    const { scale, factors } = asFactors(argument);
    const shared = factors.filter(
      ([factor, exponent]) =>
        exponent > 0 && others.some(([other, power]) => other === factor && power > 0) && this.canVanish(factor),
    );
    if (shared.length === 0 || scale === 0) return null;

    const signs = new Map(factors.map(([factor]) => [factor, this.signOf(factor)]));
    const signWithout = (left?: Weighted): number =>
      factors.reduce(
        (sign, part) => (part === left || part[1] % 2 === 0 ? sign : sign * signs.get(part[0])!),
        Math.sign(scale),
      );
    // If no other factor can be 0, then v ≥ 0 settles the sign of the shared one.
    const [[first, firstExponent]] = shared;
    if (shared.length === 1 && firstExponent % 2 === 1 && signWithout(shared[0]) !== 0)
      signs.set(first, signWithout(shared[0]));

    const signed = (factor: Node, sign: number): Node => table.sum(0, [[factor, sign]]);
    const products = factors.flatMap((part): Weighted[] => {
      const [factor, exponent] = part;
      const sign = signs.get(factor)!;
      if (!shared.includes(part)) {
        const size = sign === 0 ? table.apply("abs", [factor], place) : signed(factor, sign);
        return [[this.times(others, table.apply(kind, [size], place), whole), exponent]];
      }
      const rest = others
        .map(([other, power]): Weighted => [other, other === factor && power > 0 ? power - 1 : power])
        .filter(([, power]) => power !== 0);
      // f · log|f| = h(max(f, 0)) − h(max(−f, 0)), with h(u) = u · log(u).
      return (sign === 0 ? [1, -1] : [sign]).map((side) => {
        const size = signed(factor, side);
        const operand = sign === 0 ? table.apply("max", [size, table.constant(0)], place) : size;
        return [this.times(rest, table.apply(`x${kind}`, [operand], place), whole), side * exponent];
      });
    });
    if (Math.abs(scale) !== 1) products.push([table.product(others, place), Math[kind](Math.abs(scale))]);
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
