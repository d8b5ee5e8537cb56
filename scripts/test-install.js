// npm run test:install: uses what `npm run package` wrote, and the repository's last commit, as a newcomer would.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, childEnvironment, foldersIn, install, manifestOf, run, toolScript } from "./workspace.js";

const release = join(ROOT, "release");
install();
if (!existsSync(release)) run(process.execPath, [join("scripts", "package.js")]);
const { findChromium, solveInPage } = await import("./bundled-page.js");

const scratch = mkdtempSync(join(tmpdir(), "facetwise-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const tarballs = readdirSync(release).filter((name) => name.endsWith(".tgz"));
const libraries = foldersIn("packages").map(manifestOf);
const npmCli = process.env.npm_execpath;
assert(npmCli, "Start this with: npm run test:install");

/**
 * Runs a script with Node, and gives what it printed.
 * @param {string} cwd
 * @param {string[]} args
 */
function node(cwd, ...args) {
  // The workspace's own tools stay off PATH, as they are for a newcomer.
  const env = { ...childEnvironment(), PATH: process.env.PATH?.replaceAll(ROOT, scratch) };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8", maxBuffer: 1e8 });
  assert.equal(status, 0, `${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/**
 * @param {string} name
 * @param {string[]} packages
 */
const installInto = (name, packages) => {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }\n');
  node(folder, npmCli, "install", "--no-audit", "--no-fund", ...packages);
  return folder;
};

/** @param {string} folder Where the command is installed. */
const checkMainJob = (folder) => {
  cpSync(join(ROOT, "examples", "hydro.fw"), join(folder, "hydro.fw"));
  /** @param {string[]} flags */
  const solve = (...flags) =>
    JSON.parse(node(folder, npmCli, "exec", "--no", "--", "facetwise", "solve", "hydro.fw", "--json", ...flags));
  const certified = solve("--report", "report.html");
  assert.equal(certified.status, "optimal");
  assert.match(readFileSync(join(folder, "report.html"), "utf8"), /profit/);
  const fixed = solve("--method", "rectangle", "--grid", "3", "--gap", "1e-2", "--solver", "glpk");
  assert.equal(fixed.status, "approximate");
  assert(fixed.trueObjective <= certified.bound && fixed.trueObjective > 0.9 * certified.objective);
};

const project = join(scratch, "libraries");
/** @type {Record<string, () => unknown>} */
const checks = {
  "the command's tarball alone runs the main job"() {
    const folder = installInto("command", [join(release, `facetwise-${manifestOf(ROOT).version}.tgz`)]);
    for (const file of ["LICENSE", "README.md", join("dist", "THIRD-PARTY-NOTICES.txt")])
      assert(existsSync(join(folder, "node_modules", "facetwise", file)), `no ${file}`);
    checkMainJob(folder);
  },
  "an install from a git URL runs the main job"() {
    checkMainJob(installInto("git", [`git+${pathToFileURL(ROOT).href}`]));
  },
  "each library has its licence, its README, and code, types and a source map for each entry"() {
    installInto(
      basename(project),
      tarballs.map((name) => join(release, name)),
    );
    for (const { name, exports } of libraries) {
      const entries = Object.values(exports).flatMap((entry) => [entry.types, entry.default, `${entry.default}.map`]);
      for (const file of ["LICENSE", "README.md", ...entries])
        assert(existsSync(join(project, "node_modules", name, file)), `${name} has no ${file}`);
    }
  },
  "a strict TypeScript project compiles against the libraries, and solves"() {
    cpSync(join(ROOT, "scripts", "consumer"), project, { recursive: true });
    const entries = libraries.flatMap(({ name, exports }) =>
      Object.keys(exports).map((entry) => name + entry.slice(1)),
    );
    const everyEntry = entries.map((entry, k) => `export type * as entry${k} from "${entry}";\n`);
    writeFileSync(join(project, "every-entry.ts"), everyEntry.join(""));
    // Without skipLibCheck, so that our own declarations are checked too.
    const compilerOptions = { strict: true, module: "NodeNext", target: "ES2023", types: [], outDir: "out" };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.ts"] }));
    node(project, toolScript("typescript", "tsc"));
    checkAnswers(JSON.parse(node(project, join("out", "main.js"))));
  },
  async "a bundled page solves a model in Chromium"() {
    const chromium = findChromium();
    if (!chromium) return "Chromium is not on PATH";
    checkAnswers(await solveInPage(project, chromium));
    return undefined;
  },
};

/** @param {{ solver: string, status: string, objective: number }[]} answers What consumer/main.ts prints. */
function checkAnswers(answers) {
  assert.deepEqual(
    answers.map(({ solver, status }) => `${solver} ${status}`),
    ["highs optimal", "glpk optimal"],
  );
  for (const { objective } of answers) assert(Math.abs(objective - 50) < 0.01, `the area is 50, not ${objective}`);
}

const count = { passed: 0, failed: 0, skipped: 0 };
for (const [name, check] of Object.entries(checks)) {
  try {
    const reasonToSkip = await check();
    count[reasonToSkip ? "skipped" : "passed"]++;
    console.log(reasonToSkip ? `skip  ${name}: ${reasonToSkip}` : `ok    ${name}`);
  } catch (error) {
    count.failed++;
    console.log(`FAIL  ${name}\n${error instanceof Error ? error.message : error}`);
  }
}
console.log(`${count.passed} passed, ${count.failed} failed${count.skipped > 0 ? `, ${count.skipped} skipped` : ""}`);
process.exitCode = count.failed > 0 ? 1 : 0;
