import type { OperatingPoint } from "@facetwise/optimizer";
import * as Plot from "@observablehq/plot";
import { formatNumber } from "../data/format.js";
import type { DrawnSurface, SampledFunction, Samples, SurfaceWithError } from "../data/picture.js";
import { fill } from "../dom/element.js";
import { key, legend } from "../dom/legend.js";
import { INK } from "../dom/palette.js";
import type { Draw } from "../dom/stage.js";
import { colourLimit, pictureHeight } from "./maps.js";
import { pointMarks, worstMark } from "./marks.js";
import { type PlotAxis, plot } from "./plot.js";
import { rangeOf } from "./ticks.js";

const MOST_DOTTED_BREAKPOINTS = 80;

/** A line breaks where it has no value. */
function lineOf({ xs, values }: Samples, unit = 1): number[][] {
  return xs.map((x, k) => [x, (values[k] ?? NaN) * unit]);
}

function breakpointsOf({ facets, heights }: DrawnSurface): (readonly number[])[] {
  return facets ? [facets[0][0], ...facets.map(([, end]) => end)] : lineOf(heights!);
}

function axisOf({ axes: [{ name, lower, upper }] }: SampledFunction): PlotAxis {
  return { label: name, range: rangeOf([lower, upper]) };
}

/** A function of one variable, with its segments. */
export function curveChart(f: SampledFunction, surface: DrawnSurface | null, points: readonly OperatingPoint[]): Draw {
  const breakpoints = surface ? breakpointsOf(surface) : [];
  const range = rangeOf([...f.samples.values, ...breakpoints.map(([, height]) => height)]);
  const y = { label: f.name, range, scale: { grid: true, inset: 6 } };
  return (box, width) => {
    const svg = plot({ description: `The curve of ${f.name}`, width, height: pictureHeight(width), x: axisOf(f), y }, [
      Plot.line(lineOf(f.samples), { stroke: INK.orange, strokeWidth: 1.5 }),
      Plot.line(breakpoints, { stroke: INK.blue, strokeWidth: 2 }),
      Plot.dot(breakpoints.length <= MOST_DOTTED_BREAKPOINTS ? breakpoints : [], { fill: INK.blue, r: 3 }),
      pointMarks(f, points),
    ]);
    const keys = legend(
      key("function", INK.orange),
      surface && key("segments", INK.blue),
      points.length > 0 && key("points", INK.text, "dot"),
    );
    fill(box, [svg, keys]);
  };
}

export function errorCurve(f: SampledFunction, surface: SurfaceWithError): Draw {
  const { deviations, error } = surface;
  const line = lineOf(deviations, deviations.scale / 100);
  const worst = line.find(([x]) => x === error.at[0]);
  const limit = colourLimit(f, [surface]);
  const y = { label: "segments − function", range: [-limit, limit] as const, scale: { grid: true, inset: 10 } };
  const description = `Error of the segments for ${f.name}. The largest is ${formatNumber(error.max, 4)}.`;
  const side = (keep: typeof Math.max, colour: string): Plot.Markish =>
    Plot.areaY(line, { x: ([x]) => x, y: ([, deviation]) => keep(0, deviation), fill: colour, fillOpacity: 0.55 });
  return (box, width) => {
    const svg = plot({ description, width, height: pictureHeight(width), x: axisOf(f), y }, [
      side(Math.max, INK.orange),
      side(Math.min, INK.blue),
      Plot.ruleY([0], { stroke: INK.muted }),
      Plot.line(line, { strokeWidth: 1 }),
      worst && error.max > 0 ? worstMark(worst[0], worst[1]) : null,
    ]);
    const keys = [key("too low", INK.blue, "dot"), key("too high", INK.orange, "dot")];
    fill(box, [svg, legend(...keys, key("largest error", INK.text, "ring"))]);
  };
}
