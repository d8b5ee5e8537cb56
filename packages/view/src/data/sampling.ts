import { facetsOf, heightAt, methodOf, pieceCount, valueAt } from "@facetwise/core";
import type { Axis, Surface, TrueFunction } from "@facetwise/core";
import type { Deviations, DrawnSurface, SampledFunction, Samples } from "./picture.js";

const SHEET_SAMPLES = 65;
const CURVE_SAMPLES = 1201;
/** A prime, so that the pixels of an error map never fall in step with an even grid. */
const MAP_PIXELS = 181;
/** Past this, a facet is only a few pixels wide. */
const MOST_FACETS = 20_000;

function evenPoints({ lower, upper }: Axis, count: number): number[] {
  return Array.from({ length: count }, (_, k) =>
    k === count - 1 ? upper : lower + ((upper - lower) * k) / (count - 1),
  );
}

function pixelCentres({ lower, upper }: Axis): number[] {
  return Array.from({ length: MAP_PIXELS }, (_, k) => lower + ((upper - lower) * (k + 0.5)) / MAP_PIXELS);
}

/** Even points, and those where a picture of a curve would otherwise cut a corner or miss a spike. */
function curvePoints(axis: Axis, corners: readonly ArrayLike<number>[]): number[] {
  const extra = corners.flatMap((xs) => (xs.length <= MOST_FACETS ? Array.from(xs) : []));
  const inside = extra.filter((x) => x >= axis.lower && x <= axis.upper);
  return [...new Set([...evenPoints(axis, CURVE_SAMPLES), ...inside])].sort((a, b) => a - b);
}

function sample(xs: number[], ys: number[], at: (x: number, y: number) => number): Samples {
  const values: (number | null)[] = [];
  for (const x of xs) {
    for (const y of ys) {
      const value = at(x, y);
      values.push(Number.isFinite(value) ? value + 0 : null);
    }
  }
  return { xs, ys, values };
}

function sampleDomain(f: TrueFunction, through: readonly number[], at: (x: number, y: number) => number): Samples {
  const [x, y] = f.axes;
  if (y) return sample(evenPoints(x, SHEET_SAMPLES), evenPoints(y, SHEET_SAMPLES), at);
  const knots = f.kind === "table" && f.table.kind === "curve" ? f.table.xs : [];
  return sample(curvePoints(x, [through, knots]), [0], at);
}

/** A curve is also sampled at each x in `through`. */
export function sampleFunction(f: TrueFunction, through: readonly number[] = []): SampledFunction {
  return {
    name: f.name,
    axes: f.axes.map(({ name, lower, upper }) => ({ name, lower, upper })),
    samples: sampleDomain(f, through, (x, y) => valueAt(f, x, y)),
  };
}

export function sampleDeviations(f: TrueFunction, surface: Surface, worst: readonly number[]): Deviations {
  const deviation = (x: number, y: number): number => heightAt(surface, x, y) - valueAt(f, x, y);
  const { xs, ys, values } =
    surface.kind === "curve"
      ? sample(curvePoints(f.axes[0], [surface.xs, worst]), [0], deviation)
      : sample(pixelCentres(f.axes[0]), pixelCentres(f.axes[1]), deviation);
  const scale = values.reduce<number>((largest, value) => Math.max(largest, Math.abs(value ?? 0)), 0);
  // A map has too many pixels, and too few colours, to carry every digit. A curve keeps them.
  const round = surface.kind === "curve" ? (share: number) => share : Math.round;
  return { xs, ys, scale, values: values.map((value) => value && round((100 * value) / scale) + 0) };
}

/** The method and its breakpoints, such as "triangle, 9×5 grid". */
function surfaceLabel(surface: Surface): string {
  if (surface.kind === "curve") return "segments";
  if (surface.kind === "mesh") return "triangle, irregular mesh";
  return `${surface.kind}, ${surface.xs.length}×${surface.ys.length} grid`;
}

export function drawnSurface(f: TrueFunction, surface: Surface): DrawnSurface {
  const pieces = pieceCount(surface);
  const few = pieces <= MOST_FACETS;
  return {
    method: methodOf(surface),
    label: surfaceLabel(surface),
    pieces,
    facets: few ? facetsOf(surface) : null,
    heights: few ? null : sampleDomain(f, [], (x, y) => heightAt(surface, x, y)),
  };
}
