import type { Variables } from "@facetwise/model";
import { isBinary, vanishesOnce } from "../switch.js";
import { type Node, type Weighted, inOrder, partsOf } from "./node.js";

/** Multiplied out, many sums of binaries give exponentially many products. Past this many, they stay as they are. */
const MOST_PRODUCTS = 256;

const isBinaryVariable = (variables: Variables, { kind, value }: Node): boolean =>
  kind === "variable" && isBinary(variables, value);

/** Whether the node is a binary b, or a multiple of b or of 1 − b. */
export function isSwitch(variables: Variables, node: Node): boolean {
  const { kind, value, children, weights } = node;
  if (kind !== "sum") return isBinaryVariable(variables, node);
  return children.length === 1 && isBinaryVariable(variables, children[0]) && vanishesOnce(value, weights[0]);
}

/**
 * Finds the columns that a node is a function of. An atom is a node that gets a column of its own: a variable, a
 * call, a product with a binary, or a node that is wide, which means that it depends on more than two atoms.
 */
export class Atoms {
  private readonly inner = new Map<Node, readonly Node[] | null>();

  /** With `cutRoots`, a curved sum under a root is an atom, so that a bound can keep it from going negative. */
  constructor(
    private readonly variables: Variables,
    private readonly cutRoots: boolean,
  ) {}

  /** The one or two atoms that a parent sees in this node. */
  of(node: Node): readonly Node[] {
    return this.within(node) ?? [node];
  }

  /** The atoms among the node's children, or null if the node is an atom itself. */
  within(node: Node): readonly Node[] | null {
    if (node.kind === "variable" || node.kind === "call") return null;
    if (!this.inner.has(node)) {
      const cut = this.cutRoots && this.isRootOfDifference(node) ? [node.children[0]] : null;
      this.inner.set(node, cut ?? (this.binaryFactor(node) ? null : this.gather(node.children)));
    }
    return this.inner.get(node)!;
  }

  /** A factor that is linear in binaries alone. Beside a call, only a true switch counts. */
  binaryFactor(node: Node): Node | undefined {
    if (node.kind !== "product") return undefined;
    const factors = partsOf(node).flatMap(([factor, weight]) => (weight > 0 ? [factor] : []));
    const linearInBinaries = (factor: Node, k: number): boolean =>
      factor.kind === "sum" &&
      factor.children.every((child) => isBinaryVariable(this.variables, child)) &&
      node.weights[k] === 1;
    const sums = node.hasCall ? [] : node.children.filter(linearInBinaries);
    const products = sums.reduce((count, sum) => count * (sum.children.length + (sum.value === 0 ? 0 : 1)), 1);
    return (
      factors.find((factor) => isSwitch(this.variables, factor)) ??
      (sums.length <= 3 || products <= MOST_PRODUCTS ? sums[0] : undefined)
    );
  }

  /** Whether the node is linear in atoms. */
  isLinear(node: Node): boolean {
    const isLeaf = (part: Node): boolean => part.kind === "constant" || !this.within(part);
    return node.kind === "sum" ? node.children.every(isLeaf) : isLeaf(node);
  }

  /** The sum of two atoms through which alone the node depends on them, as log(x + y) does, if there is one. */
  bottleneck(node: Node): Node | null {
    if (!this.within(node) || (this.cutRoots && this.isRootOfDifference(node))) return null;
    const found = new Set(node.children.filter((child) => child.kind !== "constant").map((c) => this.bottleneck(c)));
    if (found.size === 1 && !found.has(null)) return [...found][0];
    return node.kind === "sum" && this.of(node).length === 2 ? node : null;
  }

  /** Groups the parts that depend on the same atoms. Parts in one atom join a group in two that holds it. */
  group(parts: readonly Weighted[]): Weighted[][] {
    const groups = new Map<string, Weighted[]>();
    const pairsWith = new Map<Node, Weighted[]>();
    for (const size of [2, 1])
      for (const part of parts) {
        const atoms = this.of(part[0]);
        if (atoms.length !== size) continue;
        const key = atoms.map((atom) => atom.id).join();
        const group = (size === 1 ? pairsWith.get(atoms[0]) : undefined) ?? groups.get(key) ?? [];
        if (group.push(part) === 1) groups.set(key, group);
        if (size === 2) for (const atom of atoms) pairsWith.set(atom, pairsWith.get(atom) ?? group);
      }
    return [...groups.values()];
  }

  private isRootOfDifference({ kind, children: [operand, exponent] }: Node): boolean {
    if (!(kind === "sqrt" || (kind === "power" && exponent.kind === "constant")) || operand.kind !== "sum")
      return false;
    return !this.isLinear(operand) && (operand.value < 0 || operand.weights.some((weight) => weight < 0));
  }

  private gather(children: readonly Node[]): Node[] | null {
    const atoms = new Set<Node>();
    for (const child of children) {
      for (const atom of this.of(child)) atoms.add(atom);
      if (atoms.size > 2) return null;
    }
    return [...atoms].sort(inOrder);
  }
}
