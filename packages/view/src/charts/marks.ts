import * as Plot from "@observablehq/plot";
import type { OperatingPoint } from "@facetwise/optimizer";
import { formatNumber } from "../data/format.js";
import type { SampledFunction } from "../data/picture.js";
import { INK } from "../dom/palette.js";

const MOST_POINTS = 3000;

/** Evenly thinned where they would only cover one another. */
export function thinned(points: readonly OperatingPoint[]): OperatingPoint[] {
  const stride = Math.ceil(points.length / MOST_POINTS);
  return points.filter((_, k) => k % stride === 0);
}

export function pointRadius(count: number): number {
  return count > 200 ? 2.5 : 4;
}

/** Dots at (x, y) for a function of two variables, and on the curve for a function of one. */
export function pointMarks({ name, axes }: SampledFunction, points: readonly OperatingPoint[]): Plot.Markish {
  if (points.length === 0) return null;
  const describe = ({ label, at, value, approximation }: OperatingPoint): string =>
    [
      label,
      ...axes.map((axis, k) => `${axis.name} = ${formatNumber(at[k])}`),
      `${name} = ${formatNumber(value)}`,
      ...(approximation === null ? [] : [`approximated as ${formatNumber(approximation)}`]),
    ].join("\n");
  return Plot.dot(thinned(points), {
    x: ({ at }: OperatingPoint) => at[0],
    y: ({ at, value }: OperatingPoint) => at[1] ?? value,
    r: pointRadius(points.length),
    fill: INK.text,
    stroke: INK.background,
    title: describe,
    tip: true,
  });
}

/** A ring with a halo, which shows on any colour. */
export function worstMark(x: number, y: number): Plot.Markish {
  return [
    Plot.dot([[x, y]], { r: 7, stroke: INK.background, strokeWidth: 5 }),
    Plot.dot([[x, y]], { r: 7, stroke: INK.text, strokeWidth: 2, ariaLabel: () => "largest error" }),
  ];
}
