import { type Family, namesOf } from "@facetwise/model";
import type { ComparisonRow, Progress, Result } from "@facetwise/optimizer";
import type { CompareOutcome, Job, JobKinds, SolveOutcome } from "./job.js";
import { type BareResult, type Message, type PlainError, toInputError } from "./protocol.js";

type Outcome = JobKinds[keyof JobKinds]["outcome"];

/** What a solve sends last. Its result has gone before. */
export type SolveEnding = Omit<SolveOutcome, "result" | "outputError"> & { readonly outputError: PlainError | null };

const NO_RESULT: BareResult = {
  status: "unknown",
  sense: "minimize",
  objectiveName: "",
  objective: null,
  bound: null,
  gap: null,
  trueObjective: null,
  violation: null,
  milp: null,
  values: null,
  duals: null,
  reducedCosts: null,
  conflict: [],
  functions: [],
  history: [],
  warnings: [],
  seconds: 0,
};

/** What a worker has told so far. It outlives the worker, so a job that is cut short still gives its best. */
export class JobRecord {
  #families: readonly Family[] = [];
  #result = NO_RESULT;
  readonly #rows: ComparisonRow[] = [];
  readonly #warnings: string[] = [];
  #progress: Progress | undefined;

  get holdsSolution(): boolean {
    return this.#result.values !== null || this.#rows.length > 0;
  }

  note(message: Message): void {
    if (message.kind === "model") {
      this.#families = message.families;
      this.#result = { ...NO_RESULT, sense: message.sense, objectiveName: message.objectiveName };
    } else if (message.kind === "result") this.#result = message.result;
    else if (message.kind === "row") this.#rows.push(message.row);
    else if (message.kind === "warnings") this.#warnings.push(...message.warnings);
    else if (message.kind === "progress") this.#progress = message.progress;
  }

  /** Joins the worker's last message to what came before it. */
  complete(job: Job, ending: unknown): Outcome {
    if (job.kind === "compare") return this.#comparison();
    if (job.kind !== "solve") return ending as Outcome;
    const { outputError, ...rest } = ending as SolveEnding;
    return { ...rest, result: this.#named(this.#result), outputError: outputError && toInputError(outputError) };
  }

  /** The best that can be said of a job that never ended, or null if a part of it is worth nothing. */
  salvage(job: Job, seconds: number): Outcome | null {
    if (job.kind === "compare") return this.#comparison();
    if (job.kind !== "solve") return null;
    const phase = this.#progress?.phase ?? "starting";
    const warning = this.#result.values
      ? "The solver had to be ended. This is the last solution that it gave, and the model's output statements were not run."
      : `The solve was ended before it gave a solution (${phase}).`;
    const result = this.#named({ ...this.#result, seconds, warnings: [...this.#result.warnings, warning] });
    return { result, rowFamilies: [], tables: [], output: "", files: [], outputError: null };
  }

  #comparison(): CompareOutcome {
    return { rows: this.#rows, warnings: this.#warnings };
  }

  /** Names are made only when asked for, since tables and CSV files do without the record. */
  #named(bare: BareResult): Result {
    const families = this.#families;
    let variables: Result["variables"] | undefined;
    return {
      ...bare,
      warnings: [...new Set([...this.#warnings, ...bare.warnings])],
      families,
      get variables() {
        const { values } = bare;
        return (variables ??= values ? Object.fromEntries(namesOf(families).map((name, k) => [name, values[k]])) : {});
      },
    };
  }
}
