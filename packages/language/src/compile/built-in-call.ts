import { InputError, type Place, type UnaryName } from "@facetwise/core";
import { BUILT_IN_FUNCTIONS } from "../syntax/built-ins.js";
import type { Call } from "../syntax/tree.js";
import { textToTime, timeToText } from "../text/calendar.js";
import { atomText, counted } from "../text/members.js";
import { formula, number, symbol, type Compiled } from "./compiled.js";
import type { Compiler } from "./compiler.js";
import { addExtreme, addNode, extremeOperand, termsOf } from "./nonlinear.js";
import { checked } from "./operations.js";

const UNARY: readonly string[] = ["exp", "log", "log10", "sqrt", "sin", "cos", "tan", "atan", "abs"];

export function checkArity({ name, operands, place }: Call, usage: string, least: number, most: number): void {
  if (operands.length >= least && operands.length <= most) return;
  throw new InputError(`${name.text} cannot take ${counted(operands.length, "argument")}`, `Write ${usage}.`, place);
}

function applyUnary(name: UnaryName, x: number, place: Place): number {
  const result = Math[name](x);
  if (Number.isFinite(result)) return result;
  if (x <= 0 && (name === "sqrt" || name.startsWith("log")))
    throw new InputError(
      `${name}(${x}) is undefined: ${name} needs a number ${name === "sqrt" ? ">=" : ">"} 0`,
      "Check the data, or leave this case out with a condition.",
      place,
    );
  return checked(result, `${name}(${x})`, [x], place);
}

export function compileBuiltInCall(compiler: Compiler, node: Call): Compiled {
  const { operands, place } = node;
  const name = node.name.text;
  checkArity(node, ...BUILT_IN_FUNCTIONS.get(name)!);
  const compiled = operands.map((operand) => compiler.compile(operand));
  const unary = UNARY.includes(name) && operands.length === 1 ? (name as UnaryName) : undefined;

  if (compiled.some(({ type }) => type === "formula")) {
    const { quota } = compiler.run;
    const adds = operands.map((operand, k) => compiler.formula(operand, compiled[k]));
    if (name === "min" || name === "max")
      return formula((sum, factor) =>
        addExtreme(
          sum,
          name,
          adds.map((add) => extremeOperand(quota, add, place)),
          factor,
          place,
        ),
      );
    if (!unary)
      throw new InputError(
        `${name === "atan" ? "atan(y, x)" : name} cannot be applied to variables`,
        name === "atan"
          ? "Where x > 0, write atan(y / x)."
          : `Variables may stand in ${UNARY.join(", ")}, min and max. To round, tie an integer variable to the value, such as: 0 <= x - n <= 0.999`,
        place,
      );
    return formula((sum, factor) => {
      const terms = termsOf(quota, adds[0], operands[0].place);
      if (terms.isConstant) sum.constant += factor * applyUnary(unary, terms.constant, place);
      else addNode(sum, { kind: "unary", name: unary, operand: terms.toExpression(), place }, factor);
    });
  }

  if (name === "card") {
    const { evaluate } = compiler.set(operands[0], undefined, compiled[0]);
    return number(() => evaluate().size);
  }
  const numeric = (k: number): (() => number) => compiler.number(operands[k], compiled[k]);
  const textual = (k: number): (() => string) => compiler.text(operands[k], compiled[k]);
  if (name === "length" || name === "substr" || name === "str2time") {
    const text = textual(0);
    if (name === "length") return number(() => text().length);
    if (name === "substr")
      return symbol(substring(text, numeric(1), operands.length > 2 ? numeric(2) : undefined, place));
    const format = textual(1);
    return number(() => textToTime(text(), format(), place));
  }
  if (name === "time2str") {
    const [time, format] = [numeric(0), textual(1)];
    return symbol(() => timeToText(time(), format(), place));
  }

  const values = operands.map((_, k) => numeric(k));
  const [x, y] = values;
  if (unary) return number(() => applyUnary(unary, x(), place));
  if (name === "atan") return number(() => Math.atan2(x(), y()));
  if (name === "floor" || name === "ceil") return number(() => Math[name](x()));
  if (name === "round" || name === "trunc") return number(() => roundTo(name, x(), y ? y() : 0, place));
  if (name === "min" || name === "max")
    return number(() =>
      values.reduce((best, value) => Math[name](best, value()), name === "min" ? Infinity : -Infinity),
    );
  compiler.noteRead();
  return number(volatileFunction(name, compiler.run.random, x, y, place));
}

function roundTo(name: "round" | "trunc", x: number, digits: number, place: Place): number {
  if (!Number.isInteger(digits))
    throw new InputError(`${name} cannot keep ${digits} digits`, "Give a whole number of digits.", place);
  // A negative power of ten is not exact.
  const scale = 10 ** Math.abs(digits);
  const scaled = digits < 0 ? x / scale : x * scale;
  if (!(Math.abs(scaled) < 2 ** 53)) return x;
  const whole = name === "round" ? Math.floor(scaled + 0.5) : Math.trunc(scaled);
  return whole === 0 ? whole : digits < 0 ? whole * scale : whole / scale;
}

function substring(
  text: () => string,
  from: () => number,
  length: (() => number) | undefined,
  place: Place,
): () => string {
  return () => {
    const [whole, first] = [text(), from()];
    const count = length ? length() : whole.length - first + 1;
    if (
      Number.isInteger(first) &&
      Number.isInteger(count) &&
      first >= 1 &&
      count >= 0 &&
      first + count <= whole.length + 1
    )
      return whole.slice(first - 1, first - 1 + count);
    throw new InputError(
      `substr(${atomText(whole)}, ${first}${length ? `, ${count}` : ""}) does not lie within the text`,
      `Give whole numbers. Positions count from 1, and the text has ${counted(whole.length, "character")}.`,
      place,
    );
  };
}

/** The clock and the random functions. */
function volatileFunction(
  name: string,
  random: () => number,
  a: () => number,
  b: () => number,
  place: Place,
): () => number {
  // The Box–Muller transform.
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  if (name === "gmtime") return () => Math.floor(Date.now() / 1000);
  if (name === "Irand224") return () => Math.floor(random() * 2 ** 24);
  if (name === "Uniform01") return random;
  if (name === "Normal01") return normal;
  return () => {
    const [first, second] = [a(), b()];
    if (name === "Uniform" && first >= second)
      throw new InputError(`Uniform(${first}, ${second}) has an empty range`, "Give the lower end first.", place);
    const value = name === "Uniform" ? first + (second - first) * random() : first + second * normal();
    return Number.isFinite(value) ? value : checked(value, `${name}(${first}, ${second})`, [], place);
  };
}
