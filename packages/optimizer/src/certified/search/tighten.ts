import { objectiveRow } from "../lifted-problem.js";
import { rowOf } from "../lp/scaled-rows.js";
import type { Region, Relaxation } from "./relaxation.js";

/** An end of a range is left alone once some point of the LP is known to lie within this share of it. */
const LEAST_GAIN = 0.1;

/**
 * Minimizes and maximizes each column over the region's LP, with the objective held below the cutoff. `seen` is a
 * point of that LP. False if the region turns out to be empty.
 */
export async function tighten(
  relaxation: Relaxation,
  region: Region,
  columns: readonly number[],
  seen?: Float64Array,
): Promise<boolean> {
  const { lp, run, lifted } = relaxation;
  const { lower, upper } = region.box;
  const least = seen?.slice() ?? lower.map(() => Infinity);
  const most = seen?.slice() ?? lower.map(() => -Infinity);
  relaxation.load(region);
  const belowCutoff = { ...rowOf(lifted.model.rows, objectiveRow(lifted.model)), upper: relaxation.applyCutoff() };
  lp.setAddedRows([...region.pool.cuts, belowCutoff]);
  const widths = lower.map((bound, j) => upper[j] - bound);
  try {
    for (const sign of [1, -1])
      for (const j of columns) {
        const width = upper[j] - lower[j];
        const room = sign === 1 ? least[j] - lower[j] : upper[j] - most[j];
        if (
          run.stopped ||
          width === 0 ||
          room < (widths[j] < Infinity ? LEAST_GAIN * widths[j] : width < Infinity ? LEAST_GAIN * width : Infinity)
        )
          continue;
        const cost = new Float64Array(lower.length);
        cost[j] = sign;
        relaxation.solves++;
        const outcome = await lp.solve(cost);
        if (outcome.status === "infeasible") return false;
        if (outcome.status !== "optimal") continue;
        for (const other of columns) {
          least[other] = Math.min(least[other], outcome.point[other]);
          most[other] = Math.max(most[other], outcome.point[other]);
        }
        const margin = 1e-12 * Math.abs(outcome.bound) + 1e-9 * Math.min(width, 1 + Math.abs(outcome.bound));
        const end = lifted.model.columns.integer[j] ? Math.ceil(outcome.bound - 1e-6) : outcome.bound - margin;
        if (!(end > (sign === 1 ? lower[j] : -upper[j]))) continue;
        if (sign === 1) lower[j] = Math.min(end, upper[j]);
        else upper[j] = Math.max(-end, lower[j]);
        if (!relaxation.propagate(region, [j])) return false;
        lp.setBox(region.box);
      }
    return true;
  } finally {
    lp.setAddedRows(region.pool.cuts);
  }
}
