// npm run package: writes the extension, and a tarball for each library and for the command, into release/.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildWorkspace } from "./builds.js";
import { ROOT, foldersIn, manifestOf, runTool } from "./workspace.js";

const release = join(ROOT, "release");

buildWorkspace();
rmSync(release, { recursive: true, force: true });
mkdirSync(release);
for (const cwd of [...foldersIn("packages"), ...foldersIn("apps")].filter((folder) => !manifestOf(folder).private))
  runTool("pnpm", ["pack", "--pack-destination", release], { cwd, stdio: ["ignore", "ignore", "inherit"] });
runTool("pnpm", ["run", "package"], { cwd: join(ROOT, "apps", "vscode") });
for (const name of readdirSync(release)) console.log(join("release", name));
