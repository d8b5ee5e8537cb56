// How long the command takes to start, and how much memory it needs, beside Node doing nothing.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../../cli/dist/facetwise.js", import.meta.url));
const ROUNDS = 15;
const LINEAR = "var x >= 0; var y >= 0; maximize o: x + 2 * y; s.t. c: x + y <= 4;";
const PRODUCT = "var x >= 0, <= 4; var y >= 0, <= 4; maximize area: x * y; s.t. fence: x + y <= 4;";
/** The last figure that this prints is from the main thread's exit. It covers the whole process, workers included. */
const PRINT_PEAK = 'process.on("exit", () => require("fs").writeSync(2, `\\n${process.resourceUsage().maxRSS}`));';

const CASES: readonly (readonly [string, readonly string[]])[] = [
  ["node -e 0", ["-e", "0"]],
  ...[
    "--help",
    "solve linear.fw",
    "solve product.fw",
    "solve product.fw --grid 3",
    "solve product.fw --solver glpk",
    "check product.fw",
    "approx x*y --x=0:6 --y=0:6",
  ].map((line) => [`facetwise ${line}`, [COMMAND, ...line.split(" ")]] as const),
];

function runNode(cwd: string, args: readonly string[]): { milliseconds: number; stderr: string } {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  return { milliseconds: performance.now() - started, stderr };
}

export async function run(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "facetwise-startup-"));
  try {
    for (const [name, text] of Object.entries({ "linear.fw": LINEAR, "product.fw": PRODUCT, "peak.cjs": PRINT_PEAK }))
      writeFileSync(join(folder, name), text);
    // The cases take turns, so that a change in the machine's load falls on all alike.
    const rounds = Array.from({ length: ROUNDS }, () => CASES.map(([, args]) => runNode(folder, args).milliseconds));
    const medians = CASES.map((_, k) => rounds.map((round) => round[k]).sort((a, b) => a - b)[ROUNDS >> 1]);
    const rows = CASES.map(([name, args], k) => {
      const kibibytes = Number(
        runNode(folder, ["--require", join(folder, "peak.cjs"), ...args])
          .stderr.split("\n")
          .at(-1),
      );
      return `| \`${name}\` | ${medians[k].toFixed(0)} | ${(medians[k] / medians[0]).toFixed(1)}× | ${(kibibytes / 1024).toFixed(0)} |`;
    });
    return [
      `Whole processes, the median of ${ROUNDS} runs. Both models have two variables and one row.\n`,
      "| Command | Milliseconds | Against Node alone | Peak memory (MiB) |",
      "|---|--:|--:|--:|",
      ...rows,
    ].join("\n");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
