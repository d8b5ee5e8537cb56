import type { Method } from "@facetwise/core";
import * as Plot from "@observablehq/plot";
import { formatNumber } from "../data/format.js";
import type { StudyPoint } from "../data/picture.js";
import { element, fill } from "../dom/element.js";
import { key, legend } from "../dom/legend.js";
import { INK } from "../dom/palette.js";
import type { Draw } from "../dom/stage.js";
import { type PlotAxis, logarithmicAxis, plot } from "./plot.js";
import { rangeOf } from "./ticks.js";

/** Two methods often have the same error, so the one drawn last is dashed and hollow. */
const STYLES: readonly { method: Method; colour: string; dashed: boolean }[] = [
  { method: "one-dimensional", colour: INK.green, dashed: false },
  { method: "triangle", colour: INK.blue, dashed: false },
  { method: "rectangle", colour: INK.orange, dashed: true },
];

/** An error this far below a function's largest is rounding: the method is exact there. */
const EXACT_BELOW = 1e-10;

/** On two logarithmic axes, where the slope of a line is its method's order of convergence. */
export function studyChart(name: string, points: readonly StudyPoint[], figure: "mean" | "max"): Draw {
  const label = figure === "mean" ? "mean error" : "largest error";
  const least = Math.max(1e-14, EXACT_BELOW * Math.max(...points.map(({ max }) => max)));
  const drawn = points.filter((point) => point[figure] > least).sort((a, b) => a.breakpoints - b.breakpoints);
  if (drawn.length === 0) return (box) => fill(box, [element("p", "fw-muted", `The ${label} is 0 on every grid.`)]);

  const ticks = [...new Set(points.map(({ breakpoints }) => breakpoints - 1))].sort((a, b) => a - b);
  const grids = new Map(points.map(({ breakpoints, grid }) => [breakpoints - 1, grid]));
  const y = logarithmicAxis(
    label,
    drawn.map((point) => point[figure]),
    (tick) => formatNumber(tick),
  );
  const position = { x: ({ breakpoints }: StudyPoint) => breakpoints - 1, y: figure };
  const describe = (point: StudyPoint): string =>
    `${point.method}, ${point.grid}\n${label} ${formatNumber(point[figure], 4)}`;
  const styles = STYLES.filter(({ method }) => points.some((point) => point.method === method));

  return (box, width) => {
    const room = (Math.log(ticks[ticks.length - 1] / ticks[0]) * 42) / (width - 90);
    let last = 0;
    const spaced = ticks.filter((tick) => Math.log(tick / last) >= room && (last = tick));
    const tickFormat = (tick: number): string => grids.get(tick)!;
    const x: PlotAxis = {
      label: "grid",
      range: rangeOf(ticks),
      scale: { type: "log", ticks: spaced, tickFormat, inset: 12 },
    };
    const marks = styles.map(({ method, colour, dashed }) => {
      const own = drawn.filter((point) => point.method === method);
      return [
        Plot.line(own, { ...position, stroke: colour, strokeWidth: 2, strokeDasharray: dashed ? "5 5" : undefined }),
        Plot.dot(own, { ...position, stroke: colour, fill: dashed ? "none" : colour, r: dashed ? 4.5 : 2.5 }),
      ];
    });
    const tip = Plot.tip(drawn, Plot.pointer({ ...position, title: describe }));
    const keys = styles.map(({ method, colour, dashed }) => {
      const exact = drawn.every((point) => point.method !== method);
      return key(exact ? `${method} (exact)` : method, colour, dashed ? "dashed" : "line");
    });
    const layout = { description: `The ${label} for ${name} over the grids`, width, height: 240, x, y };
    fill(box, [plot(layout, [marks, tip]), legend(...keys)]);
  };
}
