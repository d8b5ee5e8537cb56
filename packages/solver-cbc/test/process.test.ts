import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { ModelBuilder } from "@facetwise/milp";
import { build } from "esbuild";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { createCbcSolver } from "../src/index.js";

const folder = mkdtempSync(join(tmpdir(), "facetwise-process-"));
const [temporary, pidFile] = [join(folder, "tmp"), join(folder, "pid")];
mkdirSync(temporary);
vi.stubEnv("TMPDIR", temporary);
afterAll(() => rmSync(folder, { recursive: true }));
beforeEach(({ skip }) => {
  skip(process.platform === "win32", "the stand-in for cbc is a shell script");
  rmSync(pidFile, { force: true });
});

function standIn(name: string, script: string) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return join(folder, name);
}
/** Never ends, and ignores an interrupt. Its name would not survive a shell. */
const stubborn = standIn("cbc $(exit); x", `trap '' INT\necho $$ > '${pidFile}'\nexec sleep 300`);
const builder = new ModelBuilder();
builder.addColumn({ lower: 0, cost: 1 });
const model = builder.build();

const PATIENCE = { timeout: 60_000 };
const started = () => vi.waitUntil(() => existsSync(pidFile) && Number(readFileSync(pidFile, "utf8")), PATIENCE);
function expectNothingLeft(pid: number) {
  expect(() => process.kill(pid, 0)).toThrow("ESRCH");
  expect(readdirSync(temporary)).toEqual([]);
}

async function bundledSolve() {
  const contents = `
    import { ModelBuilder } from "@facetwise/milp";
    import { createCbcSolver } from "../src/index.js";
    const builder = new ModelBuilder();
    builder.addColumn();
    await createCbcSolver({ command: ${JSON.stringify(stubborn)} }).solve(builder.build());`;
  const [outfile, resolveDir] = [join(folder, "solve.mjs"), fileURLToPath(new URL(".", import.meta.url))];
  await build({
    stdin: { contents, resolveDir },
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    conditions: ["@facetwise/source"],
  });
  return outfile;
}

test("a missing program is named, with how to install it", async () => {
  await expect(createCbcSolver({ command: "no-such-cbc" }).solve(model)).rejects.toThrow(
    /no-such-cbc was not found.*apt install coinor-cbc/,
  );
});

test("a program that writes no solution is quoted", async () => {
  const command = standIn("broken", "echo out of luck; exit 7");
  await expect(createCbcSolver({ command }).solve(model)).rejects.toThrow(/exit code 7.*out of luck/);
  expect(readdirSync(temporary)).toEqual([]);
});

/** Writes what cbc would for an optimum of 0, in a model with one row and this many columns. */
function answering(columns: number) {
  const saved = join(folder, "saved.bin");
  writeFileSync(saved, new Uint8Array(Int32Array.of(1, columns, ...Array<number>(6 + 4 * columns).fill(0)).buffer));
  return `echo Optimal > status.txt; cp '${saved}' solution.bin`;
}

test("after a crash on SOS sets, it is run again without strong branching", async () => {
  const calls = join(folder, "calls");
  const script = `echo "$*" >> '${calls}'\ncase "$*" in *"-strong 0 -trust 0"*) ${answering(3)};; *) kill -SEGV $$;; esac`;
  const withSet = new ModelBuilder();
  withSet.addSet(
    2,
    [1, 2, 3].map((cost) => withSet.addColumn({ lower: 0, upper: 1, cost })),
  );
  const solution = await createCbcSolver({ command: standIn("fragile", script) }).solve(withSet.build());
  expect(solution).toMatchObject({ status: "optimal", objective: 0 });
  const runs = readFileSync(calls, "utf8").trim().split("\n");
  expect(runs.map((run) => run.includes("-strong 0"))).toEqual([false, true]);
  expect(readdirSync(temporary)).toEqual([]);
});

test.each([
  ["kill -KILL $$", /was killed, perhaps for lack of memory/],
  ["echo 'what():  std::bad_alloc' >&2; kill -ABRT $$", /ran out of memory/],
])("a lack of memory (%s) is named, and the next solve works", async (end, message) => {
  const solver = createCbcSolver({ command: standIn("hungry", end) });
  await expect(solver.solve(model)).rejects.toThrow(message);
  expect(readdirSync(temporary)).toEqual([]);
  standIn("hungry", answering(1));
  expect((await solver.solve(model)).status).toBe("optimal");
});

test("an abort ends even a program that ignores it", async () => {
  const abort = new AbortController();
  const solving = createCbcSolver({ command: stubborn }).solve(model, { signal: abort.signal });
  const pid = await started();
  expect(readdirSync(temporary)).toHaveLength(1);
  abort.abort();
  expect((await solving).status).toBe("unknown");
  expectNothingLeft(pid);
});

test("nothing is left when the worker that solves is ended", async () => {
  const worker = new Worker(await bundledSolve(), { execArgv: [] });
  const pid = await started();
  await worker.terminate();
  await vi.waitFor(() => expectNothingLeft(pid), PATIENCE);
});

test("nothing is left when the process that solves is killed", async () => {
  const parent = spawn(process.execPath, [await bundledSolve()], { stdio: "ignore" });
  const pid = await started();
  parent.kill("SIGKILL");
  await once(parent, "exit");
  await vi.waitFor(() => expectNothingLeft(pid), PATIENCE);
});
