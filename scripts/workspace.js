// What every root script starts from. It uses Node's own modules alone, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/** @typedef {import("node:child_process").SpawnSyncOptions} SpawnOptions */

/** Sends a program's output to standard error, which keeps standard output for results. @type {SpawnOptions} */
export const TO_STDERR = { stdio: ["ignore", 2, 2] };

/** @param {string} folder */
export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/**
 * The folders of the packages or of the apps.
 * @param {"packages" | "apps"} group
 */
export function foldersIn(group) {
  return readdirSync(join(ROOT, group))
    .map((name) => join(ROOT, group, name))
    .filter((folder) => existsSync(join(folder, "package.json")));
}

/**
 * Every file under these folders of the repository, apart from what is installed or built.
 * @param {string[]} folders
 * @returns {string[]}
 */
export function filesUnder(...folders) {
  return folders
    .filter((folder) => existsSync(join(ROOT, folder)))
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { withFileTypes: true })
        .filter(({ name }) => !/^(node_modules|dist|\..*)$/.test(name))
        .flatMap((entry) => (entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)])),
    );
}

/** Without what npm tells a script about its own run, which would mislead another package manager. */
export function childEnvironment() {
  const ofThisRun =
    /^(path|npm_(package_.*|lifecycle_.*|command|config_(local_prefix|loglevel|force|global|omit|include)))$/i;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofThisRun.test(name))),
    // turbo looks for pnpm on PATH, and finds the one that the workspace installs.
    PATH: [join(ROOT, "node_modules", ".bin"), process.env.PATH].join(delimiter),
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
  };
}

/**
 * Runs a program to its end. If it fails, so does this script.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 */
export function run(program, args, options = {}) {
  const env = { ...childEnvironment(), ...options.env };
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: "inherit", ...options, env });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * The script behind an installed tool's command. Node runs it alike on every system, with no shell.
 * @param {string} name The package.
 * @param {string} [command]
 */
export function toolScript(name, command = name) {
  const folder = join(ROOT, "node_modules", name);
  const { bin } = manifestOf(folder);
  return join(folder, typeof bin === "string" ? bin : bin[command]);
}

/**
 * @param {string} name
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 */
export function runTool(name, args, options) {
  run(process.execPath, [toolScript(name), ...args], options);
}

/**
 * Does some work unless it was last done for the same `inputs`.
 * @param {string} stamp The file that remembers them.
 * @param {string} inputs
 * @param {() => void} work
 */
export function unlessDone(stamp, inputs, work) {
  const digest = createHash("sha256").update(inputs).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  work();
  writeFileSync(stamp, digest);
}

/** Installs the workspace's dependencies, if the lockfile has changed since the last time. */
export function install() {
  const lockfile = readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8");
  unlessDone(join(ROOT, "node_modules", ".installed"), ROOT + lockfile, () => {
    const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
    // On Windows npx is a batch file, which only a shell can start.
    const options = { ...TO_STDERR, shell: process.platform === "win32" };
    run("npx", ["-y", "--loglevel=error", manifestOf(ROOT).packageManager, "install", ...flags], options);
  });
}
