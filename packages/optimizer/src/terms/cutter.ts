import type { Atoms } from "./atoms.js";
import { halves } from "./closed-forms.js";
import { type Node, type NodeTable, type Weighted, partsOf } from "./node.js";

/** A product of more factors is cut in halves, since cutting off one at a time takes quadratic time and a deep stack. */
const LONGEST_CHAIN = 32;

/** Chooses the arguments of a term. */
export class Cutter {
  /** With `forEnvelopes`, a node in two atoms is cut further where that gives it a closed form. */
  constructor(
    private readonly table: NodeTable,
    private readonly atoms: Atoms,
    private readonly forEnvelopes: boolean,
  ) {}

  /** The node as a function of one or two nodes that get columns. */
  cut(node: Node): [Node, readonly Node[]] {
    const { table, atoms } = this;
    const inner = atoms.within(node);
    if (inner) {
      const sum = this.forEnvelopes ? atoms.bottleneck(node) : null;
      if (sum && sum !== node) return [node, [sum]];
      // (x + a)(y + b) is a plain product of two columns.
      const ofLines = node.children.every((child) => atoms.isLinear(child) && atoms.of(child).length === 1);
      if (
        this.forEnvelopes &&
        inner.length === 2 &&
        ofLines &&
        node.kind === "product" &&
        node.weights.join() === "1,1"
      )
        return [node, node.children];
      const isQuotient =
        this.forEnvelopes &&
        node.kind === "product" &&
        node.weights.join() === "-1,1" &&
        inner.length === 2 &&
        inner.every((atom) => node.children.includes(atom));
      return isQuotient ? this.cutProduct(node) : [node, inner];
    }
    if (node.kind === "product") return this.cutProduct(node);
    const sides = node.kind === "power" ? node.children : halves(table, node);
    return [table.apply(node.kind, sides, node.place), this.atomsOfSides(sides)];
  }

  /** Splits off the factors in one atom, or else one factor, and leaves the rest to a term of its own. */
  private cutProduct(node: Node): [Node, readonly Node[]] {
    const parts = partsOf(node);
    const last = parts.findLast(([, exponent]) => exponent < 0) ?? parts.at(-1)!;
    const lastAtoms = this.atoms.of(last[0]);
    const isRight = (part: Weighted, k: number): boolean =>
      parts.length > LONGEST_CHAIN
        ? 2 * k >= parts.length
        : part === last || (lastAtoms.length === 1 && this.atoms.of(part[0]).every((atom) => atom === lastAtoms[0]));
    const [left, right] = [false, true].map((side) => parts.filter((part, k) => isRight(part, k) === side));
    const leftNode = this.table.product(left, node.place);
    if (right.length === 1) {
      const [base, exponent] = last;
      return [this.table.pair(leftNode, base, exponent, node.place), this.atomsOfSides([leftNode, base])];
    }
    const sides = [leftNode, this.table.product(right, node.place)];
    return [this.table.pair(sides[0], sides[1], 1, node.place), this.atomsOfSides(sides)];
  }

  private atomsOfSides(sides: readonly Node[]): Node[] {
    const atomOf = (side: Node): readonly Node[] => (this.atoms.of(side).length <= 1 ? this.atoms.of(side) : [side]);
    return [...new Set(sides.flatMap(atomOf))];
  }
}
