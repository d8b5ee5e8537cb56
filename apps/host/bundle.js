// The esbuild recipes that the command and the editor extension share.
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

/** ES modules in one flat folder, split at each `import()`. @satisfies {import("esbuild").BuildOptions} */
export const NODE_MODULE_BUNDLE = {
  ...NODE_BUNDLE,
  format: "esm",
  splitting: true,
  minifyWhitespace: true,
  minifySyntax: true,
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
