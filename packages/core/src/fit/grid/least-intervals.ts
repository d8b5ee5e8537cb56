import { interpolate } from "../../geometry/breakpoints.js";
import type { FitTask } from "../task.js";
import type { CellError } from "./cell-error.js";

/** Places on the axis, and lines across a window of the other axis. */
const [PLACES, LINES] = [12, 48];
const SHRINK = 0.6;
/** An interval that fails at this part of the axis holds a jump. */
const SHORTEST = 2 ** -40;

/**
 * About the fewest intervals on an axis, erring low. A kink that slants across the grid shortens every interval that it
 * passes, yet any fixed line meets it just once. So an interval is shortened again and again, while a window closes in
 * on the line where it is worst, until the method's error on that line is within the tolerance.
 */
export function leastIntervals(task: FitTask, error: CellError, axis: number): number {
  const [along, across] = [task.f.axes[axis], task.f.axes[1 - axis]];
  const densities = Array.from({ length: PLACES }, (_, k) => {
    const start = (k + 0.383) / (PLACES + 1);
    const from = interpolate(along.lower, along.upper, start);
    let [density, centre] = [1, 0.5];
    for (let share = 1 / 12, reach = 0.5; ; share *= SHRINK, reach *= SHRINK) {
      const to = interpolate(along.lower, along.upper, start + share);
      const [low, high] = [Math.max(0, centre - reach), Math.min(1, centre + reach)];
      let worst = 1;
      for (let line = 0; line <= LINES; line++) {
        const position = interpolate(low, high, line / LINES);
        const at = interpolate(across.lower, across.upper, position);
        const miss = axis === 0 ? error.of(from, to, at, at, Infinity) : error.of(at, at, from, to, Infinity);
        if (miss > worst) [worst, centre] = [miss, position];
      }
      if (worst === 1) break;
      const point = [from, interpolate(across.lower, across.upper, centre)];
      if (share < SHORTEST) throw task.tooSteep(axis === 0 ? point : point.reverse());
      density = 1 / share;
    }
    return density;
  });
  // One of the places may be next to a kink that does not slant.
  const typical = densities.sort((p, q) => p - q).slice(0, -1);
  return typical.reduce((sum, density) => sum + density) / PLACES;
}
