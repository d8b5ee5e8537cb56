// npm run fuzz [-- RUNS]: the long form of every fuzz test.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, filesUnder, install, runTool } from "./workspace.js";

const runs = process.argv[2] ?? process.env.FACETWISE_FUZZ_RUNS ?? "50000";
if (!/^[1-9]\d*$/.test(runs)) {
  console.error(`"${runs}" is no number of runs. Try: npm run fuzz -- 50000`);
  process.exit(2);
}
const tests = filesUnder("packages", "apps", "test").filter(
  (file) => file.endsWith(".test.ts") && readFileSync(join(ROOT, file), "utf8").includes("FACETWISE_FUZZ_RUNS"),
);
if (tests.length === 0) throw new Error("No test reads FACETWISE_FUZZ_RUNS.");

install();
runTool("vitest", ["run", "--testTimeout=0", ...tests], { env: { FACETWISE_FUZZ_RUNS: runs } });
