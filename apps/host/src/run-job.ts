import { rmSync } from "node:fs";
import { DEFAULT_LIMITS } from "@facetwise/core";
import type { ComparisonRow, Progress } from "@facetwise/optimizer";
import { Fault, Stopped, type StopReason, faultOf } from "./fault.js";
import { JobRecord } from "./job-record.js";
import type { Job, OutcomeOf } from "./job.js";
import { type Assignment, type Message, toError } from "./protocol.js";
import { takeWorker } from "./workers.js";

export interface RunOptions {
  /** The entry that `bundleWorker` or `bundleCachedWorker` wrote. */
  readonly workerFile: string | URL;
  /** Seconds of wall time for the whole job, reading the model included. */
  readonly timeLimit?: number;
  /** Asks the job to stop and give its best. */
  readonly signal?: AbortSignal;
  /** Ends the worker at once. The best that it has sent is still given. */
  readonly endSignal?: AbortSignal;
  /** How long a job may take to stop before its worker is ended. The default is 2 seconds. */
  readonly graceSeconds?: number;
  /** True where the process runs this job alone, so that the job may tune V8 for the whole process. */
  readonly ownsProcess?: boolean;
  readonly onProgress?: (progress: Progress) => void;
  /** Told of each run of a comparison as it ends. */
  readonly onRow?: (row: ComparisonRow) => void;
}

export type Finished<J extends Job> = OutcomeOf<J> & {
  /** Why the job was asked to stop, if it was. */
  readonly stopped: StopReason | null;
};

const LONGEST_TIMER_MS = 2 ** 31 - 1;

function removeDrafts(drafts: readonly string[]): void {
  for (const path of drafts)
    try {
      rmSync(path, { force: true });
    } catch {
      // Windows holds a file while the worker has it open. There is another try when the worker has ended.
    }
}

/**
 * Runs a job in a worker of its own, so that the caller stays responsive and a crash costs only this job.
 *
 * A solve or a comparison that is stopped resolves with its best so far; any other job rejects with `Stopped`. A user's
 * mistake rejects with `InputError`, and anything else with `Fault`. The promise does not wait for the worker to end.
 */
export function runJob<J extends Job>(job: J, options: RunOptions): Promise<Finished<J>> {
  const { workerFile, timeLimit = Infinity, signal, endSignal, graceSeconds = 2, onProgress, onRow } = options;
  return new Promise((resolve, reject) => {
    const started = Date.now();
    const record = new JobRecord();
    const drafts: string[] = [];
    const stopFlag = new Int32Array(new SharedArrayBuffer(4));
    const deadline = started + timeLimit * 1000;
    const worker = takeWorker(workerFile, job.limits?.nesting ?? DEFAULT_LIMITS.nesting);
    worker.postMessage({ job, stopFlag, deadline, ownsProcess: options.ownsProcess ?? false } satisfies Assignment);
    const timers: NodeJS.Timeout[] = [];
    let stopped: StopReason | null = null;
    let settled = false;

    const salvage = (): object | null => record.salvage(job, (Date.now() - started) / 1000);

    function settle(outcome: object): void {
      if (settled) return;
      settled = true;
      timers.forEach(clearTimeout);
      signal?.removeEventListener("abort", onStopRequest);
      endSignal?.removeEventListener("abort", cutShort);
      Atomics.store(stopFlag, 0, 1);
      void worker.terminate();
      worker.unref();
      removeDrafts(drafts);
      if (Date.now() >= deadline) stopped ??= "time-limit";
      if (outcome instanceof Fault && record.holdsSolution) outcome.salvaged = { ...salvage(), stopped };
      if (outcome instanceof Error) reject(outcome);
      else resolve({ ...outcome, stopped } as Finished<J>);
    }

    function cutShort(): void {
      stopped ??= Date.now() >= deadline ? "time-limit" : "request";
      settle(salvage() ?? new Stopped(stopped));
    }

    function stop(reason: StopReason): void {
      if (stopped) return;
      stopped = reason;
      Atomics.store(stopFlag, 0, 1);
      timers.push(setTimeout(cutShort, graceSeconds * 1000));
    }

    function onStopRequest(): void {
      stop("request");
    }

    worker.on("message", (message: Message) => {
      if (message.kind === "draft") drafts.push(message.path);
      if (settled) return;
      record.note(message);
      if (message.kind === "progress") onProgress?.(message.progress);
      else if (message.kind === "row") onRow?.(message.row);
      else if (message.kind === "done") settle(record.complete(job, message.outcome));
      else if (message.kind === "stopped") cutShort();
      else if (message.kind === "failed") settle(toError(message.error));
    });
    worker.on("error", (error) => settle(faultOf(error)));
    worker.on("messageerror", (error) => settle(faultOf(error)));
    worker.on("exit", (code) => {
      settle(new Fault(`the worker ended without an answer (exit code ${code})`, "Try again, or try another solver."));
      removeDrafts(drafts);
    });

    if (timeLimit * 1000 <= LONGEST_TIMER_MS) timers.push(setTimeout(stop, timeLimit * 1000, "time-limit"));
    signal?.addEventListener("abort", onStopRequest);
    endSignal?.addEventListener("abort", cutShort);
    if (signal?.aborted || endSignal?.aborted) cutShort();
  });
}
