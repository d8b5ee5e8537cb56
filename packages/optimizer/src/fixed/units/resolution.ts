import { nameOf } from "@facetwise/model";
import { FEASIBILITY_TOLERANCE } from "../../check/true-point.js";
import type { SurfaceModel } from "../surface-model.js";

/** A solver cannot tell places on a surface apart that are closer than this share of its range. */
const RESOLUTION = 1e-6;
/** Less than this share of a range is round-off. */
const ROUND_OFF = 1e-13;

/**
 * Warns of a row that, at this solution, is smaller than what a solver can resolve of a surface in it. No choice of
 * units helps there, since the surface's own weights are that small. `sizes` is what `surfaceSizes` gives.
 */
export function resolutionWarning({ split }: SurfaceModel, sizes: Float64Array, values: Float64Array): string | null {
  const { rows } = split.model;
  const { constraints } = split.problem;
  for (let i = 0; i < constraints.lower.length; i++) {
    let [largest, reach] = [Math.max(0, rows.lower[i], -rows.upper[i]), 0];
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
      const [j, factor] = [rows.column[k], Math.abs(rows.coefficient[k])];
      [largest, reach] = [Math.max(largest, factor * Math.abs(values[j])), Math.max(reach, factor * sizes[j])];
    }
    if (largest > Math.max(FEASIBILITY_TOLERANCE, ROUND_OFF * reach) && largest < RESOLUTION * reach)
      return (
        `The terms of ${nameOf(constraints.families, i)} are at most ${largest.toPrecision(2)} at this solution, but a ` +
        `surface lets one range over ${reach.toPrecision(2)}. Solvers cannot resolve that, so this may not be the ` +
        "MILP's optimum. Narrow the bounds or the function's domain."
      );
  }
  return null;
}
