// The worker's side of `runJob`: its job, its clock, its stop flag, and the way back.
import { parentPort } from "node:worker_threads";
import type { StopSignal } from "@facetwise/core";
import type { Progress } from "@facetwise/optimizer";
import type { Job } from "../job.js";
import type { Assignment, Message } from "../protocol.js";

const PROGRESS_EVERY_MS = 50;

let assignment: Assignment;
let started: number;
let lastProgress = { at: -Infinity, phase: "", incumbent: null as number | null };

/** Nothing else here may be used until the job has come. */
export async function receiveJob(): Promise<Job> {
  assignment = await new Promise<Assignment>((resolve) => parentPort!.once("message", resolve));
  started = performance.now();
  return assignment.job;
}

export const ownsProcess = (): boolean => assignment.ownsProcess;

export const signal: StopSignal = {
  get aborted() {
    return Atomics.load(assignment.stopFlag, 0) !== 0;
  },
};

export function secondsLeft(): number | undefined {
  const { deadline } = assignment;
  return deadline === Infinity ? undefined : Math.max(0.001, (deadline - Date.now()) / 1000);
}

export function post(message: Message): void {
  parentPort!.postMessage(message);
}

/** Drops what comes faster than anyone could read, unless it is news: another phase or a better solution. */
export function postProgress(progress: Progress): void {
  const { phase, incumbent } = progress;
  const at = performance.now();
  const isNews = phase.replace(/[\d,]+/g, "") !== lastProgress.phase || incumbent !== lastProgress.incumbent;
  if (!isNews && at - lastProgress.at < PROGRESS_EVERY_MS) return;
  lastProgress = { at, phase: phase.replace(/[\d,]+/g, ""), incumbent };
  post({ kind: "progress", progress });
}

export function postPhase(phase: string): void {
  postProgress({ seconds: (performance.now() - started) / 1000, phase, incumbent: null, bound: null, gap: null });
}

/** For work that gives its best so far on a stop, where a part is worth nothing. */
export function giveUpIfStopped(): void {
  if (signal.aborted) throw new Error("stopped");
}
