/** A point this far outside an axis, as a part of its width, counts as on its end. */
const SLACK = 1e-9;

/** The interval [xs[i], xs[i + 1]) that holds x. The last one is closed, and the outer ones reach to infinity. */
export function intervalOf(xs: Float64Array, x: number): number {
  let low = 0;
  let high = xs.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The first interval that [x0, x1] overlaps. A single point on a breakpoint meets the intervals on both sides. */
export function firstIntervalOf(xs: Float64Array, x0: number, x1: number): number {
  const i = intervalOf(xs, x0);
  return i > 0 && x0 === x1 && xs[i] === x0 ? i - 1 : i;
}

/** The last interval that [x0, x1] overlaps. */
export function lastIntervalOf(xs: Float64Array, x0: number, x1: number): number {
  const i = intervalOf(xs, x1);
  return i > 0 && x0 < x1 && xs[i] === x1 ? i - 1 : i;
}

/** Whether [x0, x1] meets the span of the breakpoints, give or take rounding. */
export function meetsSpan(xs: Float64Array, x0: number, x1: number): boolean {
  const first = xs[0];
  const last = xs[xs.length - 1];
  const slack = SLACK * (last - first) + 4 * Number.EPSILON * Math.max(-first, last);
  return x1 >= first - slack && x0 <= last + slack;
}

export function isInSpan(xs: Float64Array, x: number): boolean {
  return meetsSpan(xs, x, x);
}

/** Where x lies in interval i, from 0 to 1. */
export function positionIn(xs: Float64Array, i: number, x: number): number {
  return x <= xs[i] ? 0 : x >= xs[i + 1] ? 1 : (x - xs[i]) / (xs[i + 1] - xs[i]);
}

/** Exactly a at 0, exactly b at 1, and exactly both where they are equal. */
export function interpolate(a: number, b: number, position: number): number {
  return position === 1 ? b : a + (b - a) * position;
}

/** `count` evenly spaced breakpoints, with exact ends. An axis of zero width has just its two. */
export function evenBreakpoints(lower: number, upper: number, count: number): Float64Array {
  const points: number[] = [lower];
  for (let k = 1; k < count - 1; k++) {
    const point = lower + ((upper - lower) * k) / (count - 1);
    if (point > points[points.length - 1] && point < upper) points.push(point);
  }
  points.push(upper);
  return Float64Array.from(points);
}
