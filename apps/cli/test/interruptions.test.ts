// Ctrl-C, time limits, closed pipes, full disks, and workers that break down.
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PRODUCT, facetwise, facetwiseJson, folder, read, start, write } from "./command.js";

const hasCbc = !spawnSync("cbc", ["-quit"]).error;
const isWindows = process.platform === "win32";

/** A market split problem: a solution is found at once, and a proof takes hours. */
const ENDLESS = `set R := 1..7; set C := 1..60;
param a{R, C} := floor(Uniform(0, 100));
var x{C} binary; var over{R} >= 0; var under{R} >= 0;
minimize miss: sum{r in R} (over[r] + under[r]);
s.t. split{r in R}: sum{c in C} a[r, c] * x[c] - over[r] + under[r] = floor(sum{c in C} a[r, c] / 2);`;

/** Makes the command take its standard error for a terminal, so that it shows its progress at once. */
const AS_TERMINAL = "process.stderr.isTTY = true;";

function expectSolution(json) {
  const slack = Object.entries<number>(json.variables).filter(([name]) => !name.startsWith("x"));
  expect(json.status).toBe("feasible");
  expect(slack.reduce((sum, [, value]) => sum + value, 0)).toBeCloseTo(json.objective, 4);
}

test.for(["highs", "glpk", "cbc"])("Ctrl-C keeps and saves the best solution of %s", async (solver, { skip }) => {
  skip(isWindows, "needs POSIX signals");
  skip(solver === "cbc" && !hasCbc, "needs cbc on PATH");
  const temporary = join(folder, "temporary");
  mkdirSync(temporary);
  const args = ["solve", write("m.mod", ENDLESS), "--solver", solver, "--out", "v.csv", "--json", "--time-limit", "90"];
  const { child, output, ended } = start(args, { preload: AS_TERMINAL, env: { TERM: "xterm", TMPDIR: temporary } });
  await expect.poll(() => output.stderr, { timeout: 60_000 }).toMatch(/\r.*\d s +best \d/);
  child.kill("SIGINT");
  const { code, stdout } = await ended;
  expect([code, JSON.parse(stdout).stopped]).toEqual([0, "request"]);
  expectSolution(JSON.parse(stdout));
  expect(read("v.csv")).toMatch(/^x\[60\],/m);
  await expect.poll(() => readdirSync(temporary), { timeout: 20_000 }).toEqual([]);
});

test("the time limit keeps the best solution", () => {
  const solveFor = (seconds) => facetwiseJson(["solve", write("m.mod", ENDLESS), "--time-limit", String(seconds)]);
  // A busy machine needs longer to reach its first solution.
  let run = solveFor(2);
  for (const seconds of [8, 40]) if (run.json.status === "unknown") run = solveFor(seconds);
  const { code, json } = run;
  expect([code, json.stopped]).toEqual([0, "time-limit"]);
  expectSolution(json);
});

test("the time limit also covers reading the model", () => {
  write("m.mod", "param p := sum{i in 1..1e6} sum{j in 1..1e6} (i mod j);\nvar x >= p;\nminimize o: x;");
  const solve = facetwiseJson(["solve", "m.mod", "--time-limit", "0.5"]);
  expect([solve.code, solve.json.status, solve.json.sense]).toEqual([1, "unknown", null]);
  const { code, json } = facetwiseJson(["export", "m.mod", "-o", "m.lp", "--time-limit", "0.5"]);
  expect([code, json.error.message, readdirSync(folder)]).toEqual([1, expect.stringMatching(/time limit/), ["m.mod"]]);
});

test("a closed pipe gets one line, and the files are still written", async () => {
  const { child, ended } = start(["solve", write("m.fw", PRODUCT), "--out", "v.csv"]);
  child.stdout.destroy();
  const { code, stderr } = await ended;
  expect([code, stderr]).toEqual([0, "facetwise: the pipe was closed before all the output was read\n"]);
  expect(read("v.csv")).toMatch(/^x,/m);
});

test("a full disk exits 3, keeps earlier files, and still prints the solution", ({ skip }) => {
  skip(!existsSync("/dev/full"), "needs /dev/full");
  write("m.fw", PRODUCT);
  const { code, json } = facetwiseJson(["solve", "m.fw", "--out", write("v.csv", "earlier"), "--report", "/dev/full"]);
  expect([code, json.status, json.error.cause]).toEqual([3, "optimal", "cannot write /dev/full: the disk is full"]);
  expect([read("v.csv"), readdirSync(folder).length]).toEqual(["earlier", 2]);
  expect(facetwise(["export", "m.fw", "--grid", "3", "--format", "lp", "-o", "/dev/full"]).code).toBe(3);

  const full = openSync("/dev/full", "w");
  const printed = facetwise(["solve", "m.fw"], { stdio: ["ignore", full, "pipe"] });
  closeSync(full);
  expect([printed.code, printed.stderr]).toEqual([3, "facetwise: cannot write the output: the disk is full\n"]);
});

test("an output that is the file of standard output adds to it, and does not replace it", () => {
  const log = openSync(join(folder, write("log.txt", "earlier\n")), "a");
  const { code } = facetwise(["solve", write("m.fw", PRODUCT), "--out", "log.txt"], { stdio: ["ignore", log, "pipe"] });
  closeSync(log);
  expect([code, read("log.txt")]).toEqual([0, expect.stringMatching(/^earlier\nname,value\n[^]*Optimal/)]);
});

test("running out of memory exits 3 with advice", () => {
  write("m.mod", "set S := setof{i in 1..3000, j in 1..3000} ('a' & i & '-' & j);\nvar x{S};");
  const { code, json, stderr } = facetwiseJson(["solve", "m.mod"], {
    env: { NODE_OPTIONS: "--max-old-space-size=48" },
  });
  expect([code, json.error.cause]).toEqual([3, "ran out of memory"]);
  expect(stderr).not.toMatch(/\n +at /);
});

test("a worker that dies exits 3", async () => {
  const preload = 'if (!require("node:worker_threads").isMainThread) process.exit(7);';
  const { code, stdout } = await start(["solve", write("m.fw", PRODUCT), "--json"], { preload }).ended;
  expect([code, JSON.parse(stdout).error.cause]).toEqual([3, "the worker ended without an answer (exit code 7)"]);
});

test("a missing cbc says how to install it", () => {
  const { code, stderr } = facetwise([
    "solve",
    write("m.fw", PRODUCT),
    "--solver",
    "cbc",
    "--cbc-path",
    join(folder, "absent"),
  ]);
  expect([code, stderr]).toEqual([3, expect.stringMatching(/absent was not found\n.*coinor-cbc/)]);
});
