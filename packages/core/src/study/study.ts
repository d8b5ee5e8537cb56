import { measureError } from "../error/measure-error.js";
import type { TrueFunction } from "../function/true-function.js";
import { InputError } from "../input-error.js";
import type { Limits } from "../limits.js";
import type { StopSignal } from "../stop-signal.js";
import { approximate } from "../surface/approximate.js";
import { pieceCount } from "../surface/facets.js";
import { METHODS, VARIANT_OF, checkSurfaceOptions } from "../surface/options.js";
import type { Method, Surface, SurfaceError, SurfaceOptions } from "../surface/surface.js";
import { randomFunctions, standardFunctions } from "./functions.js";

const DEFAULT_GRIDS = [3, 5, 9, 17, 33];

/** `pattern`, `correction` and `sample` each go to the method that they belong to. */
export interface StudyOptions extends Pick<SurfaceOptions, "pattern" | "correction" | "sample"> {
  /** With neither these nor `random`, six standard functions on [0, 6]² are studied. */
  readonly functions?: readonly TrueFunction[];
  /** How many seeded random functions on [0, 6]² to add. */
  readonly random?: number;
  /** Picks the random points and functions. */
  readonly seed?: number;
  /** All three by default. */
  readonly methods?: readonly Method[];
  /** 3, 5, 9, 17 and 33 by default. */
  readonly grids?: readonly (number | readonly [number, number])[];
  readonly limits?: Partial<Limits>;
  /** Ends the study early, with the rows that are done. */
  readonly signal?: StopSignal;
  readonly onRow?: (row: StudyRow) => void;
}

export interface StudyRow {
  readonly function: TrueFunction;
  readonly method: Method;
  /** The number of breakpoints on each axis. */
  readonly grid: readonly number[];
  readonly surface: Surface;
  readonly pieces: number;
  /** Sampled, at the same points in every row of a function. */
  readonly error: SurfaceError;
}

/** The sampled error of each function, on each grid, by each method. The methods agree on a curve, so it gets one. */
export function study(options: StudyOptions = {}): StudyRow[] {
  const { functions = [], random = 0, seed = 1, methods = METHODS, grids = DEFAULT_GRIDS, limits, signal } = options;
  if (!Number.isInteger(random) || random < 0)
    throw new InputError(`There cannot be ${random} random functions`, "Give a whole number, such as 5.");
  for (const method of methods) checkSurfaceOptions({ method });
  for (const grid of grids) checkSurfaceOptions({ grid });
  for (const method of METHODS) {
    const variant = VARIANT_OF[method];
    checkSurfaceOptions({ method: methods.includes(method) ? method : methods[0], [variant]: options[variant] });
  }

  const chosen = [...functions, ...randomFunctions(random, seed)];
  const rows: StudyRow[] = [];
  for (const f of chosen.length > 0 ? chosen : standardFunctions())
    for (const grid of grids)
      for (const method of f.axes.length === 1 ? methods.slice(0, 1) : methods) {
        if (signal?.aborted) return rows;
        const surface = approximate(f, { method, grid, limits, [VARIANT_OF[method]]: options[VARIANT_OF[method]] });
        const row = {
          function: f,
          method,
          grid: f.axes.map((_, k) => (typeof grid === "number" ? grid : grid[k])),
          surface,
          pieces: pieceCount(surface),
          error: measureError(f, surface, { prove: false, seed }),
        };
        rows.push(row);
        options.onRow?.(row);
      }
  return rows;
}
