// Packs dist/, which build.js fills with the whole extension, into release/facetwise.vsix.
import { createVSIX } from "@vscode/vsce";
import { mkdirSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";

const vsix = fileURLToPath(new URL("../../release/facetwise.vsix", import.meta.url));
const draft = `${vsix}.${process.pid}.part`;

await import("./build.js");
mkdirSync(dirname(vsix), { recursive: true });
try {
  await createVSIX({
    cwd: fileURLToPath(new URL("dist", import.meta.url)),
    packagePath: draft,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  renameSync(draft, vsix);
} finally {
  rmSync(draft, { force: true });
}
console.log("Wrote release/facetwise.vsix");
