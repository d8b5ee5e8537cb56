// The thread of an `Analyst`.
import { parentPort, workerData } from "node:worker_threads";
import type { StopSignal } from "@facetwise/core";
import { toPlainError } from "@facetwise/host/protocol";
import type { Reply, Request } from "./analyst.js";
import { check } from "./check.js";
import { measure, preview } from "./preview.js";
import type { Task } from "./tasks.js";

const wanted = workerData as Int32Array;
const post = (reply: Reply): void => parentPort!.postMessage(reply);

function perform(task: Task, signal: StopSignal, onStep: (step: unknown) => void): Promise<unknown> {
  if (task.kind === "check") return check(task, signal);
  return task.kind === "measure" ? measure(task, signal) : preview(task, signal, onStep);
}

parentPort!.on("message", async ({ id, task }: Request) => {
  const signal = {
    get aborted() {
      return Atomics.load(wanted, 0) !== id;
    },
  };
  try {
    const value = signal.aborted
      ? null
      : await perform(task, signal, (step) => post({ id, kind: "step", value: step }));
    post(signal.aborted ? { id, kind: "dropped" } : { id, kind: "done", value });
  } catch (error) {
    post(signal.aborted ? { id, kind: "dropped" } : { id, kind: "failed", error: toPlainError(error) });
  }
});
