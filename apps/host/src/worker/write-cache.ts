// Run by the build. V8 compiles a function at its first call, so some small jobs are done before the bytecode is saved.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import threads from "node:worker_threads";
import type { Job } from "../job.js";
import type { Assignment, Message } from "../protocol.js";
import { type ScriptBody, cacheOf, loadScript } from "./cached-script.js";

const model = (objective: string): { file: string; text: string } => ({
  file: "small.fw",
  text: `set I := 1..2; param top{I}; var x{i in I} >= 0, <= top[i]; function f(a in [0, 9]) := sqrt(a + 1);
    maximize o: ${objective}; s.t. c: sum{i in I} x[i] <= 3; data; param top := 1 2.5 2 3;`,
});

const JOBS: readonly Job[] = [
  { kind: "check", model: model("x[1] * x[2]") },
  { kind: "solve", solver: "highs", model: model("x[1] + 2 * x[2]") },
  { kind: "solve", solver: "highs", model: model("x[1] * x[2] + f(x[1]) - x[2]^2 / 9") },
  { kind: "solve", solver: "highs", model: model("x[1] * x[2] + f(x[1])"), surface: { grid: 3 } },
];

/** Does the job on this thread, with a port in place of a worker's parent. */
function perform(body: ScriptBody, file: string, job: Job): Promise<void> {
  const { port1: parentPort, port2: port } = new threads.MessageChannel();
  body(
    (name) => (name === "node:worker_threads" ? { ...threads, parentPort } : createRequire(file)(name)),
    pathToFileURL(file).href,
  );
  const stopFlag = new Int32Array(new SharedArrayBuffer(4));
  port.postMessage({ job, stopFlag, deadline: Infinity, ownsProcess: false } satisfies Assignment);
  return new Promise<void>((resolve, reject) =>
    port.on("message", (message: Message) => {
      if (message.kind === "done") resolve();
      else if (message.kind === "failed") reject(new Error(message.error.message));
    }),
  ).finally(() => port.close());
}

async function writeCache(file: string): Promise<void> {
  const script = loadScript(file);
  for (const job of JOBS) await perform(script.runInThisContext() as ScriptBody, file, job);
  writeFileSync(cacheOf(file), script.createCachedData());
}

void writeCache(process.argv[2]);
