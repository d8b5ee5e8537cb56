import type { Expression } from "../expression/expression.js";
import { formatExpression } from "../expression/format.js";
import { operandsOf } from "../expression/operands.js";
import type { Box } from "../geometry/polygon.js";
import { InputError, type Place } from "../input-error.js";
import { compile } from "./compile.js";
import type { TrueFunction } from "./true-function.js";

/** Longer parts of a formula are cut short in a message. */
const LONGEST_TEXT = 60;

/** The operation to blame, and the function whose body holds it. */
interface Culprit {
  readonly owner: TrueFunction;
  readonly operation: Expression | undefined;
  readonly box: Box;
  readonly place: Place | undefined;
}

/** The error for a point where a function is undefined, or for a pole in a tiny box `around` that point. */
export function undefinedPointError(f: TrueFunction, x: number, y: number, around?: Box): InputError {
  const culprit = blame(f, around ?? [x, x, y, y], around !== undefined, f.place);
  const point = f.axes.map((axis, k) => `${axis.name} = ${formatNumber(k === 0 ? x : y)}`).join(", ");
  const [subject, cause, remedy] = explain(culprit, around !== undefined);
  return new InputError(
    `${subject} ${around ? "has a pole near" : "is undefined at"} ${point}${cause}`,
    remedy,
    culprit.place,
  );
}

function formatNumber(value: number): string {
  return String(Number(value.toPrecision(10)));
}

/** The range of a part of a formula. At a point it is the value, and it is NaN where the part is in doubt. */
function rangeOf(part: Expression, box: Box, isPole: boolean): [number, number] {
  const evaluator = compile({ kind: "formula", name: "", axes: [], body: part });
  const ends = new Float64Array(2).fill(evaluator.value(box[0], box[2]));
  if (isPole && evaluator.enclose(...box, 0, ends) !== "everywhere") ends.fill(NaN);
  return [ends[0], ends[1]];
}

/** Follows the failure inwards, through calls too, to an operation whose operands are all sound. */
function blame(owner: TrueFunction, box: Box, isPole: boolean, outerPlace: Place | undefined): Culprit {
  if (owner.kind !== "formula") return { owner, operation: undefined, box, place: outerPlace };
  let operation = owner.body;
  let place = outerPlace;
  for (let inner: Expression | undefined = operation; inner;) {
    operation = inner;
    place = operation.place ?? place;
    inner = operandsOf(operation).find((operand) => !rangeOf(operand, box, isPole).every(Number.isFinite));
  }
  if (operation.kind !== "call") return { owner, operation, box, place };
  const [u, v = [0, 0] as const] = operation.operands.map((operand) => rangeOf(operand, box, isPole));
  return blame(operation.callee, [...u, ...v], isPole, place);
}

function explain({ owner, operation: e, box }: Culprit, isPole: boolean): [string, cause: string, remedy: string] {
  const leaveOut = "Narrow the range so that it leaves this point out.";
  if (owner.kind === "table") {
    const spans = owner.axes.map(({ name, lower, upper }) => `${name} from ${lower} to ${upper}`).join(" and ");
    const extent = owner.table.kind === "scattered" ? "the hull of its points" : spans;
    return [
      owner.name,
      `: the table covers ${extent}`,
      "A table is never extrapolated. Narrow the range, or add points.",
    ];
  }
  if (!e) return [owner.name, `: it returns ${compile(owner).value(box[0], box[2])}`, leaveOut];

  const text = (part: Expression): string => {
    const whole = formatExpression(part, (index) => owner.axes[index].name);
    return whole.length > LONGEST_TEXT ? `${whole.slice(0, LONGEST_TEXT)}...` : whole;
  };
  const [first, second] = operandsOf(e).map((operand) => (isPole ? 0 : rangeOf(operand, box, false)[0]));
  const needs = (what: string, operand: Expression, condition: string): [string, string, string] => [
    text(e),
    `: ${what} needs ${text(operand)} ${condition}, but it is ${formatNumber(first)}`,
    `Narrow the range so that ${text(operand)} ${condition} throughout.`,
  ];
  if (e.kind === "unary" && (e.name === "log" || e.name === "log10")) return needs(e.name, e.operand, "> 0");
  if (e.kind === "unary" && e.name === "sqrt") return needs(e.name, e.operand, ">= 0");
  if (e.kind === "quotient" && second === 0) return [text(e), `: it divides by ${text(e.right)}, which is 0`, leaveOut];
  if (e.kind === "power" && first === 0) return [text(e), ": 0 has no negative power", leaveOut];
  if (e.kind === "power" && first < 0 && !Number.isInteger(second)) return needs("a fractional power", e.left, ">= 0");
  return isPole
    ? [text(e), "", leaveOut]
    : [text(e), ": its value overflows", "Narrow the range, or rescale the formula."];
}
