import type { ExpressionParser } from "./expression-parser.js";
import type { Scope } from "./scope.js";
import type { Tokens } from "./tokens.js";
import type { Declaration, FunctionStatement, Name } from "./tree.js";

/** What the parser of each statement works with. It starts after the keyword, and stops before the semicolon. */
export interface Reader {
  readonly tokens: Tokens;
  readonly scope: Scope;
  readonly expressions: ExpressionParser;
  readonly functions: Map<Name, FunctionStatement>;
  /** Reads and declares the statement's name, which stays declared even if the rest is broken. */
  declare(kind: Declaration["kind"]): Name;
}

/** A statement before its end, and so its place, is known. */
export type Unplaced<T> = T extends unknown ? Omit<T, "place"> : never;
