import type { Expression, Place, SurfaceOptions, TrueFunction } from "@facetwise/core";

export type Subscript = number | string;

/** The variables or rows of one declaration. Their numbers run from `first`. */
export interface Family {
  readonly name: string;
  readonly first: number;
  readonly count: number;
  /** Subscripts for each member: 0 for a scalar. */
  readonly dimension: number;
  /** The subscripts of each member in turn. */
  readonly subscripts: readonly Subscript[];
  /** What to call each subscript in a table or on an axis, such as its set's name. */
  readonly indexNames?: readonly string[];
  readonly place?: Place;
}

export interface Variables {
  /** A missing bound is infinite. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly integer: Uint8Array;
  /** NaN where there is no start value. */
  readonly start: Float64Array;
  readonly families: readonly Family[];
}

/** Row i says lower[i] ≤ its linear part + its nonlinear part ≤ upper[i]. */
export interface Constraints {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The linear part holds coefficient[k] on variable[k], for start[i] ≤ k < start[i + 1], each variable once. */
  readonly start: Int32Array;
  readonly variable: Int32Array;
  readonly coefficient: Float64Array;
  /** For the rows that have one. A sum here keeps its terms as written, since a violation is measured against them. */
  readonly nonlinear: ReadonlyMap<number, Expression>;
  readonly families: readonly Family[];
}

export interface Objective {
  readonly name: string;
  readonly sense: "minimize" | "maximize";
  readonly constant: number;
  /** One for each variable. */
  readonly cost: Float64Array;
  readonly nonlinear?: Expression;
  readonly place?: Place;
}

/** A request for a fixed surface. */
export interface Approximation {
  readonly function: TrueFunction;
  readonly options: SurfaceOptions;
  readonly place?: Place;
}

/** A mixed-integer nonlinear problem as plain data. One with no objective minimizes 0. */
export interface Problem {
  readonly variables: Variables;
  readonly constraints: Constraints;
  readonly objective: Objective;
  /** Every declared function, called or not. A call holds the very object that is listed here. */
  readonly functions: readonly TrueFunction[];
  readonly approximations: readonly Approximation[];
}
