import type { Box } from "../geometry/polygon.js";
import { InputError } from "../input-error.js";
import { compile } from "./compile.js";
import type { TrueFunction } from "./true-function.js";
import { undefinedPointError } from "./undefined-point.js";

const MOST_BOXES = 20_000;

/** A box this small, as a part of each axis, is not split further. */
const SMALLEST = 2 ** -44;

/** Throws unless each axis has finite ends in order. */
export function checkAxes(f: TrueFunction): void {
  for (const { name, lower, upper } of f.axes) {
    if (!Number.isFinite(upper - lower))
      throw new InputError(
        `${f.name} needs a finite range of ${name}, but it runs from ${lower} to ${upper}`,
        `Give ${name} a lower and an upper bound.`,
        f.place,
      );
    if (lower > upper)
      throw new InputError(
        `The range of ${name} is empty: ${lower} is above ${upper}`,
        "Put the lower end first.",
        f.place,
      );
  }
}

/**
 * Looks for a pole or an undefined point within a function's axes, and throws an `InputError` that says where.
 * Returns whether there is proven to be none. Intervals cannot prove it of a plain function, nor where an operand
 * just touches the edge of its domain, as in sqrt(x² − 2xy + y²).
 */
export function checkDomain(f: TrueFunction): boolean {
  checkAxes(f);
  if (f.kind === "table" && f.table.kind === "scattered") return true;
  const evaluator = compile(f);
  const [{ lower: x0, upper: x1 }, { lower: y0, upper: y1 } = { lower: 0, upper: 0 }] = f.axes;
  const probe = (x: number, y: number): void => {
    if (!Number.isFinite(evaluator.value(x, y))) throw undefinedPointError(f, x, y);
  };
  for (const x of [x0, x1]) for (const y of [y0, y1]) probe(x, y);
  if (!evaluator.provable) return false;

  // Dives after a doubt until it clears. One that stays but is harmless sends the search to the largest box left.
  const range = new Float64Array(2);
  const boxes: Box[] = [[x0, x1, y0, y1]];
  let isProven = true;
  for (let count = 0; boxes.length > 0; count++) {
    if (count === MOST_BOXES) return false;
    const box = boxes.pop()!;
    if (evaluator.enclose(...box, 0, range) === "everywhere") continue;
    const [left, right, bottom, top] = box;
    const [x, y] = [roundestIn(left, right), roundestIn(bottom, top)];
    probe(x, y);
    const [width, height] = [shareOf(left, right, x1 - x0), shareOf(bottom, top, y1 - y0)];
    const [midX, midY] = [(left + right) / 2, (bottom + top) / 2];
    if (Math.max(width, height) < SMALLEST) {
      if (!Number.isFinite(range[1] - range[0])) throw undefinedPointError(f, x, y, box);
      isProven = false;
      if (boxes.length > 0) boxes.push(boxes.shift()!);
    } else if (width >= height) boxes.push([midX, right, bottom, top], [left, midX, bottom, top]);
    else boxes.push([left, right, midY, top], [left, right, bottom, midY]);
  }
  return isProven;
}

/** The part of an axis that [a, b] takes, or 0 if no double lies within it. */
function shareOf(a: number, b: number, whole: number): number {
  const middle = (a + b) / 2;
  return a < middle && middle < b ? (b - a) / whole : 0;
}

/** A number in [a, b] with few digits. Poles tend to lie at such numbers, and they read well. */
function roundestIn(a: number, b: number): number {
  if (a <= 0 && b >= 0) return 0;
  const middle = (a + b) / 2;
  const needed = Math.floor(Math.log10(Math.abs(middle) / (b - a)));
  for (let digits = Math.max(1, needed); digits <= 17; digits++) {
    const rounded = Number(middle.toPrecision(digits));
    if (rounded >= a && rounded <= b) return rounded;
  }
  return middle;
}
