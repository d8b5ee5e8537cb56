import type { Place } from "@facetwise/core";
import type { NodeRanges } from "./node-range.js";
import { type Node, type NodeTable, type Weighted, asTerms, isLogarithm, partsOf } from "./node.js";

/** The square of exp(u), which its derivatives hold, leaves the range of a double soon after u passes this. */
const LARGEST_EXPONENT = 300;

/** From here on, log(1 + exp(d)) is d to the last digit. */
const NEGLIGIBLE = 40;

/** exp(u), or cᵘ for a positive constant c. */
const isExponential = ({ kind, children: [base] }: Node): boolean =>
  kind === "exp" || (kind === "power" && base.kind === "constant" && base.value > 0);

/** sign · Σ exp(exponents[k]). */
interface Exponentials {
  readonly sign: number;
  readonly exponents: readonly Node[];
}

/**
 * Rewrites logarithms and quotients of exponentials whose parts would overflow though their values do not, as those of
 * log(1 + exp(x)) and exp(x) / (1 + exp(x)) do at x = 1000. With L(a, b) = log(eᵃ + eᵇ),
 *
 *   L(a, b) = b + max(a − b − 40, 0) + log(1 + exp(min(a − b, 40)))
 *   eᵘ / (eᵃ + eᵇ) = exp(−L(a − u, b − u))
 *
 * The first holds to the last digit. These forms hide their convexity, so they are used only where a stated bound reaches that far.
 */
export class SteepExponentials {
  constructor(
    private readonly table: NodeTable,
    private readonly ranges: NodeRanges,
  ) {}

  rewrite(node: Node): Node {
    if (node.kind === "product") return this.ofProduct(node);
    const sum = isLogarithm(node) ? this.exponentialsOf(node.children[0]) : null;
    if (sum?.sign !== 1 || !this.isSteep(sum.exponents)) return node;
    return this.table.sum(0, [[this.logOfSum(sum.exponents, node.place), node.kind === "log" ? 1 : Math.LOG10E]]);
  }

  private ofProduct(node: Node): Node {
    const { table } = this;
    const { place } = node;
    const parts = partsOf(node);
    const plain = parts.filter(([factor]) => isExponential(factor));
    if (plain.length < 2 && parts.every(([, power]) => power > 0)) return node;
    const exponent = table.sum(
      0,
      plain.map(([factor, power]) => [this.exponentOf(factor), power]),
    );
    const withOnly = (used: readonly Weighted[], ...added: Weighted[]): Node =>
      table.product([...parts.filter((part) => !used.includes(part)), ...added], place);

    for (const divisor of parts) {
      const [base, power] = divisor;
      const sum = power < 0 && base.kind === "sum" ? this.exponentialsOf(base) : null;
      if (!sum || !this.isSteep(sum.exponents)) continue;
      const holdsExp = ({ kind, children }: Node): boolean => kind === "sum" && children.some(isExponential);
      const numerator = parts.find(([factor, own]) => own === 1 && holdsExp(factor));
      if (numerator) {
        const { constant, terms } = asTerms(numerator[0]);
        const each = constant === 0 ? terms : [...terms, [table.constant(1), constant] as const];
        return table.sum(
          0,
          each.map(([term, weight]) => [this.rewrite(withOnly([numerator], [term, 1])), weight]),
          place,
        );
      }
      // With the constant last, intervals can tell that the logarithm is above it.
      const shifted = sum.exponents
        .map((own) => this.combine(own, exponent, 1 / power))
        .sort((a, b) => Number(a.kind === "constant") - Number(b.kind === "constant"));
      const quotient = table.apply("exp", [table.sum(0, [[this.logOfSum(shifted, place), power]])], place);
      return withOnly([divisor, ...plain], [quotient, 1], [table.constant(sum.sign), power]);
    }

    if (plain.length < 2 || !plain.some(([factor]) => this.isSteep([this.exponentOf(factor)]))) return node;
    const merged =
      exponent.kind === "constant" ? table.constant(Math.exp(exponent.value)) : table.apply("exp", [exponent], place);
    return withOnly(plain, [merged, 1]);
  }

  /** Null unless the node is a sum of exponentials and a constant, all of one sign. */
  private exponentialsOf(node: Node): Exponentials | null {
    const { table } = this;
    const { constant, terms } = asTerms(node);
    const sign = Math.sign(terms[0][1]);
    if (sign * constant < 0 || !terms.every(([term, weight]) => isExponential(term) && sign * weight > 0)) return null;
    const exponents = terms.map(([term, weight]) => table.sum(Math.log(sign * weight), [[this.exponentOf(term), 1]]));
    return { sign, exponents: constant === 0 ? exponents : [...exponents, table.constant(Math.log(sign * constant))] };
  }

  private exponentOf({ kind, children }: Node): Node {
    return kind === "exp" ? children[0] : this.table.sum(0, [[children[1], Math.log(children[0].value)]]);
  }

  /** Whether the sum of their exponentials can overflow, or vanish as a whole. */
  private isSteep(exponents: readonly Node[]): boolean {
    const ranges = exponents.map((exponent) => this.ranges.of(exponent));
    const isFar = (end: number): boolean => end > LARGEST_EXPONENT && end < Infinity;
    return (
      ranges.some((range) => range.some(isFar)) || ranges.every(([lower, upper]) => isFar(-lower) || isFar(-upper))
    );
  }

  private logOfSum(exponents: readonly Node[], place?: Place): Node {
    const { table } = this;
    if (exponents.length === 1) return exponents[0];
    const middle = exponents.length >> 1;
    const [a, b] = [exponents.slice(0, middle), exponents.slice(middle)].map((half) => this.logOfSum(half, place));
    const difference = this.combine(a, b, -1);
    const [, upper] = this.ranges.of(difference);
    if (difference.kind === "constant")
      return table.sum(Math.max(difference.value, 0) + Math.log1p(Math.exp(-Math.abs(difference.value))), [[b, 1]]);
    const softened = (operand: Node): Node =>
      table.apply("log", [table.sum(1, [[table.apply("exp", [operand], place), 1]])], place);
    if (upper <= NEGLIGIBLE) return this.combine(b, softened(difference), 1);
    const cap = table.constant(NEGLIGIBLE);
    const beyond = table.apply("max", [this.combine(difference, cap, -1), table.constant(0)], place);
    return this.combine(this.combine(b, beyond, 1), softened(table.apply("min", [difference, cap], place)), 1);
  }

  /** a + weight · b. */
  private combine(a: Node, b: Node, weight: number): Node {
    return this.table.sum(0, [
      [a, 1],
      [b, weight],
    ]);
  }
}
