import { InputError, type Place } from "@facetwise/core";
import type { ModelObject } from "../objects/model-object.js";
import { MANY } from "../quota.js";
import type { Run } from "../run.js";
import type { Atom, Tuple } from "../sets/tuple-set.js";
import { numberOrSymbol } from "../syntax/data-scanner.js";
import type { ExpressionNode, Name } from "../syntax/tree.js";
import { atomText, plainText } from "../text/members.js";
import { remembered, setOf, type Cell, type Compiled, type CompiledSet, type Formula } from "./compiled.js";
import { compileNode } from "./node.js";

/** Thrown at a use of something whose own mistake is already reported. */
export class AlreadyReported extends Error {}

/** Stands for the state that a random function or the clock reads. */
const VOLATILE: Cell = { number: -1, name: "", value: 0 };

const KINDS: Record<Compiled["type"], string> = {
  number: "a number",
  symbol: "a number or text",
  logical: "a condition",
  tuple: "a tuple",
  set: "a set",
  formula: "an expression in the variables",
};

/**
 * Checks the types of expressions and turns them into closures, once for each place in the text. Each method that is
 * named after a type compiles a node, unless it is handed the result, and converts it to that type or refuses it.
 */
export class Compiler {
  readonly objects = new Map<string, ModelObject>();
  /** Every cell so far, by its number. */
  readonly cells: Cell[] = [];
  readonly dummies = new Map<Name, Cell>();
  /** The arguments of the function whose body is being compiled. They are its variables 0 and 1. */
  arguments: readonly Name[] | undefined;
  /** Below `solve`, a variable stands for its value. */
  afterSolve = false;
  /** The names declared there, which may depend on the solution. */
  readonly belowSolve = new Set<string>();
  /** Where the model first asks for a dual value. */
  dualRead: Place | undefined;
  private readonly reads: Cell[] = [];

  constructor(readonly run: Run) {}

  newCell(name?: Name): Cell {
    const cell: Cell = { number: this.cells.length, name: name?.text ?? "", value: 0 };
    this.cells.push(cell);
    if (name) this.dummies.set(name, cell);
    return cell;
  }

  noteRead(cell = VOLATILE): void {
    this.reads.push(cell);
  }

  /** Compiles something, and also gives the outer cells that it reads. A volatile cell has a negative number. */
  tracking<T>(compile: () => T): [T, Cell[]] {
    const [mark, firstInner] = [this.reads.length, this.cells.length];
    const result = compile();
    return [result, this.outerReads(mark, firstInner)];
  }

  objectOf({ text }: Name): ModelObject {
    const object = this.objects.get(text);
    if (!object) throw new AlreadyReported();
    return object;
  }

  quote(node: { readonly place: Place }): string {
    return this.run.source.quote(node.place);
  }

  compile(node: ExpressionNode): Compiled {
    const [mark, firstInner] = [this.reads.length, this.cells.length];
    const result = compileNode(this, node);
    const costly = result.type === "set" ? node.kind !== "reference" : node.kind === "iterated";
    if (!costly) return result;
    const outer = this.outerReads(mark, firstInner);
    if (outer.includes(VOLATILE)) return result;
    if (result.type === "number") return { type: "number", evaluate: remembered(result.evaluate, outer) };
    if (result.type !== "set") return result;
    const evaluate = remembered(result.evaluate, outer, ({ size }, forget) => {
      if (size > MANY) this.run.releases.add(forget);
    });
    return setOf(result.dimension, evaluate, result.implicit ? result.contains : undefined);
  }

  private outerReads(mark: number, firstInner: number): Cell[] {
    const outer = [...new Set(this.reads.splice(mark))].filter((cell) => cell.number < firstInner);
    this.reads.push(...outer);
    return outer;
  }

  number(node: ExpressionNode, compiled = this.compile(node)): () => number {
    if (compiled.type === "number") return compiled.evaluate;
    if (compiled.type !== "symbol") throw this.mismatch(node, compiled, "number");
    const { evaluate } = compiled;
    return () => {
      const atom = evaluate();
      const value = typeof atom === "number" ? atom : numberOrSymbol(atom);
      if (typeof value === "number") return value;
      const what = node.kind === "string" ? "this" : this.quote(node);
      throw new InputError(
        `${what} is the text ${atomText(atom)}, but a number is needed`,
        "Use a numeric value here. Text is joined with &.",
        node.place,
      );
    };
  }

  atom(node: ExpressionNode, compiled = this.compile(node)): () => Atom {
    if (compiled.type === "number" || compiled.type === "symbol") return compiled.evaluate;
    throw this.mismatch(node, compiled, "symbol");
  }

  text(node: ExpressionNode, compiled = this.compile(node)): () => string {
    const atom = this.atom(node, compiled);
    return () => plainText(atom());
  }

  logical(node: ExpressionNode, compiled = this.compile(node)): () => boolean {
    if (compiled.type === "logical") return compiled.evaluate;
    if (compiled.type !== "number" && compiled.type !== "symbol") throw this.mismatch(node, compiled, "logical");
    const value = this.number(node, compiled);
    return () => value() !== 0;
  }

  /** A single value counts as a tuple of one. */
  tuple(node: ExpressionNode, compiled = this.compile(node)): { dimension: number; evaluate: () => Tuple } {
    if (compiled.type === "tuple") return compiled;
    const atom = this.atom(node, compiled);
    return { dimension: 1, evaluate: () => [atom()] };
  }

  /** `dimension`, if given, is what the set's members must have. */
  set(node: ExpressionNode, dimension?: number, compiled = this.compile(node)): CompiledSet {
    if (compiled.type !== "set") throw this.mismatch(node, compiled, "set");
    if (dimension === undefined || dimension === compiled.dimension) return compiled;
    if (node.kind === "indexing" && node.entries.length === 0) return { ...compiled, dimension };
    throw new InputError(
      `${this.quote(node)} has dimension ${compiled.dimension}, but dimension ${dimension} is needed here`,
      "Make the number of indices agree. A set of pairs is declared with dimen 2, or within A cross B.",
      node.place,
    );
  }

  formula(node: ExpressionNode, compiled = this.compile(node)): Formula {
    if (compiled.type === "formula") return compiled.add;
    const value = this.number(node, compiled);
    return (sum, factor) => {
      const constant = value();
      if (factor !== 0) sum.constant += factor * constant;
    };
  }

  private mismatch(node: ExpressionNode, { type }: Compiled, wanted: Compiled["type"]): InputError {
    const written = this.quote(node);
    if (type === "formula" && wanted !== "set")
      return new InputError(
        `${written} depends on ${this.arguments ? "the function's arguments" : "variables"}, but a value that is known before solving is needed here`,
        this.arguments
          ? "Write a kink with min, max or abs."
          : "State it as a constraint, write a kink with min, max or abs, or model a choice with a binary variable. Results can be used below: solve;",
        node.place,
      );
    const remedy =
      wanted === "set"
        ? "Write a set's name, a range such as 1..n, or members in braces such as {1, 2}."
        : type === "logical"
          ? "Write: if condition then 1 else 0"
          : type === "set"
            ? "Write card(S) for a set's size, or run over its members, as in sum{i in S}."
            : "Write one value here. Commas separate the components of a tuple, so write decimals with a point.";
    return new InputError(`${written} is ${KINDS[type]}, but ${KINDS[wanted]} is needed here`, remedy, node.place);
  }
}
