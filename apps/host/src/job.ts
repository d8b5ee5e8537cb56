import type {
  Axis,
  InputError,
  StudyOptions,
  Surface,
  SurfaceError,
  SurfaceOptions,
  TrueFunction,
} from "@facetwise/core";
import type { Translation } from "@facetwise/language";
import type { ModelSize } from "@facetwise/milp";
import type { Family, Objective } from "@facetwise/model";
import type { CompareOptions, ComparisonRow, FixedOptions, FoundTerms, Inspection, Result } from "@facetwise/optimizer";
import type { StudyPicture } from "@facetwise/view/data";
import type { PlainError } from "./protocol.js";
import type { ModelAccess, SourceFile } from "./read-source.js";
import type { SolverName } from "./solver-names.js";
import type { FileToWrite } from "./write-files.js";

/** A model and its data, from disk or from an editor's unsaved text. */
export interface ModelInput extends ModelAccess {
  readonly model: SourceFile;
  readonly data?: readonly SourceFile[];
  /** For the model's random functions. */
  readonly seed?: number;
}

export interface SolveJob extends ModelInput, FixedOptions {
  readonly kind: "solve";
  readonly solver: SolverName;
  /** The cbc program, where it is not on PATH. */
  readonly cbcPath?: string;
  readonly gap?: number;
}

export interface SolveOutcome {
  /** Its status is `unknown` if the job was stopped before it had a solution. */
  readonly result: Result;
  /** The declarations that name the rows of `result.duals`. Empty without duals. */
  readonly rowFamilies: readonly Family[];
  /** How each function's table was read. */
  readonly tables: Translation["tables"];
  /** What the model's own `printf` and `display` statements print. */
  readonly output: string;
  /** What they and its `table` statements would write, with absolute paths. Nothing is written yet: see `writeFiles`. */
  readonly files: readonly FileToWrite[];
  /** A mistake in the statements after `solve`. The solution stands, and there is no output. */
  readonly outputError: InputError | null;
}

/** The job's time limit is shared out among the runs. */
export interface CompareJob
  extends
    ModelInput,
    Pick<CompareOptions, "methods" | "grids" | "encodings" | "variants" | "openStrips" | "certified" | "gap"> {
  readonly kind: "compare";
  readonly solvers: readonly SolverName[];
  readonly cbcPath?: string;
}

export interface CompareOutcome {
  /** After a stop, the runs that had ended. */
  readonly rows: readonly ComparisonRow[];
  readonly warnings: readonly string[];
}

export interface ExportJob extends ModelInput, FixedOptions {
  readonly kind: "export";
  /** The job writes this file, whole or not at all. */
  readonly path: string;
  readonly format: "lp" | "mps";
  /** A CSV file to write with it, which traces its names back to the model's. */
  readonly namesPath?: string;
}

export interface ExportOutcome {
  readonly size: ModelSize;
  /** True when the file minimizes the negated objective, as an MPS file of a model that maximizes does. */
  readonly negated: boolean;
  readonly warnings: readonly string[];
}

export interface CheckJob extends ModelInput, FixedOptions {
  readonly kind: "check";
}

export interface CheckedTerms
  extends Pick<TrueFunction, "name" | "axes">, Pick<FoundTerms, "count" | "switched" | "place"> {
  readonly declared: boolean;
}

export interface CheckedModel extends Pick<Inspection, "size" | "exactProducts"> {
  readonly objective: Pick<Objective, "name" | "sense"> | null;
  readonly terms: readonly CheckedTerms[];
  readonly tables: Translation["tables"];
  /** The MILP on the fixed surfaces, where the model or the options ask for them. */
  readonly milp: ModelSize | null;
}

export interface CheckOutcome {
  /** Null if there is any mistake. */
  readonly model: CheckedModel | null;
  /** `toInputError` makes errors of them again. */
  readonly mistakes: readonly PlainError[];
  readonly warnings: readonly string[];
}

export interface TableFile {
  readonly table: string;
  readonly sheet?: string;
  readonly range?: string;
  /** Header names, or positions from 1. */
  readonly columns?: readonly (string | number)[];
  readonly decimal?: "point" | "comma";
}

export interface Formula {
  readonly formula: string;
  readonly axes: readonly Axis[];
}

export interface ApproxJob extends ModelAccess {
  readonly kind: "approx";
  readonly subject: Formula | TableFile | { readonly function: TrueFunction };
  readonly surface: SurfaceOptions;
  /** Points at which to evaluate the function and the surface. */
  readonly at?: readonly (readonly number[])[];
  /** False leaves out the proven bound of the error. */
  readonly prove?: boolean;
}

export interface ApproxOutcome {
  readonly function: TrueFunction;
  readonly surface: Surface;
  readonly error: SurfaceError;
  readonly points: readonly { x: number; y?: number; value: number; approximation: number }[];
  /** How a table was read. */
  readonly description: string | null;
  readonly warnings: readonly string[];
}

export interface StudyJob
  extends
    Pick<StudyOptions, "random" | "seed" | "methods" | "grids" | "limits">,
    Pick<CompareOptions, "variants">,
    Pick<FixedOptions, "encoding"> {
  readonly kind: "study";
  readonly formulas?: readonly Formula[];
}

/** After a stop, the part that was done. */
export type StudyOutcome = Pick<StudyPicture, "functions">;

/** Each kind of job, with what it gives back. */
export interface JobKinds {
  solve: { job: SolveJob; outcome: SolveOutcome };
  compare: { job: CompareJob; outcome: CompareOutcome };
  export: { job: ExportJob; outcome: ExportOutcome };
  check: { job: CheckJob; outcome: CheckOutcome };
  approx: { job: ApproxJob; outcome: ApproxOutcome };
  study: { job: StudyJob; outcome: StudyOutcome };
}

export type Job = JobKinds[keyof JobKinds]["job"];
export type OutcomeOf<J extends Job> = JobKinds[J["kind"]]["outcome"];
