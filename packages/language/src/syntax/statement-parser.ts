import { InputError, type Limits } from "@facetwise/core";
import { asInputError } from "../exhaustion.js";
import { parseCheck, parseDisplay, parsePrintf, parseTable } from "./actions.js";
import { isAmplCommand, unsupportedAmpl } from "./ampl.js";
import { parseConstraint, parseObjective, parseParameter, parseSet, parseVariable } from "./declarations.js";
import { ExpressionParser } from "./expression-parser.js";
import { parseApproximate, parseFunction } from "./functions.js";
import { didYouMean } from "./nearest.js";
import type { Reader, Unplaced } from "./reader.js";
import { Scope } from "./scope.js";
import type { Tokens } from "./tokens.js";
import type * as Tree from "./tree.js";

/** Past this many, further errors are likely to follow from the first. */
export const MOST_ERRORS = 100;

const PARSERS = new Map<string, (reader: Reader) => Unplaced<Tree.Statement>>([
  ["set", parseSet],
  ["param", parseParameter],
  ["var", parseVariable],
  ["s.t.", parseConstraint],
  ["minimize", (reader) => parseObjective(reader, "minimize")],
  ["maximize", (reader) => parseObjective(reader, "maximize")],
  ["function", parseFunction],
  ["approximate", parseApproximate],
  ["solve", () => ({ kind: "solve" })],
  ["check", parseCheck],
  ["display", parseDisplay],
  ["printf", parsePrintf],
  ["table", parseTable],
]);

/** The words that may start a statement. */
export const STATEMENT_KEYWORDS: readonly string[] = [...PARSERS.keys(), "subject", "for", "data", "end"];
const IN_LOOPS = ["check", "display", "printf", "for"];

/** Reads the statements of a model section. After a mistake it goes on at the next statement. */
export class StatementParser implements Reader {
  readonly scope = new Scope();
  readonly expressions: ExpressionParser;
  readonly functions = new Map<Tree.Name, Tree.FunctionStatement>();
  readonly errors: InputError[] = [];
  private declared: Pick<Tree.BrokenStatement, "declares" | "name"> = {};

  constructor(
    readonly tokens: Tokens,
    limits: Partial<Limits> | undefined,
  ) {
    this.expressions = new ExpressionParser(tokens, this.scope, limits);
  }

  declare(kind: Tree.Declaration["kind"]): Tree.Name {
    const name = this.expressions.name("a name");
    // Nothing refers to a table, and glpsol lets several share a name.
    if (kind === "table") name.declaration = name;
    else this.scope.declare(name);
    this.declared = { declares: kind, name };
    return name;
  }

  /** Stops at `data;`, `end;` or the end of the file. */
  statements(): Tree.Statement[] {
    const { tokens } = this;
    const statements: Tree.Statement[] = [];
    while (!this.finished && !this.atSection("data") && !this.atSection("end")) {
      const headed = (tokens.at("subject") || tokens.at("subj")) && tokens.at("to", tokens.peek());
      const { start } = tokens.current;
      if (headed) for (let word = 0; word < 2; word++) tokens.advance();
      if (!tokens.accept(";")) statements.push(this.statement(start, headed ? "constraint" : "any"));
    }
    return statements;
  }

  atSection(word: "data" | "end"): boolean {
    const { tokens } = this;
    return tokens.at(word) && (tokens.at(";", tokens.peek()) || tokens.peek().kind === "end");
  }

  private get finished(): boolean {
    return this.tokens.current.kind === "end" || this.errors.length >= MOST_ERRORS;
  }

  private statement(start: number, allowed: "any" | "constraint" | "action"): Tree.Statement {
    const { tokens, scope, expressions } = this;
    const [{ locals }, { depth }] = [scope, expressions];
    this.declared = {};
    try {
      if (allowed === "action" && !IN_LOOPS.some((word) => tokens.at(word))) {
        if (tokens.at("let") || tokens.at("if"))
          throw unsupportedAmpl(tokens.current.text, tokens.placeOf(tokens.current));
        throw tokens.unexpected(
          "check, display, printf or for",
          "Only these may stand in a loop. Index a declaration itself, as in c{i in I}.",
        );
      }
      const loop = allowed !== "constraint" && tokens.accept("for");
      const body = loop ? this.loop() : allowed === "constraint" ? parseConstraint(this) : this.simpleStatement();
      if (!loop) this.semicolon();
      const statement: Tree.Statement = { ...body, place: tokens.placeFrom(start) };
      if (statement.kind === "function") this.functions.set(statement.name, statement);
      scope.endStatement(false);
      return statement;
    } catch (error) {
      this.errors.push(asInputError(error, tokens.placeFrom(start)));
      this.skipStatement(start);
      return {
        kind: "broken",
        ...this.declared,
        names: [...new Set(scope.endStatement(true))],
        place: tokens.placeFrom(start),
      };
    } finally {
      scope.locals = locals;
      expressions.depth = depth;
    }
  }

  private simpleStatement(): Unplaced<Tree.Statement> {
    const { tokens } = this;
    const { kind, text } = tokens.current;
    const parse = kind === "string" ? undefined : PARSERS.get(text);
    // MathProg has neither word, so a constraint may bear these names.
    const ours = text === "function" || text === "approximate";
    if (kind === "name" && (ours || !parse) && this.atConstraint()) return parseConstraint(this);
    if (parse) {
      tokens.advance();
      return parse(this);
    }
    if (kind !== "string" && isAmplCommand(text)) throw unsupportedAmpl(text, tokens.placeOf(tokens.current));
    const usual = "Start it with set, param, var, function, minimize, maximize or s.t., as in: s.t. limit: x + y <= 4;";
    throw tokens.unexpected("a statement", text.length > 1 ? didYouMean(text, STATEMENT_KEYWORDS, usual) : usual);
  }

  /** Whether a name, perhaps an alias and braces, and then a colon lie ahead. */
  private atConstraint(): boolean {
    const { tokens } = this;
    let token = tokens.peek();
    if (token.kind === "string") token = tokens.peek(token);
    if (tokens.at("{", token) && !isAmplCommand(tokens.current.text)) return true;
    for (let open = 0; open > 0 || tokens.at("{", token); token = tokens.peek(token)) {
      if (token.kind === "end" || tokens.at(";", token)) return false;
      open += Number(tokens.at("{", token)) - Number(tokens.at("}", token));
    }
    return tokens.at(":", token);
  }

  private loop(): Unplaced<Tree.ForStatement> {
    const { tokens, expressions } = this;
    const domain = expressions.indexing();
    this.scope.endStatement(false);
    tokens.accept(":");
    expressions.descend();
    if (!tokens.accept("{")) return { kind: "for", domain, body: [this.statement(tokens.current.start, "action")] };
    const body: Tree.Statement[] = [];
    while (!tokens.at("}") && !this.finished)
      if (!tokens.accept(";")) body.push(this.statement(tokens.current.start, "action"));
    tokens.expect("}", "Close the body of the for statement.");
    return { kind: "for", domain, body };
  }

  private semicolon(): void {
    const { tokens } = this;
    if (tokens.accept(";")) return;
    const { kind } = tokens.current;
    if (kind === "end" || (tokens.startsLine && (this.atKeyword() || (kind === "name" && this.atConstraint()))))
      throw new InputError(
        'this statement does not end with ";"',
        "Add the semicolon.",
        tokens.placeOf(tokens.previous),
      );
    throw tokens.unexpected('";"', "End the statement here, or add the missing operator or comma.");
  }

  private atKeyword(): boolean {
    return STATEMENT_KEYWORDS.some((word) => this.tokens.at(word));
  }

  /** Skips past the semicolon, or up to a line that starts with a keyword. */
  private skipStatement(start: number): void {
    const { tokens } = this;
    let piecewise = false;
    while (tokens.current.kind !== "end") {
      if (tokens.current.start > start && this.atKeyword() && tokens.startsLine) return;
      // AMPL's piecewise-linear term holds a semicolon.
      if (tokens.at("<<") || tokens.at(">>")) piecewise = tokens.at("<<");
      if (tokens.at(";", tokens.advance()) && !piecewise) return;
    }
  }
}
