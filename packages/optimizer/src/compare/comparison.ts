import type { Limits, Method, StopSignal, SurfaceOptions } from "@facetwise/core";
import type { Encoding } from "@facetwise/formulations";
import type { Solver } from "@facetwise/milp";
import type { Progress, Result } from "../result.js";

/** Breakpoints on every axis, or on x and on y. */
export type GridSize = NonNullable<SurfaceOptions["grid"]>;

export interface CompareOptions {
  readonly solvers: readonly Solver[];
  /** All three by default. */
  readonly methods?: readonly Method[];
  /** 3, 5 and 9 by default. */
  readonly grids?: readonly GridSize[];
  /** Only `auto` by default. `sos` runs on the solvers that have SOS sets. */
  readonly encodings?: readonly Encoding[];
  /** Each goes to the runs of the method that it belongs to. */
  readonly variants?: Pick<SurfaceOptions, "pattern" | "correction" | "sample">;
  /** Goes to the runs of the two methods that have strips. */
  readonly openStrips?: boolean;
  /** Whether each solver also runs the certified solve. It does by default. */
  readonly certified?: boolean;
  readonly gap?: number;
  /** Seconds of wall time for all the runs together. What a run leaves of its share goes to the later ones. */
  readonly timeLimit?: number;
  readonly limits?: Partial<Limits>;
  /** A stop ends the current run with its best solution, and starts no other. */
  readonly signal?: StopSignal;
  /** Given each row as its run ends. `index` counts from 0 to `count` − 1. */
  readonly onRow?: (row: ComparisonRow, index: number, count: number) => void;
  readonly onProgress?: (progress: Progress, run: ComparisonRun, index: number, count: number) => void;
}

/** What one run is asked to do. The certified solve has no method, grid or encoding. */
export interface ComparisonRun {
  readonly solver: string;
  readonly method: Method | "certified";
  readonly grid: GridSize | null;
  readonly encoding: Encoding | null;
}

/** How one run ended. `objective` is what the run claims, and `trueObjective` what its point gives. */
export interface ComparisonRow
  extends
    ComparisonRun,
    Pick<
      Result,
      | "status"
      | "sense"
      | "objective"
      | "trueObjective"
      | "violation"
      | "bound"
      | "gap"
      | "milp"
      | "warnings"
      | "seconds"
    > {
  /** Why the run could not be made, such as a function that is undefined on this grid. Its status is `unknown`. */
  readonly error: string | null;
}
