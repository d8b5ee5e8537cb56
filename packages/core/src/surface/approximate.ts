import { fitToTolerance } from "../fit/fit.js";
import { checkAxes } from "../function/check-domain.js";
import type { Axis, TrueFunction } from "../function/true-function.js";
import { evenBreakpoints } from "../geometry/breakpoints.js";
import { InputError } from "../input-error.js";
import { type Limits, checkLimit } from "../limits.js";
import type { StopSignal } from "../stop-signal.js";
import { curveOn, gridOn } from "./grids.js";
import { checkSurfaceOptions } from "./options.js";
import type { Surface, SurfaceOptions } from "./surface.js";
import { meshWithin } from "./table-mesh.js";

/** Breakpoints on an axis that no option and no table speaks for. */
const DEFAULT_GRID = 9;

export interface ApproximateOptions extends SurfaceOptions {
  readonly limits?: Partial<Limits>;
  /** Stops a fit to a tolerance, which then throws the signal's reason, or an error named AbortError. */
  readonly signal?: StopSignal;
  /** Called during a fit to a tolerance. */
  readonly onProgress?: (progress: { pieces: number; phase: string }) => void;
}

/**
 * The piecewise-linear surface of a function over its axes. With no grid, breakpoints or tolerance, a table keeps its
 * own points and a formula gets 9 breakpoints on each axis. A function of one variable gives a curve by any method.
 */
export function approximate(f: TrueFunction, options: ApproximateOptions = {}): Surface {
  checkSurfaceOptions(options);
  checkSurfaceOptions({ breakpoints: options.breakpoints }, f.axes.length);
  checkAxes(f);
  if (options.tolerance !== undefined) return fitToTolerance(f, { ...options, tolerance: options.tolerance });
  const checkPieces = (pieces: number, what: string): void =>
    checkLimit(options.limits, "pieces", pieces, () => `${what} has ${pieces.toLocaleString("en-US")} pieces`, f.place);
  const isTriangle = (options.method ?? "triangle") === "triangle";

  const wantsGrid = !isTriangle || options.grid || options.pattern || options.breakpoints?.some(Boolean);
  if (f.kind === "table" && f.table.kind === "scattered" && !wantsGrid) {
    const [x, y] = f.axes;
    const mesh = meshWithin(f.table, [x.lower, x.upper, y.lower, y.upper]);
    checkPieces(mesh.triangles.length / 3, `The table ${f.name}`);
    if (mesh.triangles.length > 0) return mesh;
  }

  const plans = f.axes.map((_, k) => planAxis(f, k, options));
  const counts = plans.map((plan) => (typeof plan === "number" ? plan : plan.length));
  const cells = counts.reduce((product, count) => product * (count - 1), 1);
  checkPieces(counts.length === 2 && isTriangle ? 2 * cells : cells, `A grid of ${counts.join("x")}`);
  const [xs, ys] = plans.map((plan, k) =>
    typeof plan === "number" ? evenBreakpoints(f.axes[k].lower, f.axes[k].upper, plan) : plan,
  );
  return ys ? gridOn(f, xs, ys, options) : curveOn(f, xs);
}

/** The breakpoints of an axis, or just their number if they are even, since that may be too large to lay out. */
function planAxis(f: TrueFunction, k: number, { grid, breakpoints }: SurfaceOptions): Float64Array | number {
  const axis = f.axes[k];
  const given = breakpoints?.[k];
  const slack = 1e-12 * Math.max(Math.abs(axis.lower), Math.abs(axis.upper));
  const stray = given?.find((point) => point < axis.lower - slack || point > axis.upper + slack);
  if (stray !== undefined)
    throw new InputError(
      `The breakpoint ${stray} lies outside the range of ${axis.name}, which is ${axis.lower} to ${axis.upper}`,
      "Keep the breakpoints within the range, or widen it.",
      f.place,
    );
  if (given) return spanning(axis, given, slack);
  if (axis.lower === axis.upper) return 2;
  if (grid !== undefined) return typeof grid === "number" ? grid : (grid[k] ?? grid[0]);
  if (f.kind !== "table" || f.table.kind === "scattered") return DEFAULT_GRID;
  return spanning(axis, k === 1 && f.table.kind === "grid" ? f.table.ys : f.table.xs, 0);
}

/** The ends of an axis, and the points between them. */
function spanning({ lower, upper }: Axis, points: Iterable<number>, slack: number): Float64Array {
  return Float64Array.from([
    lower,
    ...[...points].filter((point) => point > lower + slack && point < upper - slack),
    upper,
  ]);
}
