// Starts the workers that jobs run in. A worker waits for its assignment, so it can be started before that is known.
import { Worker } from "node:worker_threads";

/** A level of nesting passes through every precedence rule of the parser. Only the pages touched take memory. */
const STACK_MB_PER_LEVEL = 1 / 16;
const STACK_MB = { least: 64, most: 1024 };

const spares = new Map<string, Worker>();

function start(file: string | URL, stackSizeMb: number): Worker {
  return new Worker(file, {
    resourceLimits: { stackSizeMb, maxYoungGenerationSizeMb: 192 },
    // Whatever a solver prints must not reach the caller's standard output.
    stdout: true,
    stderr: true,
  });
}

/** Starts a worker for the next job, so that it boots while the caller is still finding out what the job is. */
export function startSpareWorker(file: string | URL): void {
  const worker = start(file, STACK_MB.least);
  // If it fails, the job starts another, which reports the cause.
  const forget = (): void => void (spares.get(String(file)) === worker && spares.delete(String(file)));
  spares.set(String(file), worker.on("error", forget).on("exit", forget));
}

/** A worker whose stack holds expressions of this depth: the spare one, if it will do. */
export function takeWorker(file: string | URL, nesting: number): Worker {
  const wanted = Math.min(STACK_MB.most, Math.ceil(nesting * STACK_MB_PER_LEVEL));
  const spare = spares.get(String(file));
  spares.delete(String(file));
  if (spare && wanted <= STACK_MB.least) return spare;
  void spare?.terminate();
  return start(file, Math.max(STACK_MB.least, wanted));
}
