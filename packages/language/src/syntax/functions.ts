import { InputError } from "@facetwise/core";
import { CORRECTIONS, METHODS, PATTERNS, SAMPLES } from "@facetwise/core/internal";
import { BUILT_IN_FUNCTIONS } from "./built-ins.js";
import { parseInterval } from "./declarations.js";
import { CONCATENATION } from "./expression-parser.js";
import { didYouMean } from "./nearest.js";
import type { Reader, Unplaced } from "./reader.js";
import type * as Tree from "./tree.js";

/** The options of `approximate`, and the words that each takes. */
export const SURFACE_OPTIONS: Readonly<Record<Tree.SurfaceOption["option"], readonly string[]>> = {
  method: METHODS,
  grid: [],
  tolerance: [],
  breakpoints: [],
  pattern: PATTERNS,
  correction: CORRECTIONS,
  sample: SAMPLES,
  side: ["above", "below"],
};

const USAGE = 'Write function f(x in [0, 1], y in [0, 2]) := x * y; or function f(x, y) from "table.csv";';

export function parseFunction(reader: Reader): Unplaced<Tree.FunctionStatement> {
  const { tokens, expressions, scope } = reader;
  const name = reader.declare("function");
  if (BUILT_IN_FUNCTIONS.has(name.text))
    throw new InputError(`${name.text} is a built-in function`, "Give yours another name.", name.place);
  tokens.expect("(", USAGE);
  const list: Tree.Argument[] = [];
  do {
    const { start } = tokens.current;
    const argument = expressions.name("the name of an argument");
    if (list.length === 2)
      throw new InputError(
        `${name.text} has more than two arguments`,
        "Split it into functions of one or two, or write the formula in the constraint itself.",
        argument.place,
      );
    const interval = tokens.accept("in") ? parseInterval(reader) : undefined;
    list.push({ kind: "argument", name: argument, interval, place: tokens.placeFrom(start) });
  } while (tokens.accept(","));
  tokens.expect(")", USAGE);
  for (const argument of list) scope.declareLocal(argument.name);
  if (tokens.at("from")) return { kind: "function", name, arguments: list, table: parseTableSource(reader) };
  if (!tokens.accept(":=") && !tokens.accept("=")) throw tokens.unexpected('":=" or "from"', USAGE);
  return { kind: "function", name, arguments: list, body: expressions.expression(CONCATENATION) };
}

function parseTableSource({ tokens, expressions }: Reader): Tree.TableSource {
  const { start } = tokens.advance();
  const value = (): Tree.ExpressionNode => expressions.expression(CONCATENATION);
  const path = value();
  let sheet, range, columns, decimal;
  for (;;) {
    if (!sheet && tokens.accept("sheet")) sheet = value();
    else if (!range && tokens.accept("range")) range = value();
    else if (!decimal && tokens.accept("decimal")) decimal = value();
    else if (!columns && tokens.accept("columns")) {
      columns = [value()];
      while (tokens.accept(",")) columns.push(value());
    } else return { kind: "table-source", path, sheet, range, columns, decimal, place: tokens.placeFrom(start) };
  }
}

export function parseApproximate(reader: Reader): Unplaced<Tree.ApproximateStatement> {
  const { tokens, expressions, scope } = reader;
  const target = scope.use(expressions.name("the name of a function"));
  const options: Tree.SurfaceOption[] = [];
  const isOption = (): boolean => tokens.current.kind === "name" && Object.hasOwn(SURFACE_OPTIONS, tokens.current.text);
  while (tokens.accept(",") || isOption()) {
    const { start, text } = tokens.current;
    if (!isOption()) {
      const known = Object.keys(SURFACE_OPTIONS);
      throw tokens.unexpected(
        "an option of approximate",
        didYouMean(text, known, `The options are ${known.join(", ")}.`),
      );
    }
    tokens.advance();
    const option = text as Tree.SurfaceOption["option"];
    options.push({ kind: "option", option, ...parseSetting(reader, option, target), place: tokens.placeFrom(start) });
  }
  return { kind: "approximate", target, options };
}

function parseSetting(
  reader: Reader,
  option: Tree.SurfaceOption["option"],
  target: Tree.Name,
): Pick<Tree.SurfaceOption, "word" | "axis" | "values"> {
  const { tokens, expressions } = reader;
  if (SURFACE_OPTIONS[option].length > 0) return { word: parseWord(reader, option), values: [] };
  if (option === "breakpoints") {
    const axis = tokens.current.kind === "name" ? expressions.name("an argument") : undefined;
    const declared = target.declaration && reader.functions.get(target.declaration);
    if (axis) axis.declaration = declared?.arguments.find(({ name }) => name.text === axis.text)?.name;
    if (!tokens.at("("))
      throw tokens.unexpected('"("', "Write the argument and its points, such as: breakpoints x (0, 1, 5)");
    return { axis, values: expressions.list(")") };
  }
  const values = [expressions.expression(CONCATENATION)];
  // In 9x5 the second number is read as part of the name x5.
  if (option === "grid" && tokens.current.kind === "name" && /^x\d*$/i.test(tokens.current.text)) {
    const token = tokens.advance();
    const joined = { kind: "number", value: Number(token.text.slice(1)), place: tokens.placeOf(token) } as const;
    values.push(token.text.length > 1 ? joined : expressions.expression(CONCATENATION));
  }
  return { values };
}

function parseWord({ tokens }: Reader, option: Tree.SurfaceOption["option"]): string {
  const words = SURFACE_OPTIONS[option];
  const choices = `Write one of: ${words.join(", ")}.`;
  const { kind, start } = tokens.current;
  if (kind !== "name" && kind !== "string" && !tokens.at("union")) throw tokens.unexpected(`a ${option}`, choices);
  let word = tokens.advance().text;
  while (tokens.at("-") && tokens.peek().kind === "name") word += tokens.advance().text + tokens.advance().text;
  if (words.includes(word)) return word;
  throw new InputError(`unknown ${option} ${word}`, didYouMean(word, words, choices), tokens.placeFrom(start));
}
