import { compile } from "../function/compile.js";
import { DX, DY, type Evaluator, JET_SIZE, VALUE } from "../function/evaluator.js";
import type { TrueFunction } from "../function/true-function.js";
import { undefinedPointError } from "../function/undefined-point.js";
import { interpolate } from "../geometry/breakpoints.js";
import type { Hull } from "../geometry/hull.js";
import { InputError } from "../input-error.js";
import { DEFAULT_LIMITS, LIMIT_OPTIONS } from "../limits.js";
import type { ApproximateOptions } from "../surface/approximate.js";
import { ScatteredEvaluator } from "../table/scattered-evaluator.js";

export type FitOptions = ApproximateOptions & { readonly tolerance: number };

/** What a fit reports that it is doing. */
export type Phase = "refining" | "thinning" | "proving";

/** A tolerance must pass the rounding error of the function by this factor, or no proof could close. */
const ABOVE_ROUNDING = 1e5;

/** What every fit needs: the function, the band that the surface must keep to, and the line to the caller. */
export class FitTask {
  /** Half the band's width. A fit to one side is a fit to half the tolerance, lifted or lowered by that much. */
  readonly tolerance: number;
  readonly lift: number;
  readonly mostPieces: number;
  readonly evaluator: Evaluator;
  /** Of a scattered table. */
  readonly hull: Hull | null;
  /** The rounding error of a typical value, as a part of the tolerance. */
  readonly noise: number;

  constructor(
    readonly f: TrueFunction,
    readonly options: FitOptions,
  ) {
    this.tolerance = options.side ? options.tolerance / 2 : options.tolerance;
    this.lift = options.side === "above" ? this.tolerance : options.side === "below" ? -this.tolerance : 0;
    this.mostPieces = options.limits?.pieces ?? DEFAULT_LIMITS.pieces;
    this.evaluator = compile(f);
    this.hull = this.evaluator instanceof ScatteredEvaluator ? this.evaluator.hull : null;
    this.noise = this.roundingError() / this.tolerance;
    if (this.noise * ABOVE_ROUNDING > 1) {
      const least = 10 ** Math.ceil(Math.log10(this.noise * ABOVE_ROUNDING * options.tolerance));
      throw new InputError(
        `The tolerance ${options.tolerance} is too close to the rounding error of ${f.name} for a fit to be proven`,
        `Give a tolerance of ${least.toExponential(0)} or more, or shift the axes and values nearer to 0.`,
        f.place,
      );
    }
  }

  /** Outside a scattered table's hull, the nearest value on it. */
  value(x: number, y: number): number {
    const { evaluator } = this;
    const value = evaluator instanceof ScatteredEvaluator ? evaluator.nearestValue(x, y) : evaluator.value(x, y);
    if (!Number.isFinite(value)) throw undefinedPointError(this.f, x, y);
    return value;
  }

  differentiate(x: number, y: number, jet: Float64Array): void {
    this.evaluator.differentiate(x, y, jet);
    if (!Number.isFinite(jet[VALUE])) jet[VALUE] = this.value(x, y);
  }

  covers(x: number, y: number): boolean {
    return this.hull?.holds(x, y) ?? true;
  }

  /** Throws as `AbortSignal.throwIfAborted` does. Half a fit is of no use. */
  poll(): void {
    const signal: { aborted: boolean; reason?: unknown } | undefined = this.options.signal;
    if (signal?.aborted) throw signal.reason ?? new DOMException("The fit was stopped", "AbortError");
  }

  report(pieces: number, phase: Phase): void {
    this.options.onProgress?.({ pieces, phase });
    this.poll();
  }

  checkPieces(pieces: number): void {
    if (pieces > this.mostPieces) throw this.tooMany(pieces, "");
  }

  /** Refuses only what is clearly too many. Nearer the limit, the fit itself decides. */
  checkEstimate(pieces: number): void {
    if (pieces > 1.25 * this.mostPieces + 50) throw this.tooMany(pieces, "about");
  }

  tooMany(pieces: number, qualifier: "" | "about" | "more than"): InputError {
    const { f, options } = this;
    const shown = qualifier === "about" ? Number(pieces.toPrecision(2)) : Math.floor(pieces);
    const count = `${qualifier} ${shown.toLocaleString("en-US")}`.trim();
    const limit = this.mostPieces.toLocaleString("en-US");
    return new InputError(
      `A fit of ${f.name} within ${options.tolerance} needs ${count} pieces, over the limit of ${limit}`,
      `Give a larger tolerance, or raise the limit with ${LIMIT_OPTIONS.pieces} (limits.pieces in the library).`,
      f.place,
    );
  }

  /** For a point where pieces can get no smaller and still miss the tolerance. */
  tooSteep(point: readonly number[]): InputError {
    const { f, options } = this;
    return new InputError(
      `${f.name} jumps or is too steep near ${this.describe(point)} to be fitted within ${options.tolerance}`,
      "Give a larger tolerance, or narrow the range so that it leaves this place out.",
      f.place,
    );
  }

  describe(point: readonly number[]): string {
    const rounded = this.f.axes.map(({ name, lower, upper }, k) => {
      const grain = 10 ** Math.floor(Math.log10(upper - lower) - 5);
      return `${name} = ${grain > 0 ? Number((Math.round(point[k] / grain) * grain).toPrecision(15)) : lower}`;
    });
    return rounded.join(", ");
  }

  /** The largest from a value's own size, and the median from its arguments and from cancellation on the way. */
  private roundingError(): number {
    const [first, second = { lower: 0, upper: 0 }] = this.f.axes;
    const jet = new Float64Array(JET_SIZE);
    const ends = new Float64Array(2);
    const inherited: number[] = [];
    let largest = 0;
    for (let k = 0; k < 64; k++) {
      const x = interpolate(first.lower, first.upper, (k + 0.5) / 64);
      const y = interpolate(second.lower, second.upper, (((27 * k) % 64) + 0.5) / 64);
      this.differentiate(x, y, jet);
      largest = Math.max(largest, Math.abs(jet[VALUE]));
      const isEnclosed = this.f.kind === "formula" && this.evaluator.enclose(x, x, y, y, 0, ends) === "everywhere";
      const moved = Number.EPSILON * (Math.abs(x * jet[DX]) + Math.abs(y * jet[DY]));
      inherited.push(Math.max(Number.isFinite(moved) ? moved : 0, isEnclosed ? (ends[1] - ends[0]) / 16 : 0));
    }
    return Math.max(Number.EPSILON * largest, inherited.sort((p, q) => p - q)[32]);
  }
}
