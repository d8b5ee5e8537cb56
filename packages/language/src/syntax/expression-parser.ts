import { InputError, type Limits } from "@facetwise/core";
import { checkLimit } from "@facetwise/core/internal";
import { SUFFIXES } from "./built-ins.js";
import { didYouMean } from "./nearest.js";
import type { Scope } from "./scope.js";
import { RESERVED_WORDS, type Tokens } from "./tokens.js";
import type * as Tree from "./tree.js";

/** The manual's hierarchy of operations, from the loosest to the tightest. */
export const [OR, AND, NOT, RELATION, UNION, INTER, CROSS, RANGE, CONCATENATION, SUM, PRODUCT, POWER] = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12,
];

// prettier-ignore
const INFIX = new Map(Object.entries({
  or: OR, and: AND,
  "<": RELATION, "<=": RELATION, "=": RELATION, ">=": RELATION, ">": RELATION, "<>": RELATION,
  in: RELATION, within: RELATION, not: RELATION,
  union: UNION, diff: UNION, symdiff: UNION, inter: INTER, cross: CROSS, "..": RANGE, "&": CONCATENATION,
  "+": SUM, "-": SUM, less: SUM, "*": PRODUCT, "/": PRODUCT, div: PRODUCT, mod: PRODUCT, "^": POWER,
}));

/** How far the body of each iterated operator reaches. */
// prettier-ignore
const BODY = new Map(Object.entries({
  sum: PRODUCT, prod: PRODUCT, min: PRODUCT, max: PRODUCT, setof: CONCATENATION, forall: AND, exists: AND,
}));

/** The most indices that MathProg allows a tuple. */
export const MOST_INDICES = 20;

/** An array that has grown keeps room for seventeen or more, and a long sum has several short ones for each term. */
const trimmed = <T>(array: readonly T[]): T[] => array.slice();

/**
 * Precedence climbing. Operators of one level make one flat chain, so only true nesting deepens the tree, and a level
 * of brackets costs a few stack frames.
 */
export class ExpressionParser {
  depth = 0;
  private deepest = 0;
  /** The depth at which an operator last left the counting to brackets. */
  private bracketedAt = -1;

  constructor(
    private readonly tokens: Tokens,
    private readonly scope: Scope,
    private readonly limits: Partial<Limits> | undefined,
  ) {}

  /** An expression whose operators bind at least as tightly as `loosest`. */
  expression(loosest = OR): Tree.ExpressionNode {
    const { tokens } = this;
    const { start } = tokens.current;
    let left = this.operand(loosest);
    for (let level = this.level(); level >= loosest; level = this.level()) {
      if (level === RELATION) left = this.comparison(left, start);
      else if (level === RANGE) left = this.range(left, start);
      else if (level === POWER) {
        tokens.advance();
        const exponent = this.governed(POWER);
        left = { kind: "power", base: left, exponent, place: tokens.placeFrom(start) };
      } else {
        const operands = [left];
        const operators: Tree.ChainOperator[] = [];
        while (this.level() === level) {
          operators.push(tokens.advance().text as Tree.ChainOperator);
          operands.push(this.expression(level + 1));
        }
        left = {
          kind: "chain",
          operands: trimmed(operands),
          operators: trimmed(operators),
          place: tokens.placeFrom(start),
        };
      }
    }
    return left;
  }

  name(what: string): Tree.Name {
    const { tokens } = this;
    if (tokens.current.kind !== "name") {
      const { text } = tokens.current;
      const remedy = RESERVED_WORDS.has(text)
        ? `${text} is a reserved word. Choose another name.`
        : "A name starts with a letter, and holds letters, digits and underscores.";
      throw tokens.unexpected(what, remedy);
    }
    const token = tokens.advance();
    return { kind: "name", text: token.text, place: tokens.placeOf(token), declaration: undefined };
  }

  /** Expressions between brackets, from the opening one on. */
  list(close: ")" | "]", mayBeEmpty = false): Tree.ExpressionNode[] {
    const { tokens } = this;
    this.descend();
    const open = tokens.advance();
    const items: Tree.ExpressionNode[] = [];
    if (!mayBeEmpty || !tokens.at(close))
      do items.push(this.expression());
      while (tokens.accept(","));
    if (!tokens.accept(close)) {
      const { line, column } = tokens.placeOf(open);
      throw tokens.unexpected(
        `"${close}"`,
        `Close the ${open.text} at line ${line}, column ${column}, or add the missing operator.`,
      );
    }
    this.depth--;
    return trimmed(items);
  }

  /** Leaves the dummy indices in scope. */
  indexing(): Tree.Indexing {
    const { tokens } = this;
    const { start } = tokens.current;
    this.descend();
    tokens.expect("{", "Write the indices in braces, such as {i in I}.");
    const entries: Tree.IndexingEntry[] = [];
    if (!tokens.at("}"))
      do entries.push(this.entry());
      while (tokens.accept(","));
    const condition = entries.length > 0 && tokens.accept(":") ? this.expression() : undefined;
    tokens.expect("}", "Write the indices as {i in I, j in J: condition}, and a list of members as {1, 2, 3}.");
    this.depth--;
    return { kind: "indexing", entries, condition, place: tokens.placeFrom(start) };
  }

  descend(): void {
    const depth = ++this.depth;
    // Only a new deepest level needs a look at the limit.
    if (depth <= this.deepest) return;
    const place = this.tokens.placeOf(this.tokens.current);
    checkLimit(this.limits, "nesting", depth, () => `the nesting here reaches a depth of ${depth}`, place);
    this.deepest = depth;
  }

  private level(): number {
    const { kind, text } = this.tokens.current;
    return (kind === "operator" && INFIX.get(text)) || 0;
  }

  /** What an operator governs lies one level deeper. Brackets around it count that level themselves. */
  private governed(loosest: number): Tree.ExpressionNode {
    const bracketed = this.tokens.at("(");
    const { depth } = this;
    // A chain such as (a)^(b)^(c) nests without its brackets doing so.
    if (!bracketed || this.bracketedAt === depth) this.descend();
    const outer = this.bracketedAt;
    if (bracketed) this.bracketedAt = this.depth;
    const node = this.expression(loosest);
    this.bracketedAt = outer;
    this.depth = depth;
    return node;
  }

  private comparison(left: Tree.ExpressionNode, start: number): Tree.Comparison {
    const { tokens } = this;
    let operator = tokens.advance().text;
    if (operator === "not") {
      if (!tokens.at("in") && !tokens.at("within"))
        throw tokens.unexpected('"in" or "within"', "Write x not in S, or <> for unequal.");
      operator += ` ${tokens.advance().text}`;
    }
    const right = this.expression(UNION);
    if (this.level() === RELATION)
      throw tokens.unexpected("the end of the comparison", "Join two comparisons with and, such as: a < b and b < c");
    return { kind: "comparison", operator: operator as Tree.Relation, left, right, place: tokens.placeFrom(start) };
  }

  private range(from: Tree.ExpressionNode, start: number): Tree.Range {
    const { tokens } = this;
    tokens.advance();
    const to = this.expression(CONCATENATION);
    const step = tokens.accept("by") ? this.expression(CONCATENATION) : undefined;
    if (this.level() === RANGE) throw tokens.unexpected("the end of the range", "Write a range as 1..n or 1..n by 2.");
    return { kind: "range", from, to, step, place: tokens.placeFrom(start) };
  }

  private operand(loosest: number): Tree.ExpressionNode {
    const { tokens } = this;
    const { kind, text, start } = tokens.current;
    if (kind === "name") return this.named();
    if (kind === "string") return { kind, value: text, place: tokens.placeOf(tokens.advance()) };
    if (kind === "number") {
      const [value, place] = [Number(text), tokens.placeOf(tokens.advance())];
      if (value === Infinity)
        throw new InputError(`${text} is too large a number`, "Write Infinity for no bound.", place);
      return { kind, value, place };
    }
    if (text === "(") {
      const components = this.list(")");
      return components.length === 1 ? components[0] : { kind: "tuple", components, place: tokens.placeFrom(start) };
    }
    if (text === "+" || text === "-" || (text === "not" && loosest <= NOT)) {
      tokens.advance();
      const operand = this.governed(text === "not" ? NOT : POWER);
      return { kind: "prefix", operator: text, operand, place: tokens.placeFrom(start) };
    }
    if (text === "if") return this.conditional();
    if (text !== "{") throw tokens.unexpected("a value", "Write a number, a name or an expression in brackets here.");
    const { locals } = this.scope;
    const indexing = this.indexing();
    this.scope.locals = locals;
    return indexing;
  }

  private conditional(): Tree.Conditional {
    const { tokens } = this;
    const { start } = tokens.advance();
    const condition = this.governed(OR);
    tokens.expect("then", "Write it as: if condition then a else b");
    const whenTrue = this.governed(UNION);
    const whenFalse = tokens.accept("else") ? this.governed(UNION) : undefined;
    return { kind: "conditional", condition, whenTrue, whenFalse, place: tokens.placeFrom(start) };
  }

  private named(): Tree.ExpressionNode {
    const { tokens, scope } = this;
    const { start } = tokens.current;
    const name = this.name("a name");
    if (tokens.at("{") && BODY.has(name.text)) {
      const { locals } = scope;
      const indexing = this.indexing();
      const body = this.governed(BODY.get(name.text)!);
      scope.locals = locals;
      const operator = name.text as Tree.IteratedOperator;
      return { kind: "iterated", operator, indexing, body, place: tokens.placeFrom(start) };
    }
    const called = tokens.at("(");
    scope.use(name, called);
    if (called) return { kind: "call", name, operands: this.list(")", true), place: tokens.placeFrom(start) };
    const subscripts = tokens.at("[") ? this.list("]") : [];
    const suffix = tokens.accept(".") ? this.suffix() : undefined;
    const place = subscripts.length > 0 || suffix ? tokens.placeFrom(start) : name.place;
    return { kind: "reference", name, subscripts, suffix, place };
  }

  private suffix(): string {
    const { text, place } = this.name("a suffix such as val");
    if (SUFFIXES.includes(text)) return text;
    const known = `The suffixes are ${SUFFIXES.map((suffix) => `.${suffix}`).join(", ")}.`;
    const ampl = { rc: "Write .dual for a reduced cost.", body: "Write .val for the value of a row." };
    const remedy = text === "rc" || text === "body" ? ampl[text] : didYouMean(text, SUFFIXES, known);
    throw new InputError(`unknown suffix .${text}`, remedy, place);
  }

  private entry(): Tree.IndexingEntry {
    const { tokens, scope } = this;
    const { start } = tokens.current;
    const first = this.expression(UNION);
    if (!tokens.accept("in")) return { kind: "entry", indices: [], set: first, place: tokens.placeFrom(start) };
    const set = this.expression(UNION);
    const alone = first.kind !== "tuple";
    const indices = (alone ? [first] : first.components).map((index) => {
      const bare = index.kind === "reference" && index.subscripts.length === 0 && !index.suffix;
      return bare && (alone || !index.name.declaration) ? index.name : index;
    });
    const dummies = indices.filter((index) => index.kind === "name");
    if (dummies.length === 0)
      throw new InputError(
        "this entry introduces no new index",
        "Write a new name before in. To test membership, use a condition, as in {i in I: (i, 1) in S}.",
        first.place,
      );
    for (const dummy of dummies) scope.declareLocal(dummy);
    return { kind: "entry", indices, set, place: tokens.placeFrom(start) };
  }
}
