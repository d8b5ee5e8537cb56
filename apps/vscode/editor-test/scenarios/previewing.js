import assert from "node:assert/strict";
import { textOf, until, untilText } from "../workbench.js";
import { untilFigure, untilNotice } from "./steps.js";

/** How many different colours the 3-D picture holds. A blank canvas has one. */
function coloursDrawn(code) {
  return code.panel
    .locator("canvas.fw-scene")
    .first()
    .evaluate((scene) => {
      const copy = new OffscreenCanvas(64, 64).getContext("2d");
      copy.drawImage(scene, 0, 0, 64, 64);
      return new Set(new Uint32Array(copy.getImageData(0, 0, 64, 64).data.buffer)).size;
    })
    .catch(() => 0);
}

export const previewing = {
  // The triangles of a·b are out by a quarter of a cell's area at most.
  async "the preview draws, and follows an edit and a control"({ code }) {
    await code.open("aire clôturée.fw");
    await code.clickLens("Preview");
    await untilFigure(code, "Pieces", 128);
    await untilFigure(code, "Largest error", 0.1875);
    await untilText(code.figure("Proven bound"), /^0\.18[78]/);
    await until(
      "a drawn surface",
      () => coloursDrawn(code),
      (count) => count > 20,
    );
    assert.equal(await code.panel.locator(".fw-card").count(), 3);

    await code.replace(1, 44, 0, "2 * ");
    await untilFigure(code, "Largest error", 0.375);
    await code.replace(1, 44, 0, "* ");
    await untilNotice(code, /aire clôturée\.fw:1/);
    await untilFigure(code, "Largest error", 0.375);
    await code.replace(1, 44, 2, "");
    await code.panel.locator(".notice").waitFor({ state: "hidden" });

    await code.panel.getByLabel("Breakpoints on x").fill("5");
    await untilFigure(code, "Pieces", 64);
    await untilFigure(code, "Largest error", 0.75);
    await code.panel.getByLabel("Tolerance").fill("3");
    const isFitted = (text) => parseFloat(text) > 0.8 && parseFloat(text) <= 3;
    await until("a fit to the tolerance", () => textOf(code.figure("Proven bound")), isFitted);
  },

  async "the preview's button writes a statement that can be undone"({ code }) {
    await code.open("aire clôturée.fw");
    await code.command("Facetwise: Preview");
    await untilFigure(code, "Pieces", 128);
    await code.panel.getByLabel("Method", { exact: true }).selectOption("rectangle");
    await untilText(code.panel.locator(".fw-figures"), /rectangle/);
    await code.button("Write to model").click();
    await untilText(code.lines, /approximate area, method rectangle, grid 9x9;/);
    await until("the button to rest", () => code.button("Write to model").isDisabled());
    await code.goTo(1);
    await code.page.keyboard.press("Control+z");
    await until(
      "the statement to go",
      () => textOf(code.lines),
      (text) => !text.includes("approximate"),
    );
  },

  async "the preview shows an undeclared term, and a selected formula"({ code }) {
    await code.open("term.fw");
    await code.goTo(4, 12);
    await code.command("Facetwise: Preview");
    await untilText(code.panel.locator("h1"), /^(u \* w|w \* u)$/);
    await code.goTo(3, 22);
    await untilText(code.panel.locator("h1"), /^exp\(w\)$/);
    await untilFigure(code, "Pieces", 8);
    await code.goTo(3, 16);
    await code.page.keyboard.press("Shift+End");
    await untilText(code.statusBar, /11 selected/);
    await code.command("Facetwise: Preview");
    await untilText(code.panel.locator("h1"), /^u \+ exp\(w\)$/);
    await untilFigure(code, "Pieces", 128);
  },

  async "a table file is previewed from the explorer's menu"({ code }) {
    const item = code.page.getByRole("menuitem", { name: "Facetwise: Preview" });
    await code.explorerItem("pump map.csv").click({ button: "right" });
    // A menu ignores a click that comes just as it opens.
    await item.hover();
    await code.page.keyboard.press("Enter");
    await untilText(code.panel.locator("h1"), /^pump map$/);
    await untilFigure(code, "Pieces", 4);
    await code.panel.getByLabel("Range").fill("A1:C4");
    await code.panel.getByLabel("Columns").fill("head,power");
    await code.panel.getByLabel("Columns").press("Enter");
    await untilFigure(code, "Pieces", 2);
  },

  async "a control keeps the breakpoints that a model gives on one axis, and the preview outlives a reload"({ code }) {
    await code.open("spaced.fw");
    await code.clickLens("Preview");
    await untilFigure(code, "Pieces", 32);
    await code.panel.getByLabel("Method", { exact: true }).selectOption("rectangle");
    await untilFigure(code, "Pieces", 16);
    await Promise.all([code.page.waitForEvent("load"), code.command("Developer: Reload Window")]);
    await untilFigure(code, "Pieces", 32);
  },
};
