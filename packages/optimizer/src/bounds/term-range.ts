import type { TrueFunction } from "@facetwise/core";
import {
  type Definedness,
  type Evaluator,
  JET_SIZE,
  compile,
  divideIntervals,
  multiplyIntervals,
} from "@facetwise/core/internal";
import type { Shape } from "../terms/term.js";
import type { Ranges } from "./box.js";

const enclosure = new Float64Array(2 * JET_SIZE);
const slice = new Float64Array(4);
const sliceRange = new Float64Array(2);

/** Writes the lower and upper end of f on the ranges. Where f is monotone in an argument, it takes that one's end. */
export function encloseRange(f: Evaluator, ranges: Ranges, out: Float64Array): Definedness {
  const [x0, x1, y0, y1] = [ranges[0], ranges[1], ranges[2], ranges[3]];
  const bounded = Number.isFinite(x1 - x0 + (y1 - y0));
  const defined = f.enclose(x0, x1, y0, y1, bounded ? 1 : 0, enclosure);
  out[0] = enclosure[0];
  out[1] = enclosure[1];
  if (defined !== "everywhere" || !bounded) return defined;
  const xSlope = enclosure[2] >= 0 ? 1 : enclosure[3] <= 0 ? -1 : 0;
  const ySlope = enclosure[4] >= 0 ? 1 : enclosure[5] <= 0 ? -1 : 0;
  const xReach = xSlope === 0 && x1 > x0 ? (Math.max(-enclosure[2], enclosure[3]) * (x1 - x0)) / 2 : 0;
  const yReach = ySlope === 0 && y1 > y0 ? (Math.max(-enclosure[4], enclosure[5]) * (y1 - y0)) / 2 : 0;
  const reach = (xReach + yReach) * (1 + 1e-9);
  if (!(reach < out[1] - out[0])) return defined;
  for (let sign = -1; sign <= 1; sign += 2) {
    const x = xSlope === 0 ? (x0 + x1) / 2 : xSlope === sign ? x1 : x0;
    const y = ySlope === 0 ? (y0 + y1) / 2 : ySlope === sign ? y1 : y0;
    if (f.enclose(x, x, y, y, 0, enclosure) !== "everywhere") continue;
    if (sign < 0) out[0] = Math.max(out[0], enclosure[0] - reach);
    else out[1] = Math.min(out[1], enclosure[1] + reach);
  }
  return defined;
}

const arctangents = new WeakMap<TrueFunction, Evaluator>();

/**
 * Whether f is proven to be defined on all of the ranges, though it may grow without bound there. An enclosure with an
 * infinite end is doubtful, so this asks of atan(f), which has the same domain and a finite range.
 */
export function isDefinedThroughout(f: TrueFunction, [x0, x1, y0, y1]: Ranges): boolean {
  if (f.kind !== "formula") return false;
  if (!arctangents.has(f))
    arctangents.set(f, compile({ ...f, body: { kind: "unary", name: "atan", operand: f.body } }));
  return arctangents.get(f)!.enclose(x0, x1, y0, y1, 0, enclosure) === "everywhere";
}

/** Cuts from the ranges the parts where f is undefined or outside [low, high]. More `steps` cut closer. */
export function narrowArguments(
  shape: Shape,
  f: Evaluator,
  ranges: Ranges,
  low: number,
  high: number,
  steps: number,
): void {
  if (shape === "product") {
    narrowByQuotient(ranges, 0, low, high, ranges[2], ranges[3]);
    narrowByQuotient(ranges, 2, low, high, ranges[0], ranges[1]);
  } else if (shape === "quotient") {
    multiplyIntervals(low, high, ranges[2], ranges[3], enclosure);
    intersect(ranges, 0, enclosure[0], enclosure[1]);
    narrowByQuotient(ranges, 2, ranges[0], ranges[1], low, high);
  } else if (shape === "square") {
    const [inner, outer] = [Math.sqrt(Math.max(low, 0)) * (1 - 1e-15), Math.sqrt(Math.max(high, 0)) * (1 + 1e-15)];
    intersect(ranges, 0, ranges[0] > -inner ? inner : -outer, ranges[1] < inner ? -inner : outer);
  } else
    for (let end = 0; end < 4; end++) if (ranges[end & 2] < ranges[end | 1]) shave(f, ranges, end, low, high, steps);
}

function intersect(ranges: Ranges, at: number, lower: number, upper: number): void {
  ranges[at] = Math.max(ranges[at], lower);
  ranges[at + 1] = Math.min(ranges[at + 1], upper);
}

/** Given that argument · factor = product. */
function narrowByQuotient(ranges: Ranges, at: number, p0: number, p1: number, f0: number, f1: number): void {
  if (f0 > f1 || p0 > p1 || (f0 <= 0 && f1 >= 0 && p0 <= 0 && p1 >= 0)) return;
  if (divideIntervals(p0, p1, f0, f1, enclosure) !== "nowhere") intersect(ranges, at, enclosure[0], enclosure[1]);
}

/** Moves one end of one range inwards, slice by slice, for as long as each slice holds no solution. */
function shave(f: Evaluator, ranges: Ranges, end: number, low: number, high: number, steps: number): void {
  const other = end ^ 1;
  const inwards = end & 1 ? -1 : 1;
  const tryUpTo = (cut: number): boolean => {
    slice.set(ranges);
    slice[other] = cut;
    const empty = encloseRange(f, slice, sliceRange) === "nowhere" || sliceRange[0] > high || sliceRange[1] < low;
    if (empty) ranges[end] = cut;
    return empty;
  };
  if (!Number.isFinite(ranges[end])) {
    const from = Number.isFinite(ranges[other]) ? ranges[other] : 0;
    for (let distance = 1; !tryUpTo(from - inwards * distance); distance *= 8) if (distance > 1e15) return;
  }
  const width = Number.isFinite(ranges[other]) ? Math.abs(ranges[other] - ranges[end]) : 2 * Math.abs(ranges[end]) + 2;
  if (!tryUpTo(ranges[end] + inwards * width * 2 ** -steps)) return;
  let step = width / 2;
  for (let tries = 0; tries < 2 * steps && step >= width * 2 ** -steps; tries++) {
    const cut = ranges[end] + inwards * step;
    if (!(inwards * (ranges[other] - cut) > 0 && tryUpTo(cut))) step /= 2;
  }
}
