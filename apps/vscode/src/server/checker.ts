import type { ModelInput } from "@facetwise/host/job";
import type { Analyst } from "../analysis/analyst.js";
import type { Check } from "../analysis/tasks.js";
import { noticeOf } from "../text/notice.js";

export interface CheckerOptions {
  readonly analyst: Pick<Analyst, "run" | "cancel">;
  readonly inputOf: (uri: string) => Promise<ModelInput>;
  readonly onChecked: (uri: string, check: Check, input: ModelInput | undefined) => void;
  /** How long the typing must pause. */
  readonly pauseMs?: number;
  /** How long one check may take. An endless model must not keep a core busy, nor other models waiting. */
  readonly patienceMs?: number;
}

/** Checks models one at a time, the last edited first. An edit cancels the check that is running. */
export class Checker {
  readonly #options: Required<CheckerOptions>;
  /** The models whose check is out of date. The last is the most urgent. */
  #waiting: string[] = [];
  #timer: NodeJS.Timeout | undefined;
  #turn = 0;

  constructor(options: CheckerOptions) {
    this.#options = { pauseMs: 50, patienceMs: 30_000, ...options };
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
    const { analyst, inputOf, onChecked, patienceMs } = this.#options;
    const nothing = { errors: [], warnings: [], variables: new Map() };
    while (this.#waiting.length > 0) {
      const uri = this.#waiting.at(-1)!;
      let input: ModelInput | undefined;
      let check: Check | null;
      try {
        input = await inputOf(uri);
        if (turn !== this.#turn) return;
        this.#timer = setTimeout(() => analyst.cancel(), patienceMs);
        check = await analyst.run({ kind: "check", input });
      } catch (error) {
        check = { ...nothing, errors: [noticeOf(error)] };
      }
      if (turn !== this.#turn) return;
      clearTimeout(this.#timer);
      this.#waiting.pop();
      const gaveUp = `Checking was given up after ${patienceMs / 1000} seconds. Only the syntax is checked; solving reports any other mistake.`;
      onChecked(uri, check ?? { ...nothing, warnings: [gaveUp] }, input);
    }
  }
}
