import type { StopSignal } from "@facetwise/core";
import { type Problem, namesOf } from "@facetwise/model";
import type { TruePoint } from "./check/true-point.js";
import { DEFAULT_GAP, type SolveOptions } from "./options.js";
import type { Progress, Result, Status } from "./result.js";

export function gapOf(objective: number | null, bound: number | null): number | null {
  return objective === null || bound === null ? null : Math.abs(bound - objective) / Math.max(1, Math.abs(objective));
}

export type Outcome = Partial<Omit<Result, "status" | "values" | "variables">> & {
  readonly status: Status;
  readonly point?: TruePoint | null;
};

const finiteOrNull = (value: number | null | undefined): number | null => (Number.isFinite(value) ? value! + 0 : null);

/** Seconds between two reports of progress when the incumbent and the phase are the same. */
const REPORT_INTERVAL = 0.1;
const LONGEST_HISTORY = 1000;

/** What every kind of solve keeps: its clock, its progress and its warnings. */
export class Run {
  readonly gap: number;
  readonly warnings = new Set<string>();
  private history: Progress[] = [];
  private readonly started = performance.now();
  private lastReport: Progress | undefined;
  private lastPause = 0;
  private timeLimit: number | undefined;
  private names: readonly string[] | undefined;

  constructor(
    readonly problem: Problem,
    readonly options: SolveOptions,
  ) {
    this.gap = options.gap ?? DEFAULT_GAP;
    this.timeLimit = options.timeLimit;
  }

  /** Brings the time limit forward. */
  endBy(seconds: number): void {
    this.timeLimit = Math.min(this.timeLimit ?? Infinity, seconds);
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get stopped(): boolean {
    return Boolean(this.options.signal?.aborted) || this.seconds >= (this.timeLimit ?? Infinity);
  }

  /** What is left of the time limit, and the signal, to hand to a solver. */
  get limits(): { timeLimit?: number; signal?: StopSignal } {
    const [timeLimit, signal] = [this.timeLimit, this.options.signal];
    return { signal, timeLimit: timeLimit === undefined ? undefined : Math.max(timeLimit - this.seconds, 0) };
  }

  /** Now and then lets the event loop turn, so that an `AbortController` on this thread gets its say. */
  async pause(): Promise<void> {
    if (!this.options.signal || this.seconds - this.lastPause < REPORT_INTERVAL) return;
    await new Promise((resolve) => setTimeout(resolve));
    this.lastPause = this.seconds;
  }

  report(phase: string, incumbent: number | null = null, bound: number | null = null, force = false): void {
    [incumbent, bound] = [finiteOrNull(incumbent), finiteOrNull(bound)];
    const { seconds, lastReport: last } = this;
    if (!force && last?.phase === phase && last.incumbent === incumbent && seconds - last.seconds < REPORT_INTERVAL)
      return;
    const progress = (this.lastReport = { seconds, phase, incumbent, bound, gap: gapOf(incumbent, bound) });
    const recorded = this.history.at(-1);
    if (incumbent !== (recorded?.incumbent ?? null) || bound !== (recorded?.bound ?? null)) this.history.push(progress);
    if (this.history.length > LONGEST_HISTORY) this.history = this.history.filter((_, k) => k % 2 === 0);
    this.options.onProgress?.(progress);
  }

  /** The objective is the point's true one unless the outcome gives another. */
  result({ point, ...outcome }: Outcome): Result {
    const { variables, objective: goal } = this.problem;
    const byName: Record<string, number> = {};
    if (point)
      (this.names ??= namesOf(variables.families)).forEach((name, j) => {
        if (name !== "__proto__") byName[name] = point.values[j];
        else Object.defineProperty(byName, name, { value: point.values[j], enumerable: true });
      });
    const objective = finiteOrNull(outcome.objective ?? point?.objective);
    const bound = finiteOrNull(outcome.bound);
    return {
      sense: goal.sense,
      objectiveName: goal.name,
      trueObjective: finiteOrNull(point?.objective),
      violation: finiteOrNull(point?.violation),
      milp: null,
      variables: byName,
      values: point?.values ?? null,
      families: variables.families,
      duals: null,
      reducedCosts: null,
      conflict: [],
      functions: [],
      history: [...this.history],
      seconds: this.seconds,
      ...outcome,
      objective,
      bound,
      gap: gapOf(objective, bound),
      warnings: [...this.warnings, ...(outcome.warnings ?? [])],
    };
  }

  /** Why a solve ended early, for a warning. */
  get stopReason(): string {
    // A caller may also raise the signal when the time limit passes.
    const early = this.options.signal?.aborted && this.seconds < (this.options.timeLimit ?? Infinity);
    return early ? "The solve was stopped" : "The time limit was reached";
  }
}
