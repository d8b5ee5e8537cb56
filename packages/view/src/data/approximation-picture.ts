import { approximate, heightAt, measureError, methodOf, pieceCount, valueAt } from "@facetwise/core";
import type { Method, Surface, SurfaceError, SurfaceOptions, TrueFunction } from "@facetwise/core";
import { formatNumber } from "./format.js";
import type { ApproximationPicture, MilpSize, SurfaceWithError } from "./picture.js";
import { drawnSurface, sampleDeviations, sampleFunction } from "./sampling.js";

export interface MeasuredSurface {
  readonly surface: Surface;
  readonly error: SurfaceError;
  /** What one use of the surface adds to a MILP. */
  readonly size?: MilpSize | null;
}

export interface ApproximationDetails {
  /** To draw side by side, such as what `threeMethods` gives. */
  readonly methods?: readonly MeasuredSurface[];
  /** Points to mark, as [x] or [x, y]. */
  readonly points?: readonly (readonly number[])[];
  /** Says that a missing bound is still being proven. */
  readonly proving?: boolean;
  /** Such as how a table was read. */
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
}

const METHODS: readonly Method[] = ["one-dimensional", "triangle", "rectangle"];
const MOST_BREAKPOINTS = 65;

/** The surface's own breakpoints, or for a mesh the even grid that has about as many triangles. */
function breakpointsLike(surface: Exclude<Surface, { kind: "curve" }>): SurfaceOptions {
  if (surface.kind === "mesh") {
    return { grid: Math.min(MOST_BREAKPOINTS, Math.max(2, Math.round(Math.sqrt(pieceCount(surface) / 2)) + 1)) };
  }
  const breakpoints = [surface.xs, surface.ys].map((axis) => (axis[0] < axis[1] ? Array.from(axis) : undefined));
  return { breakpoints };
}

/** `shown` among the two other methods on like breakpoints, whose errors are sampled only. Empty for a curve. */
export function threeMethods(f: TrueFunction, shown: MeasuredSurface): MeasuredSurface[] {
  if (shown.surface.kind === "curve") return [];
  const options = breakpointsLike(shown.surface);
  return METHODS.map((method) => {
    if (method === methodOf(shown.surface)) return shown;
    const surface = approximate(f, { ...options, method });
    return { surface, error: measureError(f, surface, { prove: false }) };
  });
}

export function approximationPicture(
  f: TrueFunction,
  shown: MeasuredSurface,
  { methods = [], points = [], proving = false, notes = [], warnings = [] }: ApproximationDetails = {},
): ApproximationPicture {
  const withError = ({ surface, error, size = null }: MeasuredSurface): SurfaceWithError => ({
    ...drawnSurface(f, surface),
    deviations: sampleDeviations(f, surface, error.at),
    error: { ...error, at: [...error.at], bound: Number.isFinite(error.bound) ? error.bound : null },
    size,
  });
  const surface = withError(shown);
  return {
    kind: "approximation",
    function: sampleFunction(f, shown.error.at),
    surface,
    methods: methods.map((other) => (other === shown ? surface : withError(other))),
    points: points
      .map((at) => ({
        label: at.map((coordinate) => formatNumber(coordinate)).join(", "),
        at,
        value: valueAt(f, at[0], at[1]),
        approximation: heightAt(shown.surface, at[0], at[1]),
      }))
      .filter(({ value, approximation }) => Number.isFinite(value + approximation)),
    proving,
    notes,
    warnings,
  };
}
