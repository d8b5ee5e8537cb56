// npm run lint: ESLint and Prettier on all code, and strict tsc on all source. Each runs even if another fails.
import { spawnSync } from "node:child_process";
import { basename } from "node:path";
import { ROOT, filesUnder, install, toolScript } from "./workspace.js";

install();
const tsc = toolScript("typescript", "tsc");
const projects = filesUnder("packages", "apps", "examples", "scripts").filter((file) =>
  /^tsconfig.*\.json$/.test(basename(file)),
);
const checks = [
  { name: "eslint", args: [toolScript("eslint"), "--max-warnings=0", "."] },
  { name: "prettier", args: [toolScript("prettier"), "--check", "--log-level=warn", "."] },
  ...projects.map((project) => ({
    name: `tsc ${project}`,
    args: [tsc, "-p", project, "--noEmit", "--customConditions", "@facetwise/source"],
  })),
];
for (const { name, args } of checks) {
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" });
  console.log(`${status === 0 ? "ok  " : "FAIL"}  ${name}`);
  if (status !== 0) process.exitCode = 1;
}
