// Takes a picture of every view of release/facetwise.vsix, in a dark and a light theme, wide and narrow.
// usage: node screenshots.js FOLDER
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { findProgram, installCodeServer } from "./code-server.js";
import { FILES } from "./files.js";
import { startSession, trustWorkspace } from "./session.js";
import { untilText } from "./workbench.js";

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Name a folder for the pictures.");
const THEMES = { dark: "Dark Modern", light: "Light Modern" };
const WIDTHS = { wide: 1500, narrow: 760 };

const { code, close } = await startSession({
  entry: installCodeServer(findProgram("rg")),
  browserPath: findProgram("chromium", "chromium-browser", "google-chrome"),
  vsix: fileURLToPath(new URL("../../../release/facetwise.vsix", import.meta.url)),
  files: {
    "hydro.fw": readFileSync(new URL("../../../examples/hydro.fw", import.meta.url)),
    "clash.fw": FILES["clash.fw"],
    "split.fw": FILES["split.fw"],
  },
  workspaceName: "plant",
  settings: {
    "breadcrumbs.enabled": false,
    "editor.fontSize": 13,
    "editor.lineNumbers": "off",
    "editor.glyphMargin": false,
    "editor.occurrencesHighlight": "off",
    "window.autoDetectColorScheme": true,
    "workbench.preferredDarkColorTheme": `Default ${THEMES.dark}`,
    "workbench.preferredLightColorTheme": `Default ${THEMES.light}`,
    "workbench.activityBar.location": "hidden",
    "facetwise.compareGrids": [3, 5],
  },
});

async function shoot(name) {
  for (const colorScheme of Object.keys(THEMES)) {
    await code.page.emulateMedia({ colorScheme });
    await code.panel.locator(`body.vscode-${colorScheme}`).waitFor();
    for (const [size, width] of Object.entries(WIDTHS)) {
      await code.page.setViewportSize({ width, height: 860 });
      await code.page.mouse.move(0, 0);
      // Nothing tells when the workbench and the charts have all been laid out again.
      await code.page.waitForTimeout(2000);
      await code.page.locator(".part.editor").screenshot({ path: join(folder, `${name}-${colorScheme}-${size}.png`) });
    }
  }
  await code.page.setViewportSize({ width: WIDTHS.wide, height: 860 });
}

try {
  await trustWorkspace(code);
  await code.command("View: Toggle Primary Side Bar Visibility");
  await code.open("hydro.fw");
  await code.clickLens("Preview");
  await untilText(code.figure("Proven bound"), /^\d/);
  await shoot("preview");
  await code.replace(14, 5, 0, "* ");
  await code.panel.locator(".notice").waitFor();
  await shoot("broken");
  await code.command("File: Revert File");
  await code.panel.locator(".notice").waitFor({ state: "hidden" });
  await code.command("Facetwise: Solve");
  await code.button("Save CSV").waitFor();
  await shoot("results");
  await code.panel.getByText("Course of the solve").scrollIntoViewIfNeeded();
  await shoot("results-end");
  await code.command("Facetwise: Compare Methods");
  await code.button("Compare again").waitFor();
  await shoot("comparison");
  await code.reset();
  await code.open("clash.fw");
  await code.clickLens("Solve");
  await code.button("Solve again").waitFor();
  await shoot("conflict");
  await code.reset();
  await code.open("split.fw");
  await code.clickLens("Solve");
  await untilText(code.figure("Best solution"), /^\d/);
  await shoot("progress");
} finally {
  await close();
}
