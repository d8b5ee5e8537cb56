/* The surfaces on given breakpoints. Each throws an `InputError` if the function is undefined where it is sampled. */
import { compile } from "../function/compile.js";
import type { TrueFunction } from "../function/true-function.js";
import { undefinedPointError } from "../function/undefined-point.js";
import { interpolate } from "../geometry/breakpoints.js";
import { ScatteredEvaluator } from "../table/scattered-evaluator.js";
import type {
  Correction,
  Curve,
  Grid,
  Pattern,
  RectangleGrid,
  Sample,
  StripGrid,
  SurfaceOptions,
  TriangleGrid,
} from "./surface.js";

/** f at each pair of breakpoints, y running fastest. Outside a scattered table it is the nearest value on the hull. */
function heightsOn(f: TrueFunction, xs: Float64Array, ys: Float64Array): Float64Array {
  const evaluator = compile(f);
  const heights = new Float64Array(xs.length * ys.length);
  let at = 0;
  for (const x of xs)
    for (const y of ys) {
      heights[at] = evaluator instanceof ScatteredEvaluator ? evaluator.nearestValue(x, y) : evaluator.value(x, y);
      if (!Number.isFinite(heights[at++])) throw undefinedPointError(f, x, y);
    }
  return heights;
}

function gridOf(f: TrueFunction, xs: Float64Array, ys: Float64Array): Grid {
  return f.kind === "table" && f.table.kind === "scattered" ? { xs, ys, hull: f.table.hull } : { xs, ys };
}

export function curveOn(f: TrueFunction, xs: Float64Array): Curve {
  return { kind: "curve", xs, heights: heightsOn(f, xs, Float64Array.of(0)) };
}

/** The surface of the method and variant that the options name. */
export function gridOn(
  f: TrueFunction,
  xs: Float64Array,
  ys: Float64Array,
  options: SurfaceOptions = {},
): TriangleGrid | RectangleGrid | StripGrid {
  if (options.method === "rectangle") return rectanglesOn(f, xs, ys, options.correction);
  if (options.method === "one-dimensional") return stripsOn(f, xs, ys, options.sample);
  return trianglesOn(f, xs, ys, options.pattern);
}

function stripsOn(f: TrueFunction, xs: Float64Array, ys: Float64Array, sample: Sample = "left"): StripGrid {
  const sampled = ys.slice(0, -1).map((y, j) => (sample === "left" ? y : (y + ys[j + 1]) / 2));
  return { kind: "one-dimensional", ...gridOf(f, xs, ys), heights: heightsOn(f, xs, sampled) };
}

function rectanglesOn(
  f: TrueFunction,
  xs: Float64Array,
  ys: Float64Array,
  correction: Correction = "min",
): RectangleGrid {
  const m = ys.length;
  const corners = heightsOn(f, xs, ys);
  const rises = new Float64Array((xs.length - 1) * (m - 1)).map((_, cell) => {
    const at = cell + Math.floor(cell / (m - 1));
    const left = corners[at + 1] - corners[at];
    const right = corners[at + m + 1] - corners[at + m];
    return correction === "mean" ? (left + right) / 2 : Math[correction](left, right);
  });
  return { kind: "rectangle", ...gridOf(f, xs, ys), heights: corners.filter((_, at) => at % m < m - 1), rises };
}

function trianglesOn(f: TrueFunction, xs: Float64Array, ys: Float64Array, pattern: Pattern = "rising"): TriangleGrid {
  const strips = ys.length - 1;
  const heights = heightsOn(f, xs, ys);
  const rising = new Uint8Array((xs.length - 1) * strips).map((_, cell) => {
    const i = Math.floor(cell / strips);
    const j = cell % strips;
    if (pattern === "best-fit") return Number(risingFitsBest(f, { xs, ys }, heights, i, j));
    return Number(pattern === "union-jack" ? (i + j) % 2 === 0 : pattern === "rising");
  });
  return { kind: "triangle", ...gridOf(f, xs, ys), heights, rising };
}

/** The height in a cell of a triangle grid whose lower left corner is heights[at], at positions s and t from 0 to 1. */
export function heightInCell(
  heights: Float64Array,
  at: number,
  m: number,
  rising: boolean,
  s: number,
  t: number,
): number {
  const a = heights[at];
  const b = heights[at + m];
  const c = heights[at + m + 1];
  const d = heights[at + 1];
  if (rising) return s >= t ? a * (1 - s) + b * (s - t) + c * t : a * (1 - t) + d * (t - s) + c * s;
  return s + t <= 1 ? a * (1 - s - t) + b * s + d * t : c * (s + t - 1) + b * (1 - t) + d * (1 - s);
}

/**
 * Compares the largest errors of the two cuts on a lattice in the cell. Where they tie, as when both lie on the cell's
 * edge, the mean error decides, and then the rising cut.
 */
function risingFitsBest(f: TrueFunction, { xs, ys }: Grid, heights: Float64Array, i: number, j: number): boolean {
  const evaluator = compile(f);
  const steps = heights.length > 20_000 ? 2 : heights.length > 2_000 ? 6 : 12;
  const at = i * ys.length + j;
  const largest = [0, 0];
  const total = [0, 0];
  for (let p = 0; p <= steps; p++)
    for (let q = 0; q <= steps; q++) {
      const value = evaluator.value(interpolate(xs[i], xs[i + 1], p / steps), interpolate(ys[j], ys[j + 1], q / steps));
      for (let cut = 0; cut < 2 && Number.isFinite(value); cut++) {
        const error = Math.abs(value - heightInCell(heights, at, ys.length, cut === 1, p / steps, q / steps));
        largest[cut] = Math.max(largest[cut], error);
        total[cut] += error / (steps + 1) ** 2;
      }
    }
  const tie = 1e-9 * largest[1] + 1e-14 * Math.abs(heights[at]);
  return Math.abs(largest[1] - largest[0]) > tie ? largest[1] < largest[0] : total[1] <= total[0] + tie;
}
