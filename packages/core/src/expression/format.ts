import type { Expression } from "./expression.js";

/** How tightly a text binds. */
const enum Binding {
  Sum,
  Product,
  Power,
  Atom,
}

/** An expression as the model language writes it, with no more brackets than it needs. */
export function formatExpression(expression: Expression, nameOf: (index: number) => string): string {
  function text(e: Expression, needed: Binding): string {
    const [written, binding] = write(e);
    return binding < needed ? `(${written})` : written;
  }

  function write(e: Expression): [string, Binding] {
    switch (e.kind) {
      case "constant":
        return [formatConstant(e.value), e.value < 0 ? Binding.Sum : Binding.Atom];
      case "variable":
        return [nameOf(e.index), Binding.Atom];
      case "sum":
        return writeSum(e);
      case "product":
        return [`${text(e.left, Binding.Product)} * ${text(e.right, Binding.Product)}`, Binding.Product];
      case "quotient":
        return [`${text(e.left, Binding.Product)} / ${text(e.right, Binding.Power)}`, Binding.Product];
      case "power":
        return [`${text(e.left, Binding.Atom)}^${text(e.right, Binding.Atom)}`, Binding.Power];
      case "unary":
        return [`${e.name}(${text(e.operand, Binding.Sum)})`, Binding.Atom];
      default: {
        const operands = e.operands.map((operand) => text(operand, Binding.Sum));
        return [`${e.kind === "call" ? e.callee.name : e.kind}(${operands.join(", ")})`, Binding.Atom];
      }
    }
  }

  function writeSum({ constant, coefficients, terms }: Expression & { kind: "sum" }): [string, Binding] {
    if (terms.length === 0) return write({ kind: "constant", value: constant });
    if (terms.length === 1 && constant === 0 && coefficients[0] === 1) return write(terms[0]);
    const parts = terms.map((term, k) => {
      const size = Math.abs(coefficients[k]);
      const factor = size === 1 ? "" : `${formatConstant(size)} * `;
      return `${coefficients[k] < 0 ? "-" : "+"} ${factor}${text(term, Binding.Product)}`;
    });
    if (constant > 0 && coefficients[0] < 0) parts.unshift(`+ ${formatConstant(constant)}`);
    else if (constant !== 0) parts.push(`${constant < 0 ? "-" : "+"} ${formatConstant(Math.abs(constant))}`);
    const joined = parts.join(" ");
    if (joined.startsWith("-")) return [`-${joined.slice(2)}`, Binding.Sum];
    return [joined.slice(2), parts.length === 1 ? Binding.Product : Binding.Sum];
  }

  return text(expression, Binding.Sum);
}

/** Fifteen digits, which hides the rounding of folded constants such as 0.1 + 0.2. */
function formatConstant(value: number): string {
  return value === Math.PI ? "pi" : String(Number(value.toPrecision(15)));
}
