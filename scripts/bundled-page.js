// Bundles scripts/consumer for a browser, against installed libraries, and runs it in Chromium.
import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";

export function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
  const folders = (process.env.PATH ?? "").split(delimiter);
  return (
    process.env.FACETWISE_CHROMIUM ??
    folders.flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync)
  );
}

/**
 * Gives the JSON value that the page logs.
 * @param {string} project
 * @param {string} executablePath
 */
export async function solveInPage(project, executablePath) {
  const site = join(project, "site");
  // The loader in `highs` mentions Node's modules, in a branch that a browser never takes.
  await build({
    entryPoints: [join(project, "main.ts")],
    outdir: site,
    bundle: true,
    format: "esm",
    external: ["node:*"],
  });
  copyFileSync(join(project, "node_modules", "highs", "build", "highs.wasm"), join(site, "highs.wasm"));
  copyFileSync(join(project, "node_modules", "glpk.js", "dist", "glpk.wasm"), join(site, "glpk.wasm"));
  writeFileSync(join(site, "index.html"), '<!doctype html><script type="module" src="main.js"></script>');

  // Every request is answered from the folder, and no name resolves, so nothing reaches a network.
  const args = ["--host-resolver-rules=MAP * ~NOTFOUND", "--disable-quic", "--disable-background-networking"];
  const browser = await chromium.launch({ executablePath, args });
  try {
    const page = await browser.newPage();
    await page.route("**/*", (route) => {
      const path = join(site, new URL(route.request().url()).pathname);
      return existsSync(path) ? route.fulfill({ path }) : route.fulfill({ status: 404 });
    });
    const logged = page.waitForEvent("console", { predicate: (message) => message.type() === "log", timeout: 60_000 });
    const crashed = new Promise((_, reject) => page.on("pageerror", reject));
    const [message] = await Promise.race([Promise.all([logged, page.goto("http://localhost/index.html")]), crashed]);
    return JSON.parse(message.text());
  } finally {
    await browser.close();
  }
}
