/** A convex polygon as x and y of each corner in turn. Two corners make a segment, and one a point. */
export type Polygon = readonly number[];

/** x0, x1, y0 and y1. */
export type Box = readonly [number, number, number, number];

export function boxAround(points: ArrayLike<number>, stride = 2): Box {
  let x0 = Infinity;
  let x1 = -Infinity;
  let y0 = Infinity;
  let y1 = -Infinity;
  for (let k = 0; k < points.length; k += stride) {
    x0 = Math.min(x0, points[k]);
    x1 = Math.max(x1, points[k]);
    y0 = Math.min(y0, points[k + 1]);
    y1 = Math.max(y1, points[k + 1]);
  }
  return [x0, x1, y0, y1];
}

/** Positive for corners that run anticlockwise. */
export function areaOf(p: Polygon): number {
  let twice = 0;
  for (let k = 4; k < p.length; k += 2)
    twice += (p[k - 2] - p[0]) * (p[k + 1] - p[1]) - (p[k - 1] - p[1]) * (p[k] - p[0]);
  return twice / 2;
}

/**
 * The part of a polygon to the left of the line through (x, y) in the direction (dx, dy). An edge is cut at the same
 * point whichever way it runs, so neighbours still meet, and a cut along an axis lies exactly on its line.
 */
export function clipLeftOf(p: Polygon, x: number, y: number, dx: number, dy: number): Polygon {
  let isWhole = true;
  for (let k = 0; k < p.length && isWhole; k += 2) isWhole = dx * (p[k + 1] - y) - dy * (p[k] - x) >= 0;
  if (isWhole) return p;
  const kept: number[] = [];
  for (let from = p.length - 2, to = 0; to < p.length; from = to, to += 2) {
    const before = dx * (p[from + 1] - y) - dy * (p[from] - x);
    const after = dx * (p[to + 1] - y) - dy * (p[to] - x);
    const crosses = (before < 0 && after > 0) || (before > 0 && after < 0);
    // A segment has one edge, not two.
    if (crosses && (p.length > 4 || to > 0)) {
      const a = before < 0 ? from : to;
      const b = before < 0 ? to : from;
      const part = Math.min(before, after) / -Math.abs(before - after);
      kept.push(dx === 0 ? x : p[a] + part * (p[b] - p[a]), dy === 0 ? y : p[a + 1] + part * (p[b + 1] - p[a + 1]));
    }
    if (after >= 0) kept.push(p[to], p[to + 1]);
  }
  return kept;
}

export function clipToBox(p: Polygon, [x0, x1, y0, y1]: Box): Polygon {
  const strip = clipLeftOf(clipLeftOf(p, x0, 0, 0, -1), x1, 0, 0, 1);
  return clipLeftOf(clipLeftOf(strip, 0, y0, 1, 0), 0, y1, -1, 0);
}

/** The part of a polygon inside another, whose corners run anticlockwise. */
export function clipToPolygon(p: Polygon, window: ArrayLike<number>): Polygon {
  for (let from = window.length - 2, to = 0; to < window.length && p.length > 0; from = to, to += 2)
    p = clipLeftOf(p, window[from], window[from + 1], window[to] - window[from], window[to + 1] - window[from + 1]);
  return p;
}

/** Drops each corner that spans no more than `area` with its neighbours. Nothing is left of a polygon that thin. */
export function withoutFlatCorners(p: Polygon, area: number): Polygon {
  const kept = [...p];
  for (let k = kept.length - 2; k >= 0 && kept.length >= 6; k -= 2) {
    const before = (k + kept.length - 2) % kept.length;
    const after = (k + 2) % kept.length;
    const corner = [kept[before], kept[before + 1], kept[k], kept[k + 1], kept[after], kept[after + 1]];
    if (areaOf(corner) <= area) kept.splice(k, 2);
  }
  return kept.length >= 6 ? kept : [];
}
