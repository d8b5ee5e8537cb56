// One VS Code with the packed extension, on a workspace of its own, in one browser.
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { chromium } from "playwright-core";
import { startCodeServer } from "./code-server.js";
import { PATIENCE_MS, Workbench } from "./workbench.js";

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.editor.enablePreview": false,
  "workbench.editor.languageDetection": false,
  "workbench.reduceMotion": "on",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "window.commandCenter": false,
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off" },
  "files.autoSave": "off",
  "files.hotExit": "off",
  "git.enabled": false,
  "extensions.ignoreRecommendations": true,
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
  "remote.autoForwardPorts": false,
  "chat.commandCenter.enabled": false,
};

/** `files` maps paths from the workspace to their text. The workspace starts out untrusted. */
export async function startSession({ entry, browserPath, vsix, files, settings, workspaceName = "modèles d'été" }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "facetwise-editor-")));
  const workspace = join(folder, workspaceName);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(workspace, name)), { recursive: true });
    writeFileSync(join(workspace, name), text);
  }
  let server, browser;
  const close = async () => {
    await browser?.close();
    server?.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    server = await startCodeServer({ entry, folder, vsix, settings: { ...SETTINGS, ...settings } });
    browser = await chromium.launch({
      executablePath: browserPath,
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-quic"],
    });
    const page = await browser.newPage({ viewport: { width: 1500, height: 900 }, locale: "en-US" });
    page.setDefaultTimeout(PATIENCE_MS);
    /** What the extension's own pages were refused by their policy, or threw. */
    const pageFaults = [];
    page.on("console", (message) => {
      if (message.type() === "error" && /\/webview\/page\.js/.test(message.location().url))
        pageFaults.push(message.text());
    });
    page.on("pageerror", ({ stack = "" }) => /\/webview\/page\.js/.test(stack) && pageFaults.push(stack));
    await page.goto(`${server.url}/?folder=${encodeURIComponent(workspace)}`);
    await page.locator(".explorer-folders-view").getByRole("treeitem").first().waitFor();
    const installed = readdirSync(join(folder, "extensions")).find((name) => name.startsWith("facetwise.facetwise-"));
    return {
      code: new Workbench(page),
      workspace,
      extension: join(folder, "extensions", installed),
      pageFaults,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

export async function trustWorkspace(code) {
  const badge = code.statusBar.getByText("Restricted Mode");
  if (!(await badge.isVisible())) return;
  await badge.click();
  await code.page
    .locator(".workspace-trust-editor")
    .getByRole("button", { name: /^Trust\b/ })
    .first()
    .click();
  await badge.waitFor({ state: "hidden" });
  await code.reset();
}
