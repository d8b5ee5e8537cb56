import type { Limits, StopSignal, SurfaceOptions } from "@facetwise/core";
import type { Encoding } from "@facetwise/formulations";
import type { Solver } from "@facetwise/milp";
import type { Problem } from "@facetwise/model";
import type { Progress, Result } from "./result.js";

export const DEFAULT_GAP = 1e-4;

/** What turns a nonlinear problem into one MILP. */
export interface FixedOptions {
  /** Asks for a fixed surface for every function, and wins over the problem's own approximations. */
  readonly surface?: SurfaceOptions;
  readonly encoding?: Encoding;
  /** The paper's remedy for the edges between strips: a point on an edge belongs to the strip above it. */
  readonly openStrips?: boolean;
  readonly limits?: Partial<Limits>;
}

export interface SolveOptions extends FixedOptions {
  readonly solver: Solver;
  /** The solve may stop when |bound − objective| ≤ gap · max(1, |objective|). The default is 1e-4. */
  readonly gap?: number;
  /** Seconds of wall time. */
  readonly timeLimit?: number;
  /** A stop keeps the best solution and bound found. */
  readonly signal?: StopSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Given what a stop would return, whenever a better solution is found. It outlives a worker that is ended. */
  readonly onIncumbent?: (result: Result) => void;
}

/** Whether the options or the problem's own approximations ask for a fixed surface. */
export function asksForSurface({ approximations }: Problem, { surface = {} }: FixedOptions): boolean {
  return approximations.length > 0 || Object.values(surface).some((value) => value !== undefined);
}
