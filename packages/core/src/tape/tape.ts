import type { Evaluator } from "../function/evaluator.js";
import { Polynomial } from "../interval/polynomial.js";
import type { ElementaryName } from "../interval/unary.js";
import { type Node, Operation } from "./graph.js";

/** Where each field lies in a step's stretch of `Tape.code`. */
export const enum Field {
  Operation,
  Axes,
  /** The steps of the first two operands. A step with one operand has it twice. */
  Left,
  Right,
  /** Where the step's numbers start and end. */
  Start,
  End,
  Count,
}

/** A graph laid flat. Each step follows its operands, and the last gives the result. */
export interface Tape {
  readonly length: number;
  readonly code: Int32Array;
  readonly numbers: Float64Array;
  /** Beside each coefficient of a sum, the step that it multiplies. For a maximum, its third operand or −1. */
  readonly terms: Int32Array;
  readonly names: readonly (ElementaryName | undefined)[];
  readonly polynomials: readonly (Polynomial | undefined)[];
  readonly callees: readonly (Evaluator | undefined)[];
}

/** The nodes that `root` needs, operands first. */
export function nodesUnder(root: Node): Node[] {
  const needed = new Set([root]);
  for (const node of needed) for (const operand of node.operands) needed.add(operand);
  return [...needed].sort((a, b) => a.id - b.id);
}

export function record(nodes: readonly Node[]): Tape {
  const steps = new Map(nodes.map((node, step) => [node, step]));
  const size = nodes.reduce((sum, node) => sum + node.numbers.length, 0);
  const code = new Int32Array(nodes.length * Field.Count);
  const numbers = new Float64Array(size);
  const terms = new Int32Array(size);
  let end = 0;
  nodes.forEach((node, step) => {
    const operands = node.operands.map((operand) => steps.get(operand)!);
    const [left = 0, right = left] = operands;
    const start = end;
    end += node.numbers.length;
    code.set([node.operation, node.axes, left, right, start, end], step * Field.Count);
    numbers.set(node.numbers, start);
    if (node.operation === Operation.Sum) terms.set(operands, start + 1);
    if (node.operation === Operation.Max) terms[start] = operands[2] ?? -1;
  });
  return {
    length: nodes.length,
    code,
    numbers,
    terms,
    names: nodes.map((node) => node.name),
    polynomials: nodes.map((node) =>
      node.operation === Operation.Polynomial ? new Polynomial(node.numbers) : undefined,
    ),
    callees: nodes.map((node) => node.callee),
  };
}
