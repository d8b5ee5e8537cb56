// Translating a model, against glpsol's translator.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "./files.js";
import { assignment, dataTable, network } from "./inputs.js";
import { blocks, table, times } from "./markdown.js";
import { COMMAND, isInstalled, runProgram } from "./processes.js";
import { repeated } from "./timing.js";

const ROUNDS = 3;
const MODELS: Record<string, () => string> = {
  "Assignment, 490,000 variables": () => assignment(700),
  "Network, 2,000 nodes and 10,000 arcs": () => network(2000),
  "Data table, 200,000 rows": () => dataTable(200_000),
};

export function run(): string {
  if (!isInstalled("glpsol", "--version")) return "`glpsol` is not installed, so this is left out.";
  const rows = inScratchFolder((cwd) =>
    Object.entries(MODELS).map(([name, text]) => {
      const fastest = (program: string, ...args: string[]): number =>
        1000 * Math.min(...repeated(ROUNDS, () => runProgram(program, args, { cwd }).seconds));
      writeFileSync(join(cwd, "model.mod"), text());
      const ours = fastest(process.execPath, COMMAND, "export", "model.mod", "-o", "ours.lp");
      const theirs = fastest("glpsol", "--check", "-m", "model.mod", "--wlp", "theirs.lp");
      return [name, ours.toFixed(0), theirs.toFixed(0), times(ours / theirs, 2)];
    }),
  );
  return blocks(
    `Whole processes that read a model and write it as an LP file, the fastest of ${ROUNDS} runs.`,
    table(["Model", "`facetwise export` (ms)", "`glpsol` (ms)", "Ratio"], rows),
  );
}
