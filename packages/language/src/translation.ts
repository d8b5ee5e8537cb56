import type { InputError, Limits, StopSignal } from "@facetwise/core";
import type { Problem } from "@facetwise/model";
import type { Source } from "./syntax/source-text.js";

export interface TranslateInput {
  readonly model: Source;
  /** As in glpsol, data files take the place of the model's own data section. */
  readonly data?: readonly Source[];
  /** Reads a table. `path` is as the model wrote it, and `from` is the model's file, which it is relative to. */
  readonly readFile?: (path: string, from: string) => Promise<Uint8Array>;
  readonly limits?: Partial<Limits>;
  readonly signal?: StopSignal;
  /** Seeds `Uniform`, `Normal` and their like. */
  readonly seed?: number;
}

/** Numbered as the problem's variables and rows are. Duals and reduced costs that are absent read as 0. */
export interface SolutionValues {
  readonly values: ArrayLike<number>;
  readonly duals?: ArrayLike<number> | null;
  readonly reducedCosts?: ArrayLike<number> | null;
}

/** All that the model writes to one file. The path is as the model wrote it. */
export interface OutputFile {
  readonly path: string;
  readonly text: string;
  /** Whether the text goes after what the file already holds. */
  readonly append: boolean;
}

/** What a model's `display`, `printf` and `table … OUT` statements produce. */
export interface ModelOutput {
  readonly output: string;
  readonly files: readonly OutputFile[];
}

export interface Translation {
  readonly problem: Problem;
  readonly warnings: string[];
  /** How each function's table was read. */
  readonly tables: readonly { readonly name: string; readonly path: string; readonly description: string }[];
  /**
   * Runs the statements after `solve`, and returns their output after that of the statements before it. With no
   * solution it returns only the latter. It writes no file itself.
   */
  report(solution: SolutionValues | null): Promise<ModelOutput>;
}

export interface Diagnosis extends Pick<Translation, "warnings" | "tables"> {
  readonly errors: InputError[];
  /** Null if there is any error. */
  readonly problem: Problem | null;
}
