// What ten times the input costs in time and memory.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "./files.js";
import { cloud, contours, dataTable, dispatch, lattice, matrix, network, writtenSum } from "./inputs.js";
import { blocks, table, times } from "./markdown.js";
import { COMMAND, runNode } from "./processes.js";
import { repeated } from "./timing.js";

const ROUNDS = 2;
const TINY = 50;
const EXPORT = "export in.fw -o out.lp";
const APPROX = "approx --table in.csv";
const SOLVE = "solve in.fw --time-limit 120";

const CASES: readonly (readonly [name: string, command: string, size: number, text: (size: number) => string])[] = [
  ["Terms of a written sum", EXPORT, 30_000, writtenSum],
  ["Rows of a data table", EXPORT, 50_000, dataTable],
  ["Nodes of a network", EXPORT, 10_000, network],
  ["Cells of a matrix", APPROX, 40_000, matrix],
  ["Points of a random cloud", APPROX, 20_000, cloud],
  ["Points of an unfilled lattice", APPROX, 20_000, lattice],
  ["Points on twenty contours", APPROX, 20_000, contours],
  ["Terms `x*y` on a grid", `${EXPORT} --grid 5`, 2000, dispatch("x[i] * y[i]")],
  ["Terms `exp(x)`, certified", SOLVE, 1000, dispatch("exp(x[i])")],
  ["Terms `sqrt(x)`, certified", SOLVE, 1000, dispatch("sqrt(x[i])")],
  ["Terms `x^2/y + y`, certified", SOLVE, 300, dispatch("x[i]^2 / y[i] + y[i]")],
];

function cost(command: string, text: string): { seconds: number; mebibytes: number } {
  const args = command.split(" ");
  const runs = inScratchFolder((cwd) => {
    writeFileSync(
      join(
        cwd,
        args.find((arg) => arg.startsWith("in."))!,
      ),
      text,
    );
    return repeated(ROUNDS, () => runNode([COMMAND, ...args], { cwd, peak: true }));
  });
  const least = (key: "seconds" | "mebibytes"): number => Math.min(...runs.map((finished) => finished[key]));
  return { seconds: least("seconds"), mebibytes: least("mebibytes") };
}

export function run(): string {
  const rows = CASES.map(([name, command, size, text]) => {
    const [start, small, large] = [TINY, size, 10 * size].map((count) => cost(command, text(count)));
    const figures = (["seconds", "mebibytes"] as const).flatMap((key) => [
      large[key].toFixed(key === "seconds" ? 1 : 0),
      times((large[key] - start[key]) / (small[key] - start[key])),
    ]);
    return [name, `\`${command.split(" ")[0]}\``, (10 * size).toLocaleString("en-US"), ...figures];
  });
  return blocks(
    `Whole processes, the least of ${ROUNDS} runs. Growth is against a tenth of the size, after the cost at a size of ${TINY} is taken\n` +
      "off both. The terms are summed in an objective, and joined by one row.",
    table(["Input", "Command", "Size", "Seconds", "Growth", "Peak MiB", "Growth"], rows),
  );
}
