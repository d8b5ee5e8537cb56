import { InputError, type Axis, type Limits, type TrueFunction } from "@facetwise/core";
import { Compiler } from "./compile/compiler.js";
import { termsOf } from "./compile/nonlinear.js";
import { asInputError } from "./exhaustion.js";
import { Run } from "./run.js";
import { ExpressionParser } from "./syntax/expression-parser.js";
import { Scope } from "./syntax/scope.js";
import { SourceText } from "./syntax/source-text.js";
import { Tokens } from "./syntax/tokens.js";
import type { Name } from "./syntax/tree.js";

/** What the places in a formula give as their file. */
const FILE = "formula";

/** Reads an expression in the names of one or two axes, such as `y * sin(x)`. */
export function parseFormula(
  text: string,
  axes: readonly Axis[],
  name = text.trim(),
  limits?: Partial<Limits>,
): TrueFunction {
  const source = new SourceText({ file: FILE, text });
  const place = source.place(0, source.text.length);
  if (axes.length < 1 || axes.length > 2)
    throw new InputError(
      `a function has one or two axes, not ${axes.length}`,
      "Give the range of x, and of y if it has one.",
    );
  try {
    const [tokens, scope] = [new Tokens(source), new Scope()];
    const names = axes.map((axis): Name => ({ kind: "name", text: axis.name, place }));
    for (const argument of names) scope.declareLocal(argument);
    const node = new ExpressionParser(tokens, scope, limits).expression();
    if (tokens.current.kind !== "end")
      throw tokens.unexpected("the end of the formula", "Add the missing operator, such as *.");
    scope.endStatement(false);
    const [unknown] = scope.unknownNames(1);
    if (unknown) throw explained(unknown, source, axes);
    const compiler = new Compiler(new Run(source, { limits }));
    compiler.arguments = names;
    const body = termsOf(compiler.run.quota, compiler.formula(node), place).toExpression(place);
    return { kind: "formula", name, axes, body, place };
  } catch (error) {
    throw asInputError(error, place);
  }
}

/** The scope's advice is to declare the name, which a formula cannot do. */
function explained(error: InputError, source: SourceText, axes: readonly Axis[]): InputError {
  if (!error.remedy.startsWith("Declare")) return error;
  const written = source.quote(error.place!);
  const names = axes.map((axis) => axis.name);
  const known = `A formula may use ${names.join(", ")}, pi, and exp, log, log10, sqrt, sin, cos, tan, atan, abs, min and max.`;
  const advice =
    written === "y" && axes.length === 1 ? "Give y a range too. " : written === "e" ? "Write exp(x) for e^x. " : "";
  return new InputError(error.message, advice + known, error.place);
}
