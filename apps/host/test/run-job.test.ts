// Each test gives `runJob` a small worker of its own, which misbehaves in one way.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@facetwise/core";
import { afterAll, expect, test } from "vitest";
import { Fault, Stopped } from "../src/fault.js";
import { runJob } from "../src/run-job.js";
import { startSpareWorker } from "../src/workers.js";

const folder = mkdtempSync(join(tmpdir(), "facetwise-jobs-"));
afterAll(() => rmSync(folder, { recursive: true }));

const SOLVE = { kind: "solve", model: { file: "m.fw", text: "" }, solver: "highs" } as const;
const EXPORT = { kind: "export", model: SOLVE.model, path: "m.lp", format: "lp" } as const;
const PROGRESS = 'post({ kind: "progress", progress: { phase: "searching" } });';
const INCUMBENT = `
  post({ kind: "model", sense: "minimize", objectiveName: "cost", families: [{ name: "x", first: 0, count: 2, dimension: 1, subscripts: ["a", "b"] }] });
  post({ kind: "result", result: { status: "feasible", objective: 7, values: Float64Array.of(3, 4), warnings: [] } });`;

function workerThat(code: string) {
  const preamble = `import { parentPort } from "node:worker_threads";
    const { stopFlag } = await new Promise((resolve) => parentPort.once("message", resolve));
    const post = (message) => parentPort.postMessage(message);`;
  return new URL(`data:text/javascript,${encodeURIComponent(preamble + code)}`);
}

/** Asks for a stop when the worker first reports progress. */
function stopSoon(job, code, options = {}) {
  const stop = new AbortController();
  return runJob(job, { workerFile: workerThat(code), signal: stop.signal, onProgress: () => stop.abort(), ...options });
}

test("a busy worker sees the stop flag", async () => {
  const code = `${PROGRESS} while (!Atomics.load(stopFlag, 0)); post({ kind: "done", outcome: { negated: true } });`;
  expect(await stopSoon(EXPORT, code, { graceSeconds: 60 })).toEqual({ negated: true, stopped: "request" });
});

test.each([
  [500, 1],
  [5000, 2],
])("with a spare worker, a job of nesting %i runs in the one started %i.", async (nesting, order) => {
  const workerFile = workerThat(`const { threadId, resourceLimits } = await import("node:worker_threads");
    post({ kind: "done", outcome: { threadId, stack: resourceLimits.stackSizeMb } });`);
  const before = await runJob(EXPORT, { workerFile });
  startSpareWorker(workerFile);
  const { threadId, stack } = await runJob({ ...EXPORT, limits: { nesting } }, { workerFile });
  expect(threadId - before.threadId).toBe(order);
  expect(stack).toBeGreaterThanOrEqual(nesting / 16);
});

test("a solve that is ended before any result still knows its objective", async () => {
  const model = 'post({ kind: "model", families: [], sense: "maximize", objectiveName: "profit" });';
  const { result } = await stopSoon(SOLVE, `${model} ${PROGRESS} for (;;);`, { graceSeconds: 0.05 });
  expect(result).toMatchObject({ status: "unknown", sense: "maximize", objectiveName: "profit" });
});

test("a worker that will not stop is ended, and its best solution kept", async () => {
  const { result, stopped } = await stopSoon(SOLVE, `${INCUMBENT} ${PROGRESS} for (;;);`, { graceSeconds: 0.05 });
  expect(stopped).toBe("request");
  expect(result).toMatchObject({ status: "feasible", objective: 7, variables: { "x[a]": 3, "x[b]": 4 } });
  expect(result.warnings.join()).toMatch(/had to be ended/);
});

test("the time limit ends a solve that has nothing, as unknown", async () => {
  const outcome = await runJob(SOLVE, { workerFile: workerThat("for (;;);"), timeLimit: 0.05, graceSeconds: 0.05 });
  expect(outcome).toMatchObject({ stopped: "time-limit", result: { status: "unknown", variables: {} } });
});

test("an ended worker leaves no draft behind", async () => {
  const draft = join(folder, "draft");
  const code = `
    post({ kind: "draft", path: ${JSON.stringify(draft)} });
    (await import("node:fs")).writeFileSync(${JSON.stringify(draft)}, "half");
    ${PROGRESS} for (;;);`;
  await expect(stopSoon(EXPORT, code, { graceSeconds: 0.05 })).rejects.toThrow(Stopped);
  expect(existsSync(draft)).toBe(false);
});

test("a user's mistake crosses with its place and remedy", async () => {
  const error = {
    isInput: true,
    message: "no such name",
    remedy: "Declare it.",
    place: { file: "m.fw", line: 2, column: 5 },
  };
  const workerFile = workerThat(`post({ kind: "failed", error: ${JSON.stringify(error)} });`);
  const thrown = await runJob(SOLVE, { workerFile }).catch((reason) => reason);
  expect(thrown).toBeInstanceOf(InputError);
  expect(thrown).toMatchObject({ message: error.message, remedy: error.remedy, place: error.place });
});

test.each([
  ["throws", "null.x;", /internal error/],
  ["exits", "process.exit(9);", /without an answer \(exit code 9\)/],
  ["cannot have the memory that it asks for", "new ArrayBuffer(2 ** 52);", /out of memory/],
])("a worker that %s is a fault", async (_, code, message) => {
  const thrown = await runJob(SOLVE, { workerFile: workerThat(code) }).catch((reason) => reason);
  expect(thrown).toBeInstanceOf(Fault);
  expect(thrown.message).toMatch(message);
});

test("a crash after an incumbent is a fault that still holds the solution", async () => {
  const thrown = await runJob(SOLVE, { workerFile: workerThat(`${INCUMBENT} process.exit(9);`) }).catch(
    (reason) => reason,
  );
  expect(thrown).toBeInstanceOf(Fault);
  expect(thrown.salvaged.result).toMatchObject({ objective: 7, variables: { "x[a]": 3 } });
});
