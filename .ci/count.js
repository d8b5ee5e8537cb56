// Adds up the reports in a folder: vitest's JSON, and logs that end in "N passed, N failed". A skipped test counts as failed.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

const [folder, failedSteps] = process.argv.slice(2);
let [passed, failed] = [0, 0];
for (const name of readdirSync(folder)) {
  const text = readFileSync(join(folder, name), "utf8");
  if (name.endsWith(".json")) {
    for (const { status, fullName } of JSON.parse(text).testResults.flatMap(
      (/** @type {{ assertionResults: object[] }} */ file) => file.assertionResults,
    )) {
      if (status === "passed") passed++;
      else failed++;
      if (status !== "passed") console.log(`${status} (${name.slice(0, -".json".length)}): ${fullName}`);
    }
  } else {
    const counts = [...text.matchAll(/^(?:\w+: )?(\d+) passed, (\d+) failed(?:, (\d+) skipped)?$/gm)].at(-1);
    if (!counts) console.log(`${name} ends with no counts`);
    passed += Number(counts?.[1] ?? 0);
    failed += counts ? Number(counts[2]) + Number(counts[3] ?? 0) : 1;
  }
}
// A step can fail with no failed test, as the linter does.
failed = Math.max(failed, Number(failedSteps));
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
