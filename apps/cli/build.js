// Bundles the command into dist/: facetwise.cjs, the worker, and the code and script that only a report needs.
import { rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { COMPACT_NODE_BUNDLE, NODE_MODULE_BUNDLE, bundleCachedWorker } from "@facetwise/host/bundle";
import { thirdPartyNotices } from "@facetwise/host/notices";
import { build } from "esbuild";

const here = dirname(fileURLToPath(import.meta.url));
const outdir = join(here, "dist");

rmSync(outdir, { recursive: true, force: true });
const [worker, ...others] = await Promise.all([
  bundleCachedWorker(outdir),
  // CommonJS, since starting Node's loader of ES modules would take as long as all the rest of --help.
  build({
    ...COMPACT_NODE_BUNDLE,
    entryPoints: [join(here, "src", "main.ts")],
    outfile: join(outdir, "facetwise.cjs"),
    external: ["./pictures.js"],
    define: { "import.meta.url": "scriptUrl" },
    banner: { js: '"use strict"; const scriptUrl = require("node:url").pathToFileURL(__filename).href;' },
  }),
  build({ ...NODE_MODULE_BUNDLE, entryPoints: [join(here, "src", "pictures.ts")], outdir, splitting: false }),
  build({
    entryPoints: [join(here, "src", "report-page.ts")],
    outdir,
    bundle: true,
    format: "iife",
    conditions: ["@facetwise/source", "module"],
    minify: true,
    metafile: true,
  }),
]);
writeFileSync(
  join(outdir, "THIRD-PARTY-NOTICES.txt"),
  thirdPartyNotices([worker, ...others.map(({ metafile }) => metafile)]),
);
