import { Worker } from "node:worker_threads";
import { Fault, faultOf } from "@facetwise/host/fault";
import { type PlainError, toError } from "@facetwise/host/protocol";
import type { OutcomeOf, StepOf, Task } from "./tasks.js";

export interface Request {
  readonly id: number;
  readonly task: Task;
}

/** Every request gets exactly one reply that is no step. */
export type Reply = { readonly id: number } & (
  | { readonly kind: "step" | "done"; readonly value: unknown }
  | { readonly kind: "failed"; readonly error: PlainError }
  | { readonly kind: "dropped" }
);

interface Pending extends Request {
  readonly onStep: (step: never) => void;
  readonly resolve: (outcome: never | null) => void;
  readonly reject: (error: Error) => void;
}

/** How long a task that is no longer wanted may take to notice, before its worker is replaced. */
const GRACE_MS = 1000;

/**
 * Does one task at a time in a worker that stays warm, so that an answer follows a pause in the typing at once. A new
 * task cancels the one before. A worker that crashes, or does not give up a cancelled task, is replaced.
 */
export class Analyst {
  readonly #workerFile: string;
  /** Shared with the worker, which polls it: the number of the one task that is wanted. */
  readonly #wanted = new Int32Array(new SharedArrayBuffer(4));
  #worker: Worker | undefined;
  #current: Pending | undefined;
  /** The task that the worker has been sent and has not ended. */
  #sent: number | undefined;
  #grace: NodeJS.Timeout | undefined;

  constructor(workerFile: string) {
    this.#workerFile = workerFile;
  }

  /** Resolves with null if the task is cancelled. */
  run<T extends Task>(task: T, onStep: (step: StepOf<T>) => void = () => {}): Promise<OutcomeOf<T> | null> {
    this.cancel();
    return new Promise((resolve, reject) => {
      this.#current = { id: this.#wanted[0], task, onStep, resolve, reject };
      this.#send();
    });
  }

  cancel(): void {
    Atomics.add(this.#wanted, 0, 1);
    this.#current?.resolve(null);
    this.#current = undefined;
    if (this.#sent === undefined) return;
    this.#grace ??= setTimeout(() => {
      this.#endWorker();
      this.#send();
    }, GRACE_MS);
  }

  /** Ends the worker. A later task starts a new one. */
  dispose(): void {
    this.cancel();
    this.#endWorker();
  }

  #send(): void {
    if (!this.#current || this.#sent !== undefined) return;
    const { id, task } = this.#current;
    this.#sent = id;
    (this.#worker ??= this.#startWorker()).postMessage({ id, task } satisfies Request);
  }

  #startWorker(): Worker {
    const worker = new Worker(this.#workerFile, { workerData: this.#wanted, resourceLimits: { stackSizeMb: 64 } });
    const crash = (error: Error): void => {
      if (worker !== this.#worker) return;
      if (this.#current && this.#current.id === this.#sent) this.#take().reject(error);
      this.#endWorker();
      this.#send();
    };
    worker.on("message", (reply: Reply) => worker === this.#worker && this.#receive(reply));
    worker.on("error", (error) => crash(faultOf(error)));
    worker.on("exit", (code) =>
      crash(new Fault(`the worker ended (exit code ${code})`, "Edit the text to try again.")),
    );
    return worker;
  }

  #receive(reply: Reply): void {
    const isWanted = reply.id === this.#current?.id;
    if (reply.kind === "step") return isWanted ? this.#current!.onStep(reply.value as never) : undefined;
    this.#markIdle();
    if (!isWanted) this.#send();
    else if (reply.kind === "failed") this.#take().reject(toError(reply.error));
    else this.#take().resolve(reply.kind === "done" ? (reply.value as never) : null);
  }

  #take(): Pending {
    const current = this.#current!;
    this.#current = undefined;
    return current;
  }

  #markIdle(): void {
    clearTimeout(this.#grace);
    this.#sent = this.#grace = undefined;
  }

  #endWorker(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
    this.#markIdle();
  }
}
