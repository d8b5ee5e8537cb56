import type { Axis, Method, SurfaceError } from "@facetwise/core";
import type { Conflict, OperatingPoint, Progress, Result } from "@facetwise/optimizer";

/** Everything that can be drawn. A picture survives `JSON.stringify`: it has no typed array, NaN or infinity. */
export type Picture = ApproximationPicture | SolutionPicture | ProgressPicture | ComparisonPicture | StudyPicture;

export type MilpSize = NonNullable<Result["milp"]>["size"];

/** The value at (xs[i], ys[j]) is values[i * ys.length + j], or null where there is none. A curve has ys = [0]. */
export interface Samples {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  readonly values: readonly (number | null)[];
}

export interface SampledFunction {
  readonly name: string;
  readonly axes: readonly Axis[];
  readonly samples: Samples;
}

/** Surface − function, as whole hundredths of `scale`. On two axes the samples are the centres of equal pixels. */
export interface Deviations extends Samples {
  readonly scale: number;
}

export interface DrawnSurface {
  readonly method: Method;
  /** The method and its breakpoints, such as "triangle, 9×5 grid". */
  readonly label: string;
  readonly pieces: number;
  /** As `facetsOf` gives them. Null where they are too many to tell apart: `heights` is drawn in their place. */
  readonly facets: readonly (readonly (readonly number[])[])[] | null;
  readonly heights: Samples | null;
}

export interface SurfaceWithError extends DrawnSurface {
  readonly deviations: Deviations;
  readonly error: SurfaceError;
  readonly size: MilpSize | null;
}

export interface ApproximationPicture {
  readonly kind: "approximation";
  readonly function: SampledFunction;
  readonly surface: SurfaceWithError;
  /** Drawn side by side. Empty for a curve. */
  readonly methods: readonly SurfaceWithError[];
  readonly points: readonly OperatingPoint[];
  /** Whether a proof of the error is still on its way. */
  readonly proving: boolean;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

export interface StatusWords {
  readonly headline: string;
  readonly explanation: string;
  readonly tone: "proven" | "unproven" | "unsolved";
}

/** A number with its name, ready to print. */
export interface Figure {
  readonly label: string;
  readonly text: string;
  readonly note?: string;
}

/** Families over one index, a column each. Scalars share a table whose index is their names. */
export interface VariableTable {
  readonly scalars: boolean;
  readonly rowCount: number;
  readonly index: readonly { readonly name: string; readonly values: readonly (number | string)[] }[];
  readonly columns: readonly { readonly name: string; readonly values: readonly number[] }[];
}

export interface UsedFunction {
  readonly function: SampledFunction;
  readonly surface: DrawnSurface | null;
  readonly points: readonly OperatingPoint[];
}

export interface SolutionPicture {
  readonly kind: "solution";
  readonly status: StatusWords;
  readonly figures: readonly Figure[];
  readonly warnings: readonly string[];
  readonly conflict: readonly Conflict[];
  readonly tables: readonly VariableTable[];
  readonly duals: readonly VariableTable[];
  readonly reducedCosts: readonly VariableTable[];
  readonly functions: readonly UsedFunction[];
  /** How many functions the model has, drawn or not. */
  readonly functionCount: number;
  /** What the figures in `history` measure. */
  readonly objectiveName: string;
  readonly history: readonly Progress[];
  /** What the model's own `display` and `printf` statements wrote. */
  readonly output: string;
}

/** A solve that is still running. */
export interface ProgressPicture {
  readonly kind: "progress";
  readonly history: readonly Progress[];
}

export interface ComparedRun {
  readonly method: string;
  readonly grid: string;
  readonly encoding: string;
  readonly solver: string;
  readonly status: string;
  readonly size: MilpSize | null;
  readonly seconds: number | null;
  readonly objective: number | null;
  readonly trueObjective: number | null;
  readonly violation: number | null;
  /** How much worse its true objective is than the best feasible run's, relative to that. Null if it is not feasible. */
  readonly loss: number | null;
  readonly remarks: readonly string[];
}

export interface ComparisonPicture {
  readonly kind: "comparison";
  readonly runs: readonly ComparedRun[];
  /** Whether more runs are to come. */
  readonly running: boolean;
}

export interface StudyPoint {
  readonly method: Method;
  readonly grid: string;
  /** The number of breakpoints on x. */
  readonly breakpoints: number;
  readonly pieces: number;
  readonly mean: number;
  readonly max: number;
  readonly size: MilpSize | null;
}

export interface StudyPicture {
  readonly kind: "study";
  readonly functions: readonly { readonly name: string; readonly points: readonly StudyPoint[] }[];
}
