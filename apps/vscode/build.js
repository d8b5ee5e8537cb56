// Fills dist/ with the whole extension, as it is installed.
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { NODE_BUNDLE, bundleWorker } from "@facetwise/host/bundle";
import { thirdPartyNotices } from "@facetwise/host/notices";
import { build } from "esbuild";

const here = dirname(fileURLToPath(import.meta.url));
const [dist, examples] = [join(here, "dist"), join(here, "..", "..", "examples")];
const read = (name) => readFileSync(join(here, name), "utf8");
const BROWSER_BUNDLE = { bundle: true, conditions: NODE_BUNDLE.conditions, minify: true, metafile: true };

async function stylesheetOfView() {
  const stdin = { contents: 'export { STYLESHEET } from "@facetwise/view/data";', resolveDir: here };
  const { outputFiles } = await build({ ...BROWSER_BUNDLE, stdin, format: "esm", write: false });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).STYLESHEET;
}

rmSync(dist, { recursive: true, force: true });
mkdirSync(join(dist, "examples"), { recursive: true });
const [worker, node, browser, stylesheet] = await Promise.all([
  bundleWorker(join(dist, "worker")),
  build({
    ...NODE_BUNDLE,
    entryPoints: {
      extension: join(here, "src", "extension.ts"),
      server: join(here, "src", "server", "main.ts"),
      analyst: join(here, "src", "analysis", "worker.ts"),
    },
    outdir: dist,
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    external: ["vscode"],
    minifyWhitespace: true,
    minifySyntax: true,
  }),
  build({
    ...BROWSER_BUNDLE,
    entryPoints: {
      "webview/page": join(here, "src", "webview", "main.ts"),
      "report-page": join(here, "src", "webview", "report-page.ts"),
    },
    outdir: dist,
    format: "iife",
  }),
  stylesheetOfView(),
]);
writeFileSync(join(dist, "webview", "page.css"), `${stylesheet}\n${read("src/webview/page.css")}`);
writeFileSync(join(dist, "THIRD-PARTY-NOTICES.txt"), thirdPartyNotices([worker, node.metafile, browser.metafile]));

cpSync(join(here, "static"), dist, { recursive: true });
cpSync(join(here, "LICENSE"), join(dist, "LICENSE"));
for (const name of readdirSync(examples).filter((file) => /\.(fw|csv)$/.test(file))) {
  cpSync(join(examples, name), join(dist, "examples", name));
}

// VS Code's page for an installed extension shows no image from a relative path, but does show one that is inlined.
const inlined = (_, path) => `](data:image/png;base64,${readFileSync(join(here, path), "base64")})`;
writeFileSync(join(dist, "README.md"), read("README.md").replace(/\]\(([^)]+\.png)\)/g, inlined));

// The workspace knows this package as facetwise-vscode, since the command has the plain name.
const { version, description, license } = JSON.parse(read("package.json"));
const manifest = { ...JSON.parse(read("manifest.json")), version, description, license, files: ["**"] };
writeFileSync(join(dist, "package.json"), JSON.stringify(manifest, null, 2));
