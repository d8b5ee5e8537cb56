// How long the command takes to start, and how much memory it needs, beside Node doing nothing.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "./files.js";
import { blocks, table, times } from "./markdown.js";
import { COMMAND, runNode } from "./processes.js";
import { median, repeated } from "./timing.js";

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

export function run(): string {
  // Reading extra certificates slows Node's own start, which would flatter every ratio.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const rows = inScratchFolder((cwd) => {
    for (const [name, text] of Object.entries({ "linear.fw": LINEAR, "product.fw": PRODUCT }))
      writeFileSync(join(cwd, name), text);
    // The cases take turns, so that a change in the machine's load falls on all alike.
    const rounds = repeated(ROUNDS, () => CASES.map(([, args]) => 1000 * runNode(args, { cwd }).seconds));
    const medians = CASES.map((_, k) => median(rounds.map((round) => round[k])));
    return CASES.map(([name, args], k) => {
      const { mebibytes } = runNode(args, { cwd, peak: true });
      return [`\`${name}\``, medians[k].toFixed(0), times(medians[k] / medians[0]), mebibytes.toFixed(0)];
    });
  });
  return blocks(
    `Whole processes, the median of ${ROUNDS} runs. Both models have two variables and one row.`,
    table(["Command", "Milliseconds", "Against Node alone", "Peak MiB"], rows),
  );
}
