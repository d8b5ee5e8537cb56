import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { type Browser, type BrowserContextOptions, type Page, chromium } from "playwright-core";
import { STYLESHEET } from "../src/data.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

export const chromiumPath =
  process.env.FACETWISE_CHROMIUM ??
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);

/** The pages are local files, and the browser has no business on the network. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND",
];

export async function bundle(entry: string, globalName?: string) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(`../src/${entry}`, import.meta.url))],
    conditions: ["@facetwise/source"],
    bundle: true,
    minify: true,
    write: false,
    globalName,
  });
  return outputFiles[0].text;
}

/** A page like a webview's: only the style and script with its nonce may run. `facetwise` is the package. */
export function strictPage(script: string) {
  const policy = "default-src 'none'; style-src 'nonce-test'; script-src 'nonce-test'";
  return `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}">
<style nonce="test">${STYLESHEET}</style><body class="fw-report"><main></main><script nonce="test">${script}</script>`;
}

export class TestBrowser {
  /** Errors, policy violations and requests for anything but the page itself. */
  readonly complaints: string[] = [];
  readonly #folder = mkdtempSync(join(tmpdir(), "facetwise-view-"));
  #browser?: Browser;
  #page?: Page;

  async open(html: string, options: BrowserContextOptions = {}) {
    this.#browser ??= await chromium.launch({ executablePath: chromiumPath, args: FLAGS });
    await this.#page?.close();
    const page = (this.#page = await this.#browser.newPage({ viewport: { width: 1100, height: 800 }, ...options }));
    const file = join(this.#folder, "page.html");
    const url = pathToFileURL(file).href;
    writeFileSync(file, html);
    page.on("pageerror", (error) => this.complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.complaints.push(message.text()));
    page.on("request", (request) => request.url() !== url && this.complaints.push(`asked for ${request.url()}`));
    await page.goto(url);
    return page;
  }

  async close() {
    await this.#browser?.close();
    rmSync(this.#folder, { recursive: true });
  }
}
