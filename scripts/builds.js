import { rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, TO_STDERR, filesUnder, foldersIn, install, manifestOf, run, runTool, unlessDone } from "./workspace.js";

export const COMMAND = join(ROOT, manifestOf(ROOT).bin.facetwise);

/** Bundles the command from the sources, if any of them has changed. */
export function buildCommand() {
  const inputs = [...filesUnder("packages", join("apps", "cli"), join("apps", "host")), "pnpm-lock.yaml"].map(
    (file) => {
      const { size, mtimeMs } = statSync(join(ROOT, file));
      return `${file} ${size} ${mtimeMs}`;
    },
  );
  unlessDone(join(dirname(COMMAND), ".sources"), inputs.join("\n"), () =>
    run(process.execPath, [join("apps", "cli", "build.js")], TO_STDERR),
  );
}

/**
 * Installs, and then builds the libraries and the apps. turbo restores from its cache whatever has not changed.
 * @param {string[]} [turboFlags]
 */
export function buildWorkspace(turboFlags = []) {
  install();
  // tsc would leave the output of a deleted source behind, and it would be packed.
  for (const folder of foldersIn("packages")) rmSync(join(folder, "dist"), { recursive: true, force: true });
  runTool("turbo", ["run", "build", "--output-logs=errors-only", "--concurrency=100%", ...turboFlags], TO_STDERR);
}
