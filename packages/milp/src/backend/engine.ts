import type { LinearModel } from "../linear-model.js";
import type { Capabilities, LinearProgress } from "../solver.js";

export interface EngineOptions {
  /** The search may stop when objective − bound ≤ max(relativeGap · |objective|, absoluteGap). */
  readonly relativeGap: number;
  readonly absoluteGap: number;
  /** Seconds that remain, or infinity. */
  readonly timeLimit: number;
  /** To be polled. It turns true when the caller aborts, but not when the time is up. */
  readonly signal: { readonly aborted: boolean };
  /** Whole where it must be, and within the columns' bounds. Given only to an engine with the `start` capability. */
  readonly start?: Float64Array;
  /** False hints that primal heuristics would be wasted. */
  readonly heuristics?: boolean;
  /** Never throws. */
  readonly onProgress?: (progress: LinearProgress) => void;
  /** The first answer was doubtful: solve again with no presolve, and with tight tolerances if there are any. */
  readonly careful: boolean;
}

export interface EngineAnswer {
  /** `no-optimum` is unbounded or infeasible. `stopped` is by the time limit or the signal. `failed` is by numerics. */
  readonly outcome: "optimal" | "infeasible" | "no-optimum" | "stopped" | "failed";
  /** The best point found. */
  readonly values?: Float64Array;
  /** A proven lower bound. An `optimal` answer with none is taken to have used up the whole gap. */
  readonly bound?: number;
  /** Of an LP solved to optimality: the objective's rate of change with each row's active bound. */
  readonly duals?: Float64Array;
}

/** The part of a backend that is particular to its solver. `createSolver` adds the rest. */
export interface Engine {
  readonly name: string;
  readonly capabilities: Capabilities;
  /**
   * The model is a minimization with at least one column and no names. Its bounds do not cross and are whole on
   * integer columns. Its rows repeat no column, and its coefficients lie between 1e-9 and 1e15 in size.
   */
  minimize(model: LinearModel, options: EngineOptions): Promise<EngineAnswer>;
}
