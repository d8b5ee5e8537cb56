import { InputError } from "@facetwise/core";
import { CONCATENATION, MOST_INDICES, UNION } from "./expression-parser.js";
import type { Reader, Unplaced } from "./reader.js";
import type * as Tree from "./tree.js";

type Draft<T> = { -readonly [K in keyof T as Exclude<K, "place">]: T[K] };

const RELATIONS = ["<", "<=", "=", ">=", ">", "<>"];

export function parseHeader(
  reader: Reader,
  kind: Tree.Declaration["kind"],
): Pick<Tree.SetStatement, "name" | "alias" | "domain"> {
  const { tokens, expressions } = reader;
  const name = reader.declare(kind);
  const alias = tokens.current.kind === "string" ? tokens.advance().text : undefined;
  if (tokens.at("[")) throw tokens.unexpected('"{"', `Declare subscripts in braces, such as ${name.text}{1..5}.`);
  return { name, alias, domain: tokens.at("{") ? expressions.indexing() : undefined };
}

export function parseInterval({ tokens, expressions }: Reader): Tree.Interval {
  const { start } = tokens.current;
  const remedy = "Write the two ends in square brackets, such as: in [0, 10]";
  if (!tokens.at("[")) throw tokens.unexpected('"["', remedy);
  const ends = expressions.list("]");
  const place = tokens.placeFrom(start);
  if (ends.length !== 2) throw new InputError(`an interval has two ends, not ${ends.length}`, remedy, place);
  return { kind: "interval", lower: ends[0], upper: ends[1], place };
}

/** Calls `read` with the first word of each attribute, until it meets none of `words`. */
function attributes({ tokens }: Reader, words: readonly string[], read: (word: string) => void): void {
  for (;;) {
    const comma = tokens.accept(",");
    if (words.some((word) => tokens.at(word))) read(tokens.advance().text);
    else if (comma && tokens.current.kind === "number")
      throw tokens.unexpected("an attribute", "Write decimals with a point, such as 1.5.");
    else if (comma) throw tokens.unexpected("an attribute", `Here you can write: ${words.join("  ")}`);
    else return;
  }
}

/** Refuses the attribute just begun if one of its rivals came before. */
function once({ tokens }: Reader, name: Tree.Name, what: string, ...rivals: unknown[]): void {
  if (rivals.every((rival) => rival === undefined)) return;
  throw new InputError(`${name.text} already has ${what}`, "Keep one of the two.", tokens.placeOf(tokens.previous));
}

export function parseSet(reader: Reader): Unplaced<Tree.SetStatement> {
  const { tokens, expressions } = reader;
  const within: Tree.ExpressionNode[] = [];
  const set: Draft<Tree.SetStatement> = { kind: "set", ...parseHeader(reader, "set"), within };
  attributes(reader, ["dimen", "within", "in", ":=", "=", "default"], (word) => {
    if (word === "within" || word === "in") within.push(expressions.expression(UNION));
    else if (word === "dimen") {
      once(reader, set.name, "a dimension", set.dimension);
      const dimension = tokens.current.kind === "number" ? Number(tokens.current.text) : 0;
      if (!Number.isInteger(dimension) || dimension < 1 || dimension > MOST_INDICES)
        throw tokens.unexpected(`a whole number from 1 to ${MOST_INDICES}`, "For a set of pairs write: dimen 2");
      tokens.advance();
      set.dimension = dimension;
    } else {
      once(reader, set.name, "a value or a default", set.value, set.default);
      set[word === "default" ? "default" : "value"] = expressions.expression(UNION);
    }
  });
  if (tokens.at("ordered") || tokens.at("circular"))
    throw new InputError(
      `AMPL's ${tokens.current.text} sets are not supported`,
      "Remove the word. Where order matters, number the members, as in 1..n, and write t + 1 or t - 1.",
      tokens.placeOf(tokens.current),
    );
  return set;
}

export function parseParameter(reader: Reader): Unplaced<Tree.ParameterStatement> {
  const { tokens, expressions } = reader;
  const restrictions: Tree.Restriction[] = [];
  const parameter: Draft<Tree.ParameterStatement> = { kind: "param", ...parseHeader(reader, "param"), restrictions };
  attributes(reader, ["integer", "binary", "logical", "symbolic", ...RELATIONS, "in", ":=", "default"], (word) => {
    const { start } = tokens.previous;
    if (word === "integer" || word === "binary" || word === "logical" || word === "symbolic") {
      once(reader, parameter.name, "a type", parameter.type);
      parameter.type = word === "logical" ? "binary" : word;
    } else if (word === ":=" || word === "default") {
      once(reader, parameter.name, "a value or a default", parameter.value, parameter.default);
      parameter[word === "default" ? "default" : "value"] = expressions.expression(CONCATENATION);
    } else {
      const operand = expressions.expression(word === "in" ? UNION : CONCATENATION);
      const operator = word as Tree.Restriction["operator"];
      restrictions.push({ kind: "restriction", operator, operand, place: tokens.placeFrom(start) });
    }
  });
  return parameter;
}

export function parseVariable(reader: Reader): Unplaced<Tree.VariableStatement> {
  const { expressions } = reader;
  const variable: Draft<Tree.VariableStatement> = { kind: "var", ...parseHeader(reader, "var") };
  const { name } = variable;
  attributes(reader, ["integer", "binary", ">=", "<=", "=", "in", ":=", "default"], (word) => {
    if (word === "integer" || word === "binary") {
      once(reader, name, "a type", variable.type);
      variable.type = word;
    } else if (word === ">=" || word === "<=") {
      const side = word === ">=" ? "lower" : "upper";
      once(reader, name, word === ">=" ? "a lower bound" : "an upper bound", variable[side], variable.fixed);
      variable[side] = expressions.expression(CONCATENATION);
    } else if (word === "=" || word === "in") {
      once(reader, name, "a bound", variable.lower, variable.upper, variable.fixed);
      if (word === "=") variable.fixed = expressions.expression(CONCATENATION);
      else ({ lower: variable.lower, upper: variable.upper } = parseInterval(reader));
    } else {
      once(reader, name, "a start value", variable.start);
      variable.start = expressions.expression(CONCATENATION);
    }
  });
  refuseStrict(reader);
  return variable;
}

function refuseStrict({ tokens }: Reader): void {
  if (!tokens.at("<") && !tokens.at(">") && !tokens.at("<>")) return;
  const { text } = tokens.current;
  const remedy =
    text === "<>"
      ? "Model the two cases with a binary variable."
      : `Write ${text}=, with a small margin if equality must be ruled out.`;
  throw new InputError(`a bound or a constraint cannot use ${text}`, remedy, tokens.placeOf(tokens.current));
}

/** Refuses `s.t. x + y <= 4` before it would declare x a second time. */
function requireName({ tokens, scope }: Reader, usage: string): void {
  const { kind, text } = tokens.current;
  const next = tokens.peek();
  const labelled = tokens.at(":", next) || (tokens.at("{", next) && text !== "sum");
  const inExpression = kind === "name" && !labelled && (scope.globals.has(text) || text === "sum");
  if (inExpression || kind === "number" || tokens.at(":")) throw tokens.unexpected("a new name", usage);
}

export function parseConstraint(reader: Reader): Unplaced<Tree.ConstraintStatement> {
  const { tokens, expressions } = reader;
  const usage = "A constraint has a name and a colon, such as: s.t. limit: x + y <= 4;";
  requireName(reader, usage);
  const header = parseHeader(reader, "constraint");
  tokens.expect(":", usage);
  const sides = [expressions.expression(CONCATENATION)];
  const relations: ("<=" | ">=" | "=")[] = [];
  while (relations.length < 2) {
    const comma = tokens.accept(",");
    refuseStrict(reader);
    const relation = (["<=", ">=", "="] as const).find((text) => tokens.accept(text));
    if (!relation && relations.length > 0 && !comma) break;
    if (!relation) throw tokens.unexpected("<=, >= or =", "A constraint compares two sides, such as: x + y <= 4");
    relations.push(relation);
    sides.push(expressions.expression(CONCATENATION));
  }
  return { kind: "constraint", ...header, sides, relations };
}

export function parseObjective(reader: Reader, sense: "minimize" | "maximize"): Unplaced<Tree.ObjectiveStatement> {
  const usage = `An objective has a name and a colon, such as: ${sense} total: x + y;`;
  requireName(reader, usage);
  const header = parseHeader(reader, "objective");
  reader.tokens.expect(":", usage);
  return { kind: "objective", ...header, sense, body: reader.expressions.expression(CONCATENATION) };
}
