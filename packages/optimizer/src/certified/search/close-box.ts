import { sourceVariables, unboundedArguments } from "../../bounds/assumed-box.js";
import { type Box, clamp } from "../../bounds/box.js";
import { extendPoint } from "../../terms/extend.js";
import type { Relaxation } from "./relaxation.js";
import { tighten } from "./tighten.js";

export interface Closed {
  /** It holds every solution below the cutoff, and may still be infinite. */
  readonly box: Box;
  /** Infinite if there is no such solution. */
  readonly bound: number;
}

/** Up to this many columns, tangents are also taken along each axis, which a convex sum of products needs. */
const MOST_AXES = 40;

/** Tries to give every argument a finite range, from the cutoff and from the cuts that need no finite box. */
export async function closeBox(relaxation: Relaxation, outer: Box): Promise<Closed> {
  const { lifted, propagator, incumbent, separator, run } = relaxation;
  const region = relaxation.newRegion(outer);
  const { box, pool } = region;
  const open = (): number[] => unboundedArguments(lifted, propagator, box, ["on"]);
  const empty = { box, bound: Infinity };
  if (!relaxation.propagate(region, undefined, 12)) return empty;
  const centre = incumbent.point
    ? extendPoint(lifted, incumbent.point.values)
    : box.lower.map((lower, j) => clamp(0, lower, box.upper[j]));
  pool.add(separator.supportsAt(box, centre));
  for (let pass = 0, left = open(); pass < 4 && left.length > 0 && !run.stopped; pass++, left = open()) {
    const axes = [...new Set([...left, ...sourceVariables(lifted, left)])];
    for (const moved of [left, ...(axes.length <= MOST_AXES && axes.length > 1 ? axes.map((j) => [j]) : [])])
      for (const sign of [-1, 1]) {
        const far = centre.slice();
        for (const j of moved) far[j] += sign * 10 ** pass * Math.max(1, Math.abs(centre[j]));
        pool.add(separator.supportsAt(box, far));
      }
    const outcome = await relaxation.bound(region, { rounds: 10, gain: 0.01 });
    if (outcome === "empty") return region.bound >= incumbent.cutoff ? region : empty;
    if (!(await tighten(relaxation, region, left))) return empty;
  }
  return region;
}
