import type { Evaluator } from "../function/evaluator.js";
import type { ElementaryName } from "../interval/unary.js";

export const enum Operation {
  /** numbers: the value. */
  Constant,
  /** numbers: the index. */
  Variable,
  /** numbers: the constant, then a coefficient for each operand. */
  Sum,
  Product,
  Quotient,
  /** numbers: the exponent. */
  FixedPower,
  Power,
  Unary,
  /** numbers: the coefficients, from degree 0 up. */
  Polynomial,
  /** The larger of two operands. A third, if there is one, is their difference. numbers: one unused. */
  Max,
  /** Its operand, or 0 where that is below 0 by no more than a rounding error. numbers: that error. */
  Edge,
  /** A table or a plain function. */
  Call,
}

/** The bits of `Node.axes`. */
export const ON_X = 1;
export const ON_Y = 2;
export const ON_BOTH = 3;

export interface Node {
  /** Larger than that of any operand. */
  readonly id: number;
  readonly operation: Operation;
  readonly operands: readonly Node[];
  readonly numbers: readonly number[];
  /** Which of the two arguments it depends on. */
  readonly axes: number;
  readonly name: ElementaryName | undefined;
  readonly callee: Evaluator | undefined;
}

/** Makes nodes, and makes equal ones only once. */
export class Graph {
  private readonly nodes = new Map<string, Node>();
  private readonly callees: Evaluator[] = [];

  node(
    operation: Operation,
    operands: readonly Node[],
    numbers: readonly number[] = [],
    name?: ElementaryName,
    callee?: Evaluator,
  ): Node {
    if (callee && !this.callees.includes(callee)) this.callees.push(callee);
    let key = `${operation}${name ?? ""} ${callee ? this.callees.indexOf(callee) : numbers.join()}`;
    let axes = operation === Operation.Variable ? (numbers[0] === 0 ? ON_X : ON_Y) : 0;
    for (const operand of operands) {
      key += ` ${operand.id}`;
      axes |= operand.axes;
    }
    let node = this.nodes.get(key);
    if (!node) this.nodes.set(key, (node = { id: this.nodes.size, operation, operands, numbers, axes, name, callee }));
    return node;
  }

  constant(value: number): Node {
    return this.node(Operation.Constant, [], [value]);
  }

  variable(index: number): Node {
    return this.node(Operation.Variable, [], [index]);
  }
}

export function isConstant(node: Node): boolean {
  return node.operation === Operation.Constant;
}
