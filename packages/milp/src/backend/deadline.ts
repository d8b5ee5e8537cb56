import { SolverError } from "../solver-error.js";
import type { LinearSolveOptions } from "../solver.js";

export type StopOptions = Pick<LinearSolveOptions, "timeLimit" | "signal">;

/** One time limit and signal, shared by several solves in a row. */
export class Deadline {
  private readonly end: number;
  private readonly signal: StopOptions["signal"];

  constructor({ timeLimit = Infinity, signal }: StopOptions = {}) {
    if (Number.isNaN(timeLimit)) throw new SolverError("The time limit is NaN, but must be a number of seconds");
    this.end = performance.now() + 1000 * timeLimit;
    this.signal = signal;
  }

  get secondsLeft(): number {
    return this.end === Infinity ? Infinity : Math.max(0, (this.end - performance.now()) / 1000);
  }

  get passed(): boolean {
    return this.signal?.aborted === true || this.secondsLeft === 0;
  }

  /** The options for the next solve. */
  get rest(): StopOptions {
    return { timeLimit: this.secondsLeft, signal: this.signal };
  }
}
