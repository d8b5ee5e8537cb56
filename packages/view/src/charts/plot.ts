import * as Plot from "@observablehq/plot";
import { type Range, shortened, ticksOf } from "./ticks.js";

export interface PlotAxis {
  readonly label: string | null;
  readonly range: Range;
  /** Overrides what follows from the range, as for a logarithmic axis. */
  readonly scale?: Plot.ScaleOptions;
}

export interface PlotLayout {
  /** What a screen reader says of the plot. */
  readonly description: string;
  readonly width: number;
  readonly height: number;
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  /** The least room for the labels of the y axis. */
  readonly marginLeft?: number;
}

const CHARACTER_WIDTH = 6.8;

/** A plot in the style that all of ours share. */
export function plot(
  { description, width, height, x, y, marginLeft = 44 }: PlotLayout,
  marks: Plot.Markish[],
): Plot.Plot & Element {
  const scaleOf = ({ label, range, scale }: PlotAxis, count: number): Plot.ScaleOptions => {
    const { values, format } = ticksOf(range, Math.max(2, Math.floor(count)));
    const name = label && shortened(label, (width - 20) / CHARACTER_WIDTH);
    return { label: name, labelArrow: "none", domain: range, ticks: values, tickFormat: format, tickSize: 4, ...scale };
  };
  const yScale = scaleOf(y, height / 50);
  const yLabels = (yScale.ticks as number[]).map((tick) => (yScale.tickFormat as (tick: number) => string)(tick));
  const left = Math.max(marginLeft, ...yLabels.map((label) => 12 + CHARACTER_WIDTH * label.length));
  const svg = Plot.plot({
    ariaLabel: description,
    width,
    height,
    marginTop: y.label ? 26 : 10,
    marginRight: 16,
    marginBottom: 38,
    marginLeft: left,
    x: { labelAnchor: "center", ...scaleOf(x, (width - left) / 75) },
    y: yScale,
    marks,
  });
  svg.role = "img";
  // A strict content security policy would refuse Plot's own style element. The stylesheet stands in for it.
  svg.querySelector("style")?.remove();
  return svg;
}

/** Ticks at the powers of ten, for positive values. */
export function logarithmicAxis(label: string, values: readonly number[], format: (tick: number) => string): PlotAxis {
  const high = Math.ceil(Math.log10(Math.max(...values)));
  const low = Math.min(high - 1, Math.floor(Math.log10(Math.min(...values))));
  const stride = Math.ceil((high - low) / 5);
  const ticks = Array.from({ length: Math.floor((high - low) / stride) + 1 }, (_, k) =>
    Number(`1e${high - k * stride}`),
  );
  return {
    label,
    range: [Number(`1e${low}`), Number(`1e${high}`)],
    scale: { type: "log", ticks, tickFormat: format, grid: true },
  };
}
