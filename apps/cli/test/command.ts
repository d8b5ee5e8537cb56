// Runs the built command in a folder of its own.
import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach } from "vitest";
import { COMMAND } from "../../../scripts/builds.js";

export { COMMAND };
export let folder: string;

beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "facetwise größe "))));
afterEach(() => rmSync(folder, { recursive: true }));

export const PRODUCT = "var x >= 0, <= 4;\nvar y >= 0, <= 4;\nmaximize area: x * y;\ns.t. fence: x + y <= 4;\n";

export function write(name: string, text: string | Buffer) {
  writeFileSync(join(folder, name), text);
  return name;
}

export const read = (name: string) => readFileSync(join(folder, name), "utf8");

export function facetwise(args: string[], options = {}) {
  const run = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd: folder,
    encoding: "utf8",
    timeout: 100_000,
    ...options,
  });
  return { code: run.status, stdout: run.stdout, stderr: run.stderr };
}

/** Fails unless standard output holds one JSON value and nothing else. */
export function facetwiseJson(args: string[], options = {}) {
  const run = facetwise([...args, "--json"], options);
  return { ...run, json: JSON.parse(run.stdout) };
}

/** For a test that acts while the command runs. `preload` is a module that Node loads first. */
export function start(args: string[], { preload = "", env = {} } = {}) {
  const nodeArgs = preload ? ["--require", join(folder, write("preload.cjs", preload))] : [];
  const child = spawn(process.execPath, [...nodeArgs, COMMAND, ...args], {
    cwd: folder,
    env: { ...process.env, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const)
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on("close", (code) => resolve({ code, ...output })),
  );
  return { child, output, ended };
}
