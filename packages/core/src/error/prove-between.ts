import type { TrueFunction } from "../function/true-function.js";
import { type Facet, planeRounding } from "../surface/facets.js";
import { boundDeviation } from "./bound-deviation.js";
import type { Deviation } from "./deviation.js";

/** Cells for one facet. A smooth function takes a few dozen. */
const BUDGET = 200_000;

/** Tries to prove floor ≤ f − facet ≤ ceiling, and stops at the first point that shows otherwise. */
export function proveBetween(
  f: TrueFunction,
  facet: Facet,
  floor: number,
  ceiling: number,
): Deviation & { readonly isProven: boolean } {
  const rounding = planeRounding(facet);
  const goal = { floor: floor + rounding, ceiling: ceiling - rounding, stopOutside: true, relative: 0, budget: BUDGET };
  const result = boundDeviation(f, facet.polygon, facet.plane, goal);
  return { ...result, isProven: result.lower >= goal.floor && result.upper <= goal.ceiling };
}
