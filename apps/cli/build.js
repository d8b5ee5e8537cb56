// Bundles the command into dist/: facetwise.js, the worker, and the code and script that only a report needs.
import { rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { NODE_MODULE_BUNDLE, bundleWorker } from "@facetwise/host/bundle";
import { thirdPartyNotices } from "@facetwise/host/notices";
import { build } from "esbuild";

const here = dirname(fileURLToPath(import.meta.url));
const outdir = join(here, "dist");

rmSync(outdir, { recursive: true, force: true });
const [worker, command, page] = await Promise.all([
  bundleWorker(outdir),
  // Split into chunks, the command would load all of core for the few names that it needs.
  build({
    ...NODE_MODULE_BUNDLE,
    entryPoints: { facetwise: join(here, "src", "main.ts"), pictures: join(here, "src", "pictures.ts") },
    outdir,
    splitting: false,
    external: ["./pictures.js"],
  }),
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
writeFileSync(join(outdir, "THIRD-PARTY-NOTICES.txt"), thirdPartyNotices([worker, command.metafile, page.metafile]));
