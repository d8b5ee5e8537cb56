import type { Job } from "@facetwise/host/job";
import { type Finished, type RunOptions, runJob } from "@facetwise/host/run-job";
import { describeProgress } from "@facetwise/view/internal";
import { CancellationError, StatusBarAlignment, Uri, commands, window } from "vscode";

export interface RunRequest extends Pick<RunOptions, "timeLimit" | "onProgress" | "onRow"> {
  /** What the status bar calls the run, such as "Solving plant.fw". */
  readonly label: string;
  /** Where the run is shown. A new run there ends the one before. */
  readonly key: string;
  /** Ends the run at once, as closing its panel does. */
  readonly endSignal?: AbortSignal;
  /** Called as soon as a stop is asked for. A solver may take some seconds more. */
  readonly onStop?: () => void;
}

interface Run {
  readonly stop: AbortController;
  readonly end: AbortController;
  text: string;
}

/** The jobs that are running, each in a worker, with their progress in the status bar. */
export class Runs {
  readonly #workerFile: string;
  readonly #running = new Map<string, Run>();
  readonly #status = window.createStatusBarItem("run", StatusBarAlignment.Left);
  #wasRunning = false;

  constructor(extensionUri: Uri) {
    this.#workerFile = Uri.joinPath(extensionUri, "worker", "worker.mjs").fsPath;
    Object.assign(this.#status, { name: "Facetwise Progress", command: "facetwise.stop" });
    this.#status.tooltip = "Click to stop, and keep the best solution so far";
  }

  /** Rejects with `CancellationError` when the run was ended, since nobody waits for its outcome then. */
  async run<J extends Job>(job: J, { label, key, endSignal, onStop, ...options }: RunRequest): Promise<Finished<J>> {
    const run: Run = { stop: new AbortController(), end: new AbortController(), text: label };
    const end = (): void => run.end.abort();
    this.#running.get(key)?.end.abort();
    this.#running.set(key, run);
    endSignal?.addEventListener("abort", end);
    run.stop.signal.addEventListener("abort", () => onStop?.());
    this.#update();
    const finished = runJob(job, {
      ...options,
      workerFile: this.#workerFile,
      signal: run.stop.signal,
      endSignal: run.end.signal,
      onProgress: (progress) => {
        run.text = [label, describeProgress(progress).join(", ")].filter(Boolean).join(": ");
        this.#update();
        options.onProgress?.(progress);
      },
    });
    await finished.catch(() => undefined);
    endSignal?.removeEventListener("abort", end);
    if (this.#running.get(key) === run) this.#running.delete(key);
    this.#update();
    if (run.end.signal.aborted) throw new CancellationError();
    return finished;
  }

  stop(key: string): void {
    this.#running.get(key)?.stop.abort();
    this.#update();
  }

  stopAll(): void {
    if (this.#running.size === 0) window.setStatusBarMessage("Facetwise: nothing is running", 3000);
    for (const key of this.#running.keys()) this.stop(key);
  }

  #update(): void {
    const live = [...this.#running.values()].filter(({ stop }) => !stop.signal.aborted);
    const isRunning = live.length > 0;
    if (isRunning) {
      this.#status.text = `$(loading~spin) ${live.at(-1)!.text}${live.length > 1 ? ` (and ${live.length - 1} more)` : ""}`;
      this.#status.show();
    } else this.#status.hide();
    if (isRunning !== this.#wasRunning) void commands.executeCommand("setContext", "facetwise.running", isRunning);
    this.#wasRunning = isRunning;
  }

  dispose(): void {
    for (const { end } of this.#running.values()) end.abort();
    this.#status.dispose();
  }
}
