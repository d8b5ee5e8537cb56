// The esbuild recipes that the command and the editor extension share.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = dirname(fileURLToPath(import.meta.url));

/** Bundles our packages from their sources, for Node. @satisfies {import("esbuild").BuildOptions} */
export const NODE_BUNDLE = {
  bundle: true,
  platform: "node",
  target: "node20",
  conditions: ["@facetwise/source", "module"],
  mainFields: ["module", "main"],
  metafile: true,
  logLevel: "warning",
};

/** Less text for Node to parse, with the names kept for stack traces. @satisfies {import("esbuild").BuildOptions} */
export const COMPACT_NODE_BUNDLE = { ...NODE_BUNDLE, minifyWhitespace: true, minifySyntax: true };

/** ES modules in one flat folder, split at each `import()`. @satisfies {import("esbuild").BuildOptions} */
export const NODE_MODULE_BUNDLE = {
  ...COMPACT_NODE_BUNDLE,
  format: "esm",
  splitting: true,
  // CommonJS libraries inside an ES module still call `require` for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
};

/**
 * Finds a file of a library that one of our packages depends on.
 * @param {string} ourPackage
 * @param {string} specifier
 */
function resolveFrom(ourPackage, specifier) {
  return createRequire(join(here, "..", "..", "packages", ourPackage, "package.json")).resolve(specifier);
}

/**
 * A bundle looks for each solver's WebAssembly in its own folder.
 * @param {string} outdir
 */
export function copySolverWasm(outdir) {
  mkdirSync(outdir, { recursive: true });
  copyFileSync(resolveFrom("solver-highs", "highs/runtime"), join(outdir, "highs.wasm"));
  copyFileSync(join(dirname(resolveFrom("solver-glpk", "glpk.js/node")), "glpk.wasm"), join(outdir, "glpk.wasm"));
}

/**
 * Writes `worker.mjs` for `runJob` into a folder, with the parts that it loads on demand and both solvers' WebAssembly.
 * @param {string} outdir
 * @returns {Promise<import("esbuild").Metafile>} What went into the bundle, for `thirdPartyNotices`.
 */
export async function bundleWorker(outdir) {
  copySolverWasm(outdir);
  const { metafile } = await build({
    ...NODE_MODULE_BUNDLE,
    entryPoints: { worker: join(here, "src", "worker", "main.ts") },
    outdir,
    outExtension: { ".js": ".mjs" },
  });
  return metafile;
}

/**
 * Like `bundleWorker`, but writes `worker.cjs`, with all its code in one script and that script's bytecode for this Node.
 * @param {string} outdir
 * @returns {Promise<import("esbuild").Metafile>}
 */
export async function bundleCachedWorker(outdir) {
  copySolverWasm(outdir);
  const script = join(outdir, "jobs.js");
  const entry = (/** @type {string} */ name) => [join(here, "src", "worker", name)];
  const [{ metafile }, { outputFiles }] = await Promise.all([
    build({
      ...COMPACT_NODE_BUNDLE,
      entryPoints: entry("main.ts"),
      outfile: script,
      // A script has neither `import()` nor `import.meta`.
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "scriptUrl" },
      banner: { js: '(function (require, scriptUrl) { "use strict";' },
      footer: { js: "})" },
    }),
    build({ ...NODE_BUNDLE, entryPoints: entry("write-cache.ts"), write: false }),
    build({ ...NODE_BUNDLE, entryPoints: entry("cached-main.ts"), outfile: join(outdir, "worker.cjs") }),
  ]);
  execFileSync(process.execPath, ["-", script], { input: outputFiles[0].text, stdio: ["pipe", 2, 2] });
  return metafile;
}
