import type { Axis, Expression, TrueFunction } from "@facetwise/core";
import { formatExpression } from "@facetwise/core/internal";
import type { Node } from "./node.js";
import type { Shape } from "./term.js";
import { toExpression } from "./to-expression.js";

const FREE = { lower: -Infinity, upper: Infinity };

/** x − shift, the function of a binary times a column. */
export function shiftedIdentity(shift: number): TrueFunction {
  const body: Expression = {
    kind: "sum",
    constant: -shift,
    coefficients: [1],
    terms: [{ kind: "variable", index: 0 }],
  };
  return { kind: "formula", name: "x", axes: [{ name: "x", ...FREE }], body };
}

export function shapeOf(node: Node, atoms: readonly Node[]): Shape {
  if (node.kind !== "product" || node.children.length !== atoms.length) return "formula";
  if (!node.children.every((child, k) => child === atoms[k])) return "formula";
  const shapes: Record<string, Shape> = { "1,1": "product", "2": "square", "1,-1": "quotient" };
  return shapes[node.weights.join()] ?? "formula";
}

/** Makes the functions of undeclared terms, one for all the members of an indexed row or sum. */
export class TermFunctions {
  private readonly made = new Map<string, TrueFunction>();

  /** With `confine`, an axis ends where a logarithm or a root of it stops being defined. */
  constructor(private readonly confine: boolean) {}

  get(node: Node, atoms: readonly Node[], names: readonly string[]): TrueFunction {
    const numbers = new Map(atoms.map((atom, k) => [atom, k]));
    const lines = [`${node.place?.line} ${node.place?.column}`, ...names];
    const number = (part: Node): number => {
      if (numbers.has(part)) return numbers.get(part)!;
      lines.push(`${part.kind} ${part.value} ${part.children.map(number).join()} ${part.weights.join()}`);
      return numbers.set(part, numbers.size).size - 1;
    };
    number(node);
    const key = lines.join("\n");
    if (!this.made.has(key)) {
      const body = toExpression(node, atoms);
      const axes = atoms.map((atom, k): Axis => ({ name: names[k], ...this.domain(atom, atoms, numbers.keys()) }));
      const name = formatExpression(body, (index) => names[index]);
      this.made.set(key, { kind: "formula", name, axes, body, place: node.place });
    }
    return this.made.get(key)!;
  }

  private domain(atom: Node, atoms: readonly Node[], parts: Iterable<Node>): typeof FREE {
    const range = { ...FREE };
    if (!this.confine) return range;
    for (const part of parts) {
      if (atoms.includes(part) || !needsNonnegative(part)) continue;
      const [operand] = part.children;
      if (operand === atom) range.lower = Math.max(range.lower, 0);
      else if (operand.kind === "sum" && operand.children.length === 1 && operand.children[0] === atom) {
        const edge = -operand.value / operand.weights[0] + 0;
        if (operand.weights[0] > 0) range.lower = Math.max(range.lower, edge);
        else if (operand.weights[0] < 0) range.upper = Math.min(range.upper, edge);
      }
    }
    return range;
  }
}

function needsNonnegative({ kind, children }: Node): boolean {
  return (
    ["log", "log10", "xlog", "xlog10", "sqrt"].includes(kind) || (kind === "power" && children[1].kind === "constant")
  );
}
