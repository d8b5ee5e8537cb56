import type { Table } from "../function/true-function.js";
import { intervalOf, lastIntervalOf } from "../geometry/breakpoints.js";
import { heightOn } from "../geometry/plane.js";
import { type Box, type Polygon, boxAround, clipToBox, clipToPolygon } from "../geometry/polygon.js";
import { ULP } from "../interval/rounding.js";
import type { ScatteredEvaluator } from "../table/scattered-evaluator.js";
import type { Deviation, Witnesses } from "./deviation.js";

/**
 * The extremes of table − plane, exact but for rounding. The polygon is cut to each of the table's cells. A linear
 * cell has its extremes at the corners of that part, and a bilinear one, being a saddle, on its edges.
 */
export function tableDeviation(table: Table, polygon: Polygon, witnesses: Witnesses): Deviation {
  const [x0, x1, y0, y1] = boxAround(polygon);
  let evaluations = 0;
  /** The largest value at a corner of a cell that was met, and its largest change over a rounding of the point. */
  let size = 0;
  const note = (values: readonly number[], [left, right, bottom, top]: Box): void => {
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const offset = Math.max(Math.max(-left, right) / (right - left) || 0, Math.max(-bottom, top) / (top - bottom) || 0);
    size = Math.max(size, -least, most, (most - least) * Math.min(offset, 1e6));
  };
  const visit = (part: Polygon, isBilinear: boolean): void => {
    evaluations++;
    for (let k = 0; k < part.length; k += 2) witnesses.sample(part[k], part[k + 1]);
    if (isBilinear) sampleCrests(part, witnesses);
  };

  if (table.kind === "scattered") {
    const { vertices: v, triangles } = table;
    const { index } = witnesses.evaluator as ScatteredEvaluator;
    for (const t of index.found.slice(0, index.search(x0, x1, y0, y1))) {
      const [a, b, c] = [3 * triangles[3 * t], 3 * triangles[3 * t + 1], 3 * triangles[3 * t + 2]];
      const corners = [v[a], v[a + 1], v[b], v[b + 1], v[c], v[c + 1]];
      const part = clipToPolygon(polygon, corners);
      if (part.length === 0) continue;
      note([v[a + 2], v[b + 2], v[c + 2]], boxAround(corners));
      visit(part, false);
    }
    // A point on the hull may have been cut off by rounding.
    visit(polygon, false);
  } else {
    const { xs, values } = table;
    const ys = table.kind === "grid" ? table.ys : Float64Array.of(y0, y1);
    const m = table.kind === "grid" ? ys.length : 1;
    for (let i = intervalOf(xs, x0), lastI = lastIntervalOf(xs, x0, x1); i <= lastI; i++)
      for (let j = intervalOf(ys, y0), lastJ = lastIntervalOf(ys, y0, y1); j <= lastJ; j++) {
        const part = clipToBox(polygon, [xs[i], xs[i + 1], ys[j], ys[j + 1]]);
        if (part.length === 0) continue;
        const at = i * m + j;
        const corners = (m > 1 ? [0, 1, m, m + 1] : [0, 1]).map((offset) => values[at + offset]);
        note(corners, [xs[i], xs[i + 1], ys[j], ys[j + 1]]);
        visit(part, m > 1);
      }
    visit(polygon, false);
  }

  const { least, most, plane } = witnesses;
  const tilt = Math.abs(plane.slopeX) * Math.max(-x0, x1) + Math.abs(plane.slopeY) * Math.max(-y0, y1);
  const pad = 32 * ULP * (size + tilt + Math.abs(plane.height) + Math.abs(heightOn(plane, x0, y0)));
  return { lower: least.value - pad, upper: most.value + pad, least, most, evaluations, settled: true };
}

/** Along a slanted edge a bilinear function is a parabola, which three values fix. */
function sampleCrests(p: Polygon, witnesses: Witnesses): void {
  for (let from = p.length - 2, to = 0; to < p.length; from = to, to += 2) {
    const dx = p[to] - p[from];
    const dy = p[to + 1] - p[from + 1];
    if (dx === 0 || dy === 0) continue;
    const first = witnesses.sample(p[from], p[from + 1]);
    const middle = witnesses.sample(p[from] + dx / 2, p[from + 1] + dy / 2);
    const last = witnesses.sample(p[to], p[to + 1]);
    const along = 0.5 + (first - last) / (4 * (first - 2 * middle + last));
    if (along > 0 && along < 1) witnesses.sample(p[from] + along * dx, p[from + 1] + along * dy);
  }
}
