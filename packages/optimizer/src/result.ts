import type { Place, Surface, TrueFunction } from "@facetwise/core";
import type { LinearStatus, ModelSize } from "@facetwise/milp";
import type { Family } from "@facetwise/model";

/**
 * - `optimal`: feasible on the true functions to 1e-6, and proven within the gap.
 * - `feasible`: feasible on the true functions; the gap is open or there is no bound.
 * - `approximate`: a solution of the fixed-surface MILP.
 * - `infeasible`, `unbounded`: proven for the true model.
 * - `unknown`: no solution and no proof.
 */
export type Status = "optimal" | "feasible" | "approximate" | "infeasible" | "unbounded" | "unknown";

/** The state of a solve at one moment. In a fixed-surface solve the figures are the MILP's. */
export interface Progress {
  readonly seconds: number;
  /** What the solve is doing, in a few words for a user. */
  readonly phase: string;
  readonly incumbent: number | null;
  readonly bound: number | null;
  readonly gap: number | null;
}

/** Where a solution uses a function. Calls that are switched off are left out. */
export interface OperatingPoint {
  /** The arguments in the user's names, such as "flow[3], volume[3]". */
  readonly label: string;
  readonly at: readonly number[];
  readonly value: number;
  /** What the fixed surface gives there, or null without one. */
  readonly approximation: number | null;
}

export interface FunctionUse {
  /** Its axes are finite. */
  readonly function: TrueFunction;
  readonly surface: Surface | null;
  readonly points: readonly OperatingPoint[];
}

export interface Conflict {
  readonly name: string;
  readonly place?: Place;
}

export interface Result {
  readonly status: Status;
  readonly sense: "minimize" | "maximize";
  readonly objectiveName: string;
  /** On a fixed surface, the MILP's value. Otherwise the true value. */
  readonly objective: number | null;
  /** Proven for the true model. */
  readonly bound: number | null;
  /** |bound − objective| / max(1, |objective|). */
  readonly gap: number | null;
  /** The returned point, on the true functions. */
  readonly trueObjective: number | null;
  /** Its worst row on the true functions, over max(1, that row's largest term). */
  readonly violation: number | null;
  /** The MILP that was solved. A certified solve has no single one. */
  readonly milp: { readonly status: LinearStatus; readonly gap: number | null; readonly size: ModelSize } | null;
  /** The user's variables by name. Empty without a solution. */
  readonly variables: Readonly<Record<string, number>>;
  /** The same values by number, and the declarations that they belong to. */
  readonly values: Float64Array | null;
  readonly families: readonly Family[];
  /** By row and by variable, for a linear model without integers. */
  readonly duals: Float64Array | null;
  readonly reducedCosts: Float64Array | null;
  /** For an infeasible model, rows or bounds that cannot hold together, where they could be found. */
  readonly conflict: readonly Conflict[];
  readonly functions: readonly FunctionUse[];
  readonly history: readonly Progress[];
  readonly warnings: readonly string[];
  readonly seconds: number;
}
