import { Fault, type StopReason } from "@facetwise/host/fault";
import type { Job } from "@facetwise/host/job";
import { type Finished, runJob } from "@facetwise/host/run-job";
import { WORKER_FILE } from "./early-worker.js";
import type { GeneralFlags } from "./options/groups.js";
import { EXIT } from "./reply.js";
import { ProgressLine } from "./terminal/progress-line.js";

const started = performance.now();
/** npm passes on the Ctrl-C that the terminal has already sent, so two in quick succession are one. */
const ECHO_MS = 300;

export function secondsSinceStart(): number {
  return (performance.now() - started) / 1000;
}

/**
 * Runs a job with a progress line. The first Ctrl-C asks it to stop, and a second one ends it at once. A job that
 * breaks down after it has found a solution gives that solution, with the `fault`.
 */
export async function run<J extends Job>(
  job: J,
  { timeLimit }: GeneralFlags,
): Promise<Finished<J> & { fault: Fault | null }> {
  const [stop, end] = [new AbortController(), new AbortController()];
  const line = new ProgressLine();
  let firstSignalAt: number | undefined;
  function onSignal(): void {
    firstSignalAt ??= performance.now();
    if (performance.now() - firstSignalAt > ECHO_MS) end.abort();
    else line.announce("stopping (Ctrl-C again ends at once)");
    stop.abort();
  }

  const finished = runJob(job, {
    workerFile: WORKER_FILE,
    timeLimit: timeLimit === undefined ? undefined : Math.max(0, timeLimit - secondsSinceStart()),
    ownsProcess: true,
    signal: stop.signal,
    endSignal: end.signal,
    onProgress: (progress) => line.update(progress),
  });
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, onSignal);
  try {
    return Object.assign(await finished, { fault: null });
  } catch (fault) {
    if (fault instanceof Fault && fault.salvaged) return Object.assign(fault.salvaged as Finished<J>, { fault });
    throw fault;
  } finally {
    line.close();
    // The handlers stay, so that a late Ctrl-C cannot cut a file short or lose the result. A second one leaves.
    end.signal.addEventListener("abort", () => process.exit(EXIT.interrupted));
  }
}

export function stopWarnings(stopped: StopReason | null): string[] {
  if (stopped === null) return [];
  return [stopped === "time-limit" ? "Stopped at the time limit." : "Stopped on request."];
}
