import type { ModelInput } from "@facetwise/host/job";
import type { Analyst } from "../analysis/analyst.js";
import type { Check } from "../analysis/tasks.js";
import { noticeOf } from "../text/notice.js";

export interface CheckerOptions {
  readonly analyst: Pick<Analyst, "run" | "cancel">;
  readonly inputOf: (uri: string) => Promise<ModelInput>;
  readonly onChecked: (uri: string, check: Check, input: ModelInput | undefined) => void;
  /** Told when a check is slow, so that stale marks can go, and again with a warning when it is given up. */
  readonly onSlow: (uri: string, input: ModelInput, warnings: readonly string[]) => void;
  /** How long the typing must pause. It need only gather the changes of one action, since an edit cancels a check. */
  readonly pauseMs?: number;
  /** How long one check may take. An endless model must not keep a core busy, nor other models waiting. */
  readonly patienceMs?: number;
}

const SLOW_MS = 2000;

/** Checks models one at a time, the last edited first. An edit cancels the check that is running. */
export class Checker {
  readonly #options: Required<CheckerOptions>;
  /** The models whose check is out of date. The last is the most urgent. */
  #waiting: string[] = [];
  #timer: NodeJS.Timeout | undefined;
  #turn = 0;

  constructor(options: CheckerOptions) {
    this.#options = { pauseMs: 15, patienceMs: 30_000, ...options };
  }

  request(uri: string): void {
    this.#restart([...this.#waiting.filter((other) => other !== uri), uri]);
  }

  forget(uri: string): void {
    this.#restart(this.#waiting.filter((other) => other !== uri));
  }

  #restart(waiting: string[]): void {
    const turn = ++this.#turn;
    this.#waiting = waiting;
    this.#options.analyst.cancel();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#work(turn), this.#options.pauseMs);
  }

  async #work(turn: number): Promise<void> {
    while (turn === this.#turn && this.#waiting.length > 0) {
      await this.#check(this.#waiting.at(-1)!, () => turn === this.#turn);
      if (turn === this.#turn) this.#waiting.pop();
    }
  }

  async #check(uri: string, isCurrent: () => boolean): Promise<void> {
    const { analyst, inputOf, onChecked, onSlow, patienceMs } = this.#options;
    const timers: NodeJS.Timeout[] = [];
    try {
      const input = await inputOf(uri);
      if (!isCurrent()) return;
      timers.push(
        setTimeout(() => onSlow(uri, input, []), SLOW_MS),
        setTimeout(() => analyst.cancel(), patienceMs),
      );
      const check = await analyst.run({ kind: "check", input });
      if (!isCurrent()) return;
      const gaveUp = `Checking was given up after ${patienceMs / 1000} seconds. Solving reports any mistake that is not marked.`;
      if (check) onChecked(uri, check, input);
      else onSlow(uri, input, [gaveUp]);
    } catch (error) {
      if (isCurrent()) onChecked(uri, { errors: [noticeOf(error)], warnings: [], variables: new Map() }, undefined);
    } finally {
      timers.forEach(clearTimeout);
    }
  }
}
