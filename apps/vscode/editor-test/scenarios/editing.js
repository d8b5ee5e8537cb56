import { textOf, until, untilText } from "../workbench.js";
import { untilErrors } from "./steps.js";

/** A hover shows what is known when it opens, so it is opened until the check has ended. */
function untilHover(code, pattern) {
  const read = async () => {
    await code.page.keyboard.press("Escape");
    await code.command("Show or Focus Hover");
    const hover = code.page.locator(".monaco-hover:visible");
    await hover
      .first()
      .waitFor({ timeout: 5000 })
      .catch(() => {});
    await until(
      "the hover to load",
      () => textOf(hover),
      (text) => !text.includes("Loading"),
    );
    return textOf(hover);
  };
  return until(`${pattern} in a hover`, read, (text) => pattern.test(text));
}

export const editing = {
  async "errors appear, several at once, and clear"({ code }) {
    await code.open("aire clôturée.fw");
    await code.replace(7, 17, 1, "p");
    await code.replace(6, 24, 1, "q");
    await untilErrors(code, 2);
    await code.editor.locator(".squiggly-error").first().waitFor();
    await code.replace(7, 17, 1, "x");
    await code.replace(6, 24, 1, "y");
    await untilErrors(code, 0);
  },

  async "a mistake in an unsaved data file is marked there"({ code }) {
    await code.open("ship.fw");
    await code.open("large.dat");
    await code.replace(2, 21, 1, "7");
    await code.editor.locator(".squiggly-error").first().waitFor();
    await code.replace(2, 21, 1, "2");
    await untilErrors(code, 0);
  },

  async "hover, completion, definition and rename work"({ code }) {
    await code.open("aire clôturée.fw");
    await code.goTo(7, 17);
    await untilHover(code, /Derived bounds \[0, 8\]/);
    await code.goTo(6, 17);
    await untilHover(code, /128 pieces[^]*largest 0\.187/);
    await code.goTo(6, 18);
    await code.page.keyboard.press("F12");
    await untilText(code.statusBar, /Ln 1, Col 10\b/);
    await code.page.keyboard.press("F2");
    await code.page.locator(".rename-box input:focus").fill("surface");
    await code.page.keyboard.press("Enter");
    await untilText(code.lines, /size: surface\(x, y\)/);
    await code.replace(7, 13, 0, "sur");
    await code.page.keyboard.press("Control+Space");
    await untilText(code.page.locator(".suggest-widget .monaco-list-row"), /surface/);
  },

  async "an endless model blocks neither the editor nor the next check"({ code }) {
    await code.open("endless.fw");
    await code.untilLens("Solve");
    await code.replace(1, 16, 0, "missing + ");
    await untilErrors(code, 1);
  },
};
