// Installs release/facetwise.vsix into a real VS Code and drives it.
// usage: node run.js [PATTERN]    Runs the scenarios whose names match. By default, all.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findProgram, installCodeServer } from "./code-server.js";
import { FILES } from "./files.js";
import { editing } from "./scenarios/editing.js";
import { previewing } from "./scenarios/previewing.js";
import { solving } from "./scenarios/solving.js";
import { untrusted } from "./scenarios/untrusted.js";
import { startSession, trustWorkspace } from "./session.js";

const vsix = fileURLToPath(new URL("../../../release/facetwise.vsix", import.meta.url));
const screenshots = join(tmpdir(), "facetwise-editor-failures");
/** After so many failures something basic is broken, and each further one would only wait out its time. */
const MOST_FAILURES = 4;
const counts = { passed: 0, failed: 0 };

function need(debianPackage, ...names) {
  const path = findProgram(...names);
  if (path) return path;
  throw new Error(`The editor test needs ${names[0]} on PATH. On Debian: apt-get install ${debianPackage}`);
}

/** Runs this script again with no network but the loopback, where the system allows that. Otherwise it returns. */
function leaveTheNetwork() {
  if (process.env.FACETWISE_LOOPBACK_ONLY) return;
  const isolate = ["-n", "sh", "-c", 'ip link set lo up && exec "$@"', "sh"];
  if (spawnSync("unshare", [...isolate, "true"]).status !== 0) return;
  const env = { ...process.env, FACETWISE_LOOPBACK_ONLY: "1" };
  process.exit(spawnSync("unshare", [...isolate, ...process.argv], { env, stdio: "inherit" }).status ?? 1);
}

async function runScenarios(session, scenarios) {
  for (const [name, scenario] of Object.entries(scenarios)) {
    if (!new RegExp(process.argv[2] ?? "").test(name)) continue;
    const started = Date.now();
    try {
      if (counts.failed >= MOST_FAILURES) throw new Error("not run, after the failures above");
      session.pageFaults.length = 0;
      await session.code.reset();
      await scenario(session);
      if (session.pageFaults.length > 0) throw new Error(`a panel's page failed: ${session.pageFaults.splice(0)[0]}`);
      counts.passed++;
      console.log(`ok    ${name} (${((Date.now() - started) / 1000).toFixed(1)} s)`);
    } catch (error) {
      console.log(`FAIL  ${name}\n${error.stack.replace(/^/gm, "      ")}`);
      if (counts.failed++ >= MOST_FAILURES) continue;
      const path = join(screenshots, `${name.replace(/\W+/g, "-")}.png`);
      mkdirSync(screenshots, { recursive: true });
      await session.code.page.screenshot({ path }).then(() => console.log(`      Screenshot: ${path}`), console.log);
    }
  }
}

async function main() {
  const browserPath = need("chromium", "chromium", "chromium-browser", "google-chrome");
  const ripgrep = need("ripgrep", "rg");
  need("coinor-cbc", "cbc");
  if (!existsSync(vsix)) await import("../package.js");
  const entry = installCodeServer(ripgrep);
  leaveTheNetwork();
  const session = await startSession({ entry, browserPath, vsix, files: FILES });
  try {
    await runScenarios(session, untrusted);
    await session.code.reset();
    await trustWorkspace(session.code);
    await runScenarios(session, { ...editing, ...previewing, ...solving });
  } finally {
    await session.close();
  }
}

// Ending through `exit` lets its handlers stop the server.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
await main().catch((error) => {
  counts.failed++;
  console.log(`FAIL  setting up\n${error.message.replace(/^/gm, "      ")}`);
});
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exit(counts.failed === 0 && counts.passed > 0 ? 0 : 1);
