import { InputError, type Limits, type Place, type StopSignal, type TrueFunction } from "@facetwise/core";
import { checkLimit, seededRandom } from "@facetwise/core/internal";
import type { Approximation } from "@facetwise/model";
import { Columns } from "./problem/columns.js";
import { Rows } from "./problem/rows.js";
import { Quota } from "./quota.js";
import { Output } from "./statements/output.js";
import { lineOf, type SourceText } from "./syntax/source-text.js";
import { counted } from "./text/members.js";
import type { SolutionValues, TranslateInput, Translation } from "./translation.js";

/** The state of one evaluation of a model. */
export class Run {
  readonly limits: Limits;
  readonly quota: Quota;
  readonly random: () => number;
  readonly columns = new Columns();
  readonly constraints: Rows;
  /** The first of these rows is optimized. The others can only be displayed. */
  readonly objectives: Rows;
  readonly functions: TrueFunction[] = [];
  readonly approximations = new Map<TrueFunction, Approximation>();
  readonly tables: Translation["tables"][number][] = [];
  readonly warnings = new Set<string>();
  readonly output: Output;
  solution: SolutionValues | undefined;
  /** How many parameters and sets are being computed, one inside the other. */
  depth = 0;
  /** While it is set, it collects the data that evaluation reads. */
  evidence: Set<string> | undefined;
  /** Each forgets a large set that an expression remembers. They are called when a statement ends. */
  readonly releases = new Set<() => void>();
  private steps = 0;
  private signal: StopSignal | undefined;

  constructor(
    readonly source: SourceText,
    private readonly input: Omit<TranslateInput, "model" | "data">,
  ) {
    this.quota = new Quota(source, input.limits);
    this.limits = this.quota.limits;
    this.signal = input.signal;
    this.random = seededRandom(input.seed ?? 1);
    this.constraints = new Rows(this.quota);
    this.objectives = new Rows(this.quota);
    this.output = new Output(this.quota);
  }

  /** A solve that was stopped still has its solution reported, so a signal that is already raised no longer counts. */
  acceptSolution(solution: SolutionValues): void {
    if (solution.values.length < this.columns.count)
      throw new InputError(
        `the solution has ${counted(solution.values.length, "value")}, but the model has ${counted(this.columns.count, "variable")}`,
        "Report a solution of this translation's own problem.",
      );
    this.solution = solution;
    if (this.signal?.aborted) this.signal = undefined;
  }

  /** Every loop calls this, so that a stop is noticed. */
  step(): void {
    if ((this.steps++ & 0xfff) === 0 && this.signal?.aborted)
      throw new DOMException("The translation was stopped.", "AbortError");
  }

  /** The variables and rows so far. */
  get size(): number {
    return this.columns.count + this.constraints.count + this.objectives.count;
  }

  endStatement(): void {
    if (this.releases.size === 0) return;
    for (const release of this.releases) release();
    this.releases.clear();
  }

  warn(message: string, place: Place): void {
    this.warnings.add(`${lineOf(place)}: ${message}`);
  }

  /** Evaluates again something that went wrong, and says which data it read: empty, or `, where p[1] = 2 (a.dat:3)`. */
  dataBehind(evaluate: () => unknown): string {
    if (this.evidence) return "";
    const evidence = (this.evidence = new Set<string>());
    try {
      evaluate();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    } finally {
      this.evidence = undefined;
    }
    const shown = [...evidence].slice(0, 3).join(", ");
    return shown && `, where ${shown}${evidence.size > 3 ? ", …" : ""}`;
  }

  async readFile(path: string, place: Place): Promise<Uint8Array> {
    const { readFile } = this.input;
    if (!readFile) throw new InputError(`cannot read ${path}`, "Give translate a readFile function.", place);
    let bytes: Uint8Array;
    try {
      bytes = await readFile(path, this.source.file);
    } catch (error) {
      if (error instanceof InputError) throw new InputError(error.message, error.remedy, error.place ?? place);
      const cause = error instanceof Error ? error.message : String(error);
      throw new InputError(
        `cannot read ${path}: ${cause}`,
        "Check the path, which is relative to the model file.",
        place,
      );
    }
    checkLimit(this.limits, "fileBytes", bytes.length, () => `${path} has ${counted(bytes.length, "byte")}`, place);
    return bytes;
  }
}
