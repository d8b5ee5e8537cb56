import type { Progress } from "@facetwise/optimizer";
import { describeProgress } from "@facetwise/view/internal";
import { printable } from "./printable.js";

const TERMINAL_MS = 200;
/** In a log, a line now and then is enough to show that the work goes on. */
const LOG_MS = 10_000;
const CLEAR_LINE = "\r\u001b[K";

/** Shows the latest progress on standard error: as one live line on a terminal, and as an occasional line elsewhere. */
export class ProgressLine {
  readonly #started = performance.now();
  #timer: NodeJS.Timeout;
  #progress: Progress | undefined;
  #notice: string | undefined;
  #drawn = false;
  #closed = false;

  constructor() {
    // Standard error is first touched on the first tick, which a quick command never sees.
    this.#timer = setTimeout(() => {
      // Progress is not worth failing for, should its reader have left.
      process.stderr.on("error", () => undefined);
      this.#timer = setInterval(() => this.#draw(), isLive() ? TERMINAL_MS : LOG_MS);
    }, TERMINAL_MS);
  }

  update(progress: Progress): void {
    this.#progress = progress;
  }

  /** Shown at once, and from now on in place of the phase. */
  announce(notice: string): void {
    this.#notice = notice;
    if (isLive() && !this.#closed) this.#draw();
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#timer);
    if (this.#drawn) process.stderr.write(CLEAR_LINE);
  }

  #draw(): void {
    const parts = [
      `${((performance.now() - this.#started) / 1000).toFixed(1)} s`,
      ...(this.#progress ? describeProgress(this.#progress, 8) : []),
      this.#notice ?? this.#progress?.phase ?? "starting",
    ];
    const line = printable(parts.filter(Boolean).join("  ").replace(/\s/g, " "));
    this.#drawn = isLive();
    // A line that wraps could not be cleared again.
    process.stderr.write(this.#drawn ? CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1) : `${line}\n`);
  }
}

function isLive(): boolean {
  return Boolean(process.stderr.isTTY) && process.env.TERM !== "dumb";
}
