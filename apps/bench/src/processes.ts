import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../../cli/dist/facetwise.cjs", import.meta.url));

/** The last figure that this prints is from the main thread's exit. It covers the whole process, workers included. */
const PRINT_PEAK =
  'import { writeSync } from "node:fs"; process.on("exit", () => writeSync(2, `\\n${process.resourceUsage().maxRSS}`));';

export interface Finished {
  readonly seconds: number;
  readonly stdout: string;
  readonly stderr: string;
  /** NaN unless the peak was asked for, which costs a little time. */
  readonly mebibytes: number;
}

interface Options {
  readonly cwd?: string;
  readonly peak?: boolean;
  /** Any other is a failure. */
  readonly exitCodes?: readonly number[];
}

export function runProgram(program: string, args: readonly string[], options: Options = {}): Finished {
  const { cwd, exitCodes = [0] } = options;
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - started) / 1000;
  if (!exitCodes.includes(status!)) throw new Error(`${args.join(" ")} ended with ${status}: ${stderr || stdout}`);
  return { seconds, stdout, stderr, mebibytes: NaN };
}

export function runNode(args: readonly string[], options: Options = {}): Finished {
  if (!options.peak) return runProgram(process.execPath, args, options);
  const preload = ["--import", `data:text/javascript,${encodeURIComponent(PRINT_PEAK)}`];
  const finished = runProgram(process.execPath, [...preload, ...args], options);
  return { ...finished, mebibytes: Number(finished.stderr.split("\n").at(-1)) / 1024 };
}

export const isInstalled = (program: string, flag: string): boolean => !spawnSync(program, [flag]).error;
