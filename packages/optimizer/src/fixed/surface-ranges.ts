import type { Surface, TrueFunction } from "@facetwise/core";
import { clamp } from "../bounds/box.js";
import type { BoxedTerm, Range } from "../bounds/derive.js";
import type { Widening } from "../bounds/propagator.js";
import type { SplitProblem } from "../terms/term.js";
import { cornersWithin } from "./clip.js";

/** A surface that passes the true range by less than this share of its size does so through rounding. */
const ROUNDING = 1e-12;

/** Whether the value of some surface stands in a row or is an argument, so that other bounds may follow from it. */
export function feedsBounds({ model, terms }: SplitProblem): boolean {
  const values = new Set(terms.filter(({ shape }) => shape !== "switched").map(({ value }) => value));
  return (
    terms.some((term) => term.arguments.some((j) => values.has(j))) || model.rows.column.some((j) => values.has(j))
  );
}

/**
 * A surface can leave the range of its function: over [1, 1.1], the chord of x² from 0 to 2 lies wholly above it. What
 * is computed from the surface's value needs a box that holds that value, or the MILP would lose its solutions.
 */
export function widenToSurfaces(terms: readonly BoxedTerm[], surfaces: ReadonlyMap<TrueFunction, Surface>): Widening {
  const known = new Map([...surfaces.keys()].map((f) => [f, new Map<string, Range>()]));
  return (k, ranges, valueRange) => {
    const { boxed } = terms[k];
    const surface = surfaces.get(boxed);
    if (!surface) return;
    const within = boxed.axes.map(({ lower, upper }, axis): Range => [
      clamp(ranges[2 * axis], lower, upper),
      clamp(ranges[2 * axis + 1], lower, upper),
    ]);
    const [ofFunction, key] = [known.get(boxed)!, within.join()];
    if (!ofFunction.has(key)) {
      const heights = cornersWithin(surface, within, "both").map((corner) => corner[2]);
      ofFunction.set(key, [heights.reduce((a, b) => Math.min(a, b)), heights.reduce((a, b) => Math.max(a, b))]);
    }
    const [least, most] = ofFunction.get(key)!;
    const slack = ROUNDING * Math.max(Math.abs(least), Math.abs(most));
    if (least < valueRange[0] - slack) valueRange[0] = least;
    if (most > valueRange[1] + slack) valueRange[1] = most;
  };
}
