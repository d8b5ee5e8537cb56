import type { OperatingPoint } from "@facetwise/optimizer";
import * as Plot from "@observablehq/plot";
import { formatNumber, formatUpperBound } from "../data/format.js";
import type { DrawnSurface, SampledFunction, Samples, SurfaceWithError } from "../data/picture.js";
import { element, fill } from "../dom/element.js";
import { key, legend, rampKey } from "../dom/legend.js";
import { INK, type Ramp, colourAt, deviationRamp, heightRamp } from "../dom/palette.js";
import type { Draw } from "../dom/stage.js";
import { pointMarks, worstMark } from "./marks.js";
import { plot } from "./plot.js";
import { type Range, rangeOf, shareOf, shortened } from "./ticks.js";

/** A domain seen from above. */
interface DomainMap {
  readonly description: string;
  readonly function: SampledFunction;
  readonly samples: Samples;
  /** Whether the first and last samples lie on the domain's edges, rather than half a pixel inside. */
  readonly toEdges: boolean;
  readonly colour: (value: number) => readonly number[];
  readonly facets: DrawnSurface["facets"];
  readonly meshColour: string;
  readonly marks: Plot.Markish;
}

export function pictureHeight(width: number): number {
  return Math.round(Math.min(420, Math.max(220, 0.8 * width)));
}

function imageOf({ samples: { xs, ys, values }, colour }: DomainMap): OffscreenCanvas {
  const pixels = new ImageData(xs.length, ys.length);
  values.forEach((value, k) => {
    if (value === null) return;
    const offset = 4 * ((ys.length - 1 - (k % ys.length)) * xs.length + Math.floor(k / ys.length));
    pixels.data.set(colour(value), offset);
    pixels.data[offset + 3] = 255;
  });
  const image = new OffscreenCanvas(xs.length, ys.length);
  image.getContext("2d")!.putImageData(pixels, 0, 0);
  return image;
}

/** Colours and mesh go on a canvas under the plot: SVG is slow with so many shapes, and an image needs a data URL. */
function drawMap(map: DomainMap, width: number): Element[] {
  const [x, y] = map.function.axes.map(({ name, lower, upper }) => ({ label: name, range: rangeOf([lower, upper]) }));
  const layout = { description: map.description, width, height: pictureHeight(width), x, y };
  const svg = plot(layout, [Plot.frame({ stroke: INK.line }), map.marks]);
  const [[left, right], [bottom, top]] = (["x", "y"] as const).map((name) => [...svg.scale(name)!.range!] as number[]);

  const canvas = element("canvas", "fw-underlay");
  const [across, down] = [right - left, bottom - top];
  Object.assign(canvas.style, { left: `${left}px`, top: `${top}px`, width: `${across}px`, height: `${down}px` });
  [canvas.width, canvas.height] = [across, down].map((size) => Math.max(1, Math.round(size * devicePixelRatio)));
  const pen = canvas.getContext("2d")!;
  const image = imageOf(map);
  const trim = map.toEdges ? 0.5 : 0;
  pen.drawImage(image, trim, trim, image.width - 2 * trim, image.height - 2 * trim, 0, 0, canvas.width, canvas.height);

  for (const facet of map.facets ?? []) {
    [...facet, facet[0]].forEach((corner, k) => {
      const at = [
        shareOf(x.range, corner[0]) * canvas.width,
        (1 - shareOf(y.range, corner[1])) * canvas.height,
      ] as const;
      if (k === 0) pen.moveTo(...at);
      else pen.lineTo(...at);
    });
  }
  // The finer the mesh, the fainter, or it would hide the colours.
  const facetWidth = Math.sqrt((across * down) / (map.facets?.length ?? 1));
  Object.assign(pen, { strokeStyle: map.meshColour, lineWidth: 0.7 * devicePixelRatio, lineJoin: "round" });
  pen.globalAlpha = Math.min(0.5, facetWidth / 45);
  pen.stroke();
  return [canvas, svg];
}

/** The error that gets the full colour. Rounding errors alone are not blown up into a pattern. */
export function colourLimit(f: SampledFunction, surfaces: readonly SurfaceWithError[]): number {
  const [low, high] = rangeOf(f.samples.values);
  const noise = 1e-12 * Math.max(Math.abs(low), Math.abs(high));
  const largest = Math.max(noise, ...surfaces.flatMap(({ error, deviations }) => [error.max, deviations.scale]));
  return Number(formatUpperBound(largest, 2));
}

export function errorLegend(ramp: Ramp, limit: number): HTMLElement {
  const size = formatNumber(limit, 3);
  return legend(rampKey(ramp, `${size} too low`, `${size} too high`), key("largest error", INK.text, "ring"));
}

export interface ErrorMapOptions {
  readonly limit: number;
  readonly points?: readonly OperatingPoint[];
  readonly withLegend?: boolean;
}

export function errorMap(f: SampledFunction, surface: SurfaceWithError, options: ErrorMapOptions): Draw {
  const { limit, points = [], withLegend = true } = options;
  const { deviations, error, facets } = surface;
  return (box, width, palette) => {
    const ramp = deviationRamp(palette);
    const map: DomainMap = {
      description: `Error of ${surface.label} for ${f.name}. The largest is ${formatNumber(error.max, 4)}.`,
      function: f,
      samples: deviations,
      toEdges: false,
      colour: (hundredths) => colourAt(ramp, 0.5 + (hundredths * deviations.scale) / (200 * limit)),
      facets,
      meshColour: palette.text,
      marks: [pointMarks(f, points), error.max > 0 ? worstMark(error.at[0], error.at[1]) : null],
    };
    fill(box, [...drawMap(map, width), withLegend && errorLegend(ramp, limit)]);
  };
}

/** The function's values as colours. It also stands in for the 3-D view where there is no WebGL. */
export function valueMap(f: SampledFunction, surface: DrawnSurface | null, points: readonly OperatingPoint[]): Draw {
  const range: Range = rangeOf(f.samples.values);
  return (box, width) => {
    const map: DomainMap = {
      description: `${f.name} from above`,
      function: f,
      samples: f.samples,
      toEdges: true,
      colour: (value) => colourAt(heightRamp(), shareOf(range, value)),
      facets: surface?.facets ?? null,
      meshColour: "white",
      marks: pointMarks(f, points),
    };
    fill(box, [
      ...drawMap(map, width),
      legend(element("span", "", shortened(f.name, 30)), rampKey(heightRamp(), ...range)),
    ]);
  };
}
