import type { LinearModel } from "@facetwise/milp";
import { type Box, clamp } from "../../bounds/box.js";

/** A solver sees (column − offset) / scale, so that its absolute tolerances suit every column. */
export interface Scaling {
  readonly offset: Float64Array;
  readonly scale: Float64Array;
}

/** A range is scaled to about this width. */
const SCALED_WIDTH = 8;
/** Below this share of its size, a range's width is mostly rounding. */
const LEAST_SHARE = 1e-6;
const LEAST_SCALE = 1e-9;

export const powerOfTwoNear = (size: number): number => 2 ** Math.round(Math.log2(size));

/** The scale that suits a range, or NaN if the range is infinite. */
export function scaleOfRange(lower: number, upper: number): number {
  const [width, size] = [upper - lower, Math.abs(clamp(0, lower, upper))];
  if (width === Infinity) return NaN;
  return Math.max(width / SCALED_WIDTH, size * LEAST_SHARE, LEAST_SCALE);
}

/**
 * Scales the columns marked `ranged` by their ranges. Any other takes the scale that matches its neighbours in the
 * rows, if that is smaller, since a linear variable's bound is often just a large number.
 */
export function chooseScaling({ rows, columns }: LinearModel, box: Box, ranged: Uint8Array): Scaling {
  const { lower, upper } = box;
  const offset = lower.map((bound, j) => clamp(0, bound, upper[j]));
  const scale = lower.map((bound, j) => {
    if (columns.integer[j]) return 1;
    return ranged[j] ? scaleOfRange(bound, upper[j]) || Math.max(1, Math.abs(offset[j])) : NaN;
  });
  for (let pass = 0, found = true; found && pass < 8; pass++) {
    const [logSum, count] = [new Float64Array(scale.length), new Float64Array(scale.length)];
    for (let i = 0; i < rows.lower.length; i++) {
      let size = 0;
      for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
        const j = rows.column[k];
        if (scale[j] > 0 && lower[j] < upper[j]) size = Math.max(size, Math.abs(rows.coefficient[k]) * scale[j]);
      }
      for (let k = rows.start[i]; k < rows.start[i + 1] && size > 0; k++) {
        if (rows.coefficient[k] === 0) continue;
        logSum[rows.column[k]] += Math.log(size / Math.abs(rows.coefficient[k]));
        count[rows.column[k]]++;
      }
    }
    found = false;
    scale.forEach((known, j) => {
      if (known > 0 || count[j] === 0) return;
      const matched = Math.max(Math.exp(logSum[j] / count[j]), Math.abs(offset[j]) * LEAST_SHARE);
      scale[j] = Math.min(matched, scaleOfRange(lower[j], upper[j]) || Infinity);
      found = true;
    });
  }
  scale.forEach((known, j) => {
    const alone = Math.min(scaleOfRange(lower[j], upper[j]) || Infinity, Math.max(1, Math.abs(offset[j])));
    scale[j] = powerOfTwoNear(known > 0 ? known : alone);
  });
  return { offset, scale };
}
