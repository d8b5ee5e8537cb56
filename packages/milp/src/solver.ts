import type { LinearModel, Rows } from "./linear-model.js";

/**
 * `optimal` is proven within the gap asked for. `feasible` has a point and no such proof. `unbounded` is feasible with
 * no finite optimum. `unknown` has neither a point nor a proof.
 */
export type LinearStatus = "optimal" | "feasible" | "infeasible" | "unbounded" | "unknown";

export interface LinearSolution {
  readonly status: LinearStatus;
  /** Null unless the status is `optimal` or `feasible`. */
  readonly values: Float64Array | null;
  readonly objective: number | null;
  /** No solution is better than this. Null where the solver proved nothing. */
  readonly bound: number | null;
  /** For an LP solved to optimality, in the model's own sense: reducedCosts = cost − Aᵀ duals. */
  readonly duals?: Float64Array;
  readonly reducedCosts?: Float64Array;
  /** For an infeasible LP, where the backend has them: multipliers under which the rows contradict the bounds. */
  readonly dualRay?: Float64Array;
}

export interface LinearProgress {
  readonly objective: number | null;
  readonly bound: number | null;
  /** Present when the solver has just found a better solution. */
  readonly values?: Float64Array;
}

export interface LinearSolveOptions {
  /** The search may stop when |bound − objective| ≤ gap · max(1, |objective|). The default is 1e-4. */
  readonly gap?: number;
  /** Seconds of wall time. */
  readonly timeLimit?: number;
  /** Polled while solving. An `AbortSignal` will do. */
  readonly signal?: { readonly aborted: boolean };
  /** A solution to start from. A solver without the `start` capability passes it over. */
  readonly start?: Float64Array;
  /** False hints that the bound is what is wanted, so the solver's own heuristics would be wasted. */
  readonly heuristics?: boolean;
  readonly onProgress?: (progress: LinearProgress) => void;
}

/** An LP that is changed and solved again, each time from the last basis. Integrality is ignored. */
export interface LpSession {
  setColumnBounds(columns: Int32Array, lower: Float64Array, upper: Float64Array): void;
  /** Replaces the cost of every column. */
  setCosts(cost: Float64Array): void;
  setRowBounds(row: number, lower: number, upper: number): void;
  addRows(rows: Rows): void;
  /** `rows` ascends. The rows that remain close up, in their order. */
  deleteRows(rows: Int32Array): void;
  solve(options?: Pick<LinearSolveOptions, "timeLimit" | "signal">): Promise<LinearSolution>;
  dispose(): void;
}

export interface Capabilities {
  /** Takes SOS1 and SOS2 sets. */
  readonly sos: boolean;
  /** Gives a bound for a MILP that it stopped early. */
  readonly dualBound: boolean;
  /** Uses a start solution. */
  readonly start: boolean;
}

export interface Solver {
  readonly name: string;
  readonly capabilities: Capabilities;
  solve(model: LinearModel, options?: LinearSolveOptions): Promise<LinearSolution>;
  /** Warm re-solves, where the backend has them. */
  openLp?(model: LinearModel): Promise<LpSession>;
  /** The numbers of some rows that cannot hold together, where the backend can find them. */
  findConflict?(
    model: LinearModel,
    options?: Pick<LinearSolveOptions, "timeLimit" | "signal">,
  ): Promise<number[] | null>;
}
