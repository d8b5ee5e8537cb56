// How long the command takes to start, and how much memory it needs, beside Node doing nothing.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { COMMAND, runNode } from "./processes.js";

const ROUNDS = 15;
const LINEAR = "var x >= 0; var y >= 0; maximize o: x + 2 * y; s.t. c: x + y <= 4;";
const PRODUCT = "var x >= 0, <= 4; var y >= 0, <= 4; maximize area: x * y; s.t. fence: x + y <= 4;";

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

export async function run(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "facetwise-startup-"));
  try {
    for (const [name, text] of Object.entries({ "linear.fw": LINEAR, "product.fw": PRODUCT }))
      writeFileSync(join(folder, name), text);
    // The cases take turns, so that a change in the machine's load falls on all alike.
    const rounds = Array.from({ length: ROUNDS }, () =>
      CASES.map(([, args]) => 1000 * runNode(args, { cwd: folder }).seconds),
    );
    const medians = CASES.map((_, k) => rounds.map((round) => round[k]).sort((a, b) => a - b)[ROUNDS >> 1]);
    const rows = CASES.map(([name, args], k) => {
      const { mebibytes } = runNode(args, { cwd: folder, peak: true });
      return `| \`${name}\` | ${medians[k].toFixed(0)} | ${(medians[k] / medians[0]).toFixed(1)}× | ${mebibytes.toFixed(0)} |`;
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
