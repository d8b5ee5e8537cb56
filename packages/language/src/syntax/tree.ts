import type { InputError, Place } from "@facetwise/core";
import type { Source, SourceText } from "./source-text.js";

/** One occurrence of a name. */
export interface Name {
  readonly kind: "name";
  readonly text: string;
  readonly place: Place;
  /**
   * The name that declares this one. A declaring name points to itself. It is absent for a built-in name, an unknown
   * name, and the names in a data file.
   */
  declaration?: Name;
}

export type Relation = "<" | "<=" | "=" | ">=" | ">" | "<>";
export type Membership = "in" | "not in" | "within" | "not within";
export type IteratedOperator = "sum" | "prod" | "min" | "max" | "setof" | "forall" | "exists";
// prettier-ignore
export type ChainOperator =
  | "or" | "and" | "union" | "diff" | "symdiff" | "inter" | "cross" | "&" | "+" | "-" | "less" | "*" | "/" | "div" | "mod";

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly place: Place;
}

export interface NumberLiteral extends Node<"number"> {
  readonly value: number;
}

export interface StringLiteral extends Node<"string"> {
  readonly value: string;
}

/** `name`, `name[i, j]` or `name[i].suffix`. */
export interface Reference extends Node<"reference"> {
  readonly name: Name;
  readonly subscripts: readonly ExpressionNode[];
  readonly suffix?: string;
}

/** A call of a built-in or a declared function. */
export interface Call extends Node<"call"> {
  readonly name: Name;
  readonly operands: readonly ExpressionNode[];
}

/** Operands of one precedence, taken from left to right. operators[k] stands between operands k and k + 1. */
export interface Chain extends Node<"chain"> {
  readonly operands: readonly ExpressionNode[];
  readonly operators: readonly ChainOperator[];
}

export interface Prefix extends Node<"prefix"> {
  readonly operator: "+" | "-" | "not";
  readonly operand: ExpressionNode;
}

export interface Power extends Node<"power"> {
  readonly base: ExpressionNode;
  readonly exponent: ExpressionNode;
}

export interface Comparison extends Node<"comparison"> {
  readonly operator: Relation | Membership;
  readonly left: ExpressionNode;
  readonly right: ExpressionNode;
}

/** `from .. to by step`. */
export interface Range extends Node<"range"> {
  readonly from: ExpressionNode;
  readonly to: ExpressionNode;
  readonly step?: ExpressionNode;
}

export interface Tuple extends Node<"tuple"> {
  readonly components: readonly ExpressionNode[];
}

export interface Conditional extends Node<"conditional"> {
  readonly condition: ExpressionNode;
  readonly whenTrue: ExpressionNode;
  readonly whenFalse?: ExpressionNode;
}

export interface Iterated extends Node<"iterated"> {
  readonly operator: IteratedOperator;
  readonly indexing: Indexing;
  readonly body: ExpressionNode;
}

/** Anything in braces. It is a literal set if its entries turn out to be members rather than sets. */
export interface Indexing extends Node<"indexing"> {
  readonly entries: readonly IndexingEntry[];
  readonly condition?: ExpressionNode;
}

/** `(i, j + 1) in S`, `i in S` or `S`. A bare `Name` declares a dummy index; an expression selects members. */
export interface IndexingEntry extends Node<"entry"> {
  readonly indices: readonly (Name | ExpressionNode)[];
  readonly set: ExpressionNode;
}

// prettier-ignore
export type ExpressionNode =
  | NumberLiteral | StringLiteral | Reference | Call | Chain | Prefix | Power | Comparison | Range | Tuple
  | Conditional | Iterated | Indexing;

/** `[lower, upper]`. */
export interface Interval extends Node<"interval"> {
  readonly lower: ExpressionNode;
  readonly upper: ExpressionNode;
}

interface Declared<Kind extends string> extends Node<Kind> {
  readonly name: Name;
  readonly alias?: string;
  readonly domain?: Indexing;
}

export interface SetStatement extends Declared<"set"> {
  readonly dimension?: number;
  readonly within: readonly ExpressionNode[];
  readonly value?: ExpressionNode;
  readonly default?: ExpressionNode;
}

/** A condition on a parameter, such as `>= 0` or `in S`. */
export interface Restriction extends Node<"restriction"> {
  readonly operator: Relation | "in";
  readonly operand: ExpressionNode;
}

export interface ParameterStatement extends Declared<"param"> {
  readonly type?: "integer" | "binary" | "symbolic";
  readonly restrictions: readonly Restriction[];
  readonly value?: ExpressionNode;
  readonly default?: ExpressionNode;
}

/** `in [a, b]` is held as the two bounds. */
export interface VariableStatement extends Declared<"var"> {
  readonly type?: "integer" | "binary";
  readonly lower?: ExpressionNode;
  readonly upper?: ExpressionNode;
  readonly fixed?: ExpressionNode;
  readonly start?: ExpressionNode;
}

/** Two or three sides, with a relation between each pair. */
export interface ConstraintStatement extends Declared<"constraint"> {
  readonly sides: readonly ExpressionNode[];
  readonly relations: readonly ("<=" | ">=" | "=")[];
}

export interface ObjectiveStatement extends Declared<"objective"> {
  readonly sense: "minimize" | "maximize";
  readonly body: ExpressionNode;
}

export interface Argument extends Node<"argument"> {
  readonly name: Name;
  readonly interval?: Interval;
}

/** `from "file" sheet "name" range "B2:E9" columns "x", "y", 3`. */
export interface TableSource extends Node<"table-source"> {
  readonly path: ExpressionNode;
  readonly sheet?: ExpressionNode;
  readonly decimal?: ExpressionNode;
  readonly range?: ExpressionNode;
  readonly columns?: readonly ExpressionNode[];
}

/** Has a `body` or a `table`. */
export interface FunctionStatement extends Node<"function"> {
  readonly name: Name;
  readonly arguments: readonly Argument[];
  readonly body?: ExpressionNode;
  readonly table?: TableSource;
}

/** `method` and its like have a `word`. `grid`, `tolerance` and `breakpoints` have `values`. */
export interface SurfaceOption extends Node<"option"> {
  readonly option: "method" | "pattern" | "correction" | "sample" | "side" | "grid" | "tolerance" | "breakpoints";
  readonly word?: string;
  /** The function's argument that the breakpoints lie on. */
  readonly axis?: Name;
  readonly values: readonly ExpressionNode[];
}

export interface ApproximateStatement extends Node<"approximate"> {
  readonly target: Name;
  readonly options: readonly SurfaceOption[];
}

export type SolveStatement = Node<"solve">;

export interface CheckStatement extends Node<"check"> {
  readonly domain?: Indexing;
  readonly condition: ExpressionNode;
}

export interface DisplayStatement extends Node<"display"> {
  readonly domain?: Indexing;
  readonly items: readonly ExpressionNode[];
}

export interface PrintfStatement extends Node<"printf"> {
  readonly domain?: Indexing;
  readonly format: ExpressionNode;
  readonly operands: readonly ExpressionNode[];
  readonly file?: ExpressionNode;
  readonly append: boolean;
}

export interface ForStatement extends Node<"for"> {
  readonly domain: Indexing;
  readonly body: readonly Statement[];
}

/** `value ~ field`. In an input table the value is a bare reference to a parameter. */
export interface TableField extends Node<"field"> {
  readonly value: ExpressionNode;
  readonly field: string;
}

export interface TableStatement extends Declared<"table"> {
  readonly direction: "IN" | "OUT";
  /** The driver, then its arguments. */
  readonly driver: readonly ExpressionNode[];
  readonly controlSet?: Name;
  readonly keys: readonly string[];
  readonly fields: readonly TableField[];
}

/** A statement with a syntax error. It keeps what it declares, and every other name that was read before the error. */
export interface BrokenStatement extends Node<"broken"> {
  readonly declares?: Declaration["kind"];
  readonly name?: Name;
  readonly names: readonly Name[];
}

// prettier-ignore
export type Declaration =
  | SetStatement | ParameterStatement | VariableStatement | ConstraintStatement | ObjectiveStatement
  | FunctionStatement | TableStatement;

// prettier-ignore
export type Statement =
  | Declaration | ApproximateStatement | SolveStatement | CheckStatement | DisplayStatement | PrintfStatement
  | ForStatement | BrokenStatement;

/**
 * One statement of a data section. Its records get no nodes: their meaning depends on the declarations, and there may
 * be millions. They are read from the text, from `start` on, when the data are loaded.
 */
export interface DataBlock extends Node<"data"> {
  readonly keyword: "set" | "param" | "var";
  /** Whether this is the form `param: a b := …`, with a column for each name. */
  readonly tabbing: boolean;
  /** The set that a tabbing block fills too. */
  readonly controlSet?: Name;
  readonly names: readonly Name[];
  readonly default?: number | string;
  readonly start: number;
  /** About how many numbers and symbols the records hold. The marks of a table, such as a dot, are left out. */
  readonly values: number;
}

// prettier-ignore
export type SyntaxNode =
  | Statement | ExpressionNode | Name | IndexingEntry | Interval | Restriction | Argument | TableSource
  | SurfaceOption | TableField | DataBlock;

/** A parsed model or data file. Parsing never throws on a mistake: it lists it, and goes on at the next statement. */
export interface SyntaxTree {
  readonly source: Source;
  readonly text: SourceText;
  /** Empty for a data file. */
  readonly statements: readonly Statement[];
  readonly data: readonly DataBlock[];
  /** Syntax errors and unknown names, in the order of the file. */
  readonly errors: readonly InputError[];
}
