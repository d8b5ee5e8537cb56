import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../../cli/dist/facetwise.js", import.meta.url));

/** The last figure that this prints is from the main thread's exit. It covers the whole process, workers included. */
const PRINT_PEAK =
  'import { writeSync } from "node:fs"; process.on("exit", () => writeSync(2, `\\n${process.resourceUsage().maxRSS}`));';

export interface Finished {
  readonly seconds: number;
  readonly stdout: string;
  /** NaN unless the peak was asked for, which costs a little time. */
  readonly mebibytes: number;
}

/** Runs Node to its end. An exit code of 1 is a solve's outcome, and anything higher a failure. */
export function runNode(args: readonly string[], { cwd, peak }: { cwd?: string; peak?: boolean } = {}): Finished {
  const preload = peak ? ["--import", `data:text/javascript,${encodeURIComponent(PRINT_PEAK)}`] : [];
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...preload, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0 && !(status === 1 && stdout)) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return { seconds, stdout, mebibytes: peak ? Number(stderr.split("\n").at(-1)) / 1024 : NaN };
}
