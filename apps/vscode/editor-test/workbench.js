// Drives VS Code in a browser, as a user would. Every wait is for a condition, and none is for a time.
import { setTimeout as pause } from "node:timers/promises";

export const PATIENCE_MS = 120_000;

/** Polls until `read` gives something that `isRight` accepts, and returns that. */
export async function until(what, read, isRight = Boolean) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const value = await read();
    if (isRight(value)) return value;
    if (Date.now() > deadline) throw new Error(`waited in vain for ${what}; last saw ${JSON.stringify(value)}`);
    await pause(100);
  }
}

/** The text of all that a locator finds, with plain spaces. */
export async function textOf(locator) {
  const texts = await locator.allInnerTexts().catch(() => []);
  return texts
    .join("\n")
    .replace(/[\u00a0\u200a]/g, " ")
    .replace(/[\u200b\u200c]/g, "");
}

export function untilText(locator, pattern) {
  return until(
    `${pattern} in ${locator}`,
    () => textOf(locator),
    (text) => pattern.test(text),
  );
}

const succeeds = (promise) =>
  promise.then(
    () => true,
    () => false,
  );

export class Workbench {
  constructor(page) {
    this.page = page;
    this.input = page.locator(".quick-input-widget:visible .quick-input-box input");
    this.statusBar = page.locator(".part.statusbar");
    this.notifications = page.locator(".notifications-toasts .notification-list-item-message");
    this.tabs = page.locator(".part.editor .tab");
    this.editor = page.locator(".editor-group-container .monaco-editor[data-uri]").first();
    this.lines = this.editor.locator(".view-lines").first();
    /** The page of the panel that is in sight. */
    this.panel = page
      .frameLocator('iframe.webview.ready[src*="extensionId=facetwise"]:visible')
      .frameLocator("#active-frame");
  }

  /** Opens the palette. A key that is pressed while the focus is moving may be lost, so it is pressed until it works. */
  async #openPalette(text) {
    await until("the palette", async () => {
      if (!(await this.input.isVisible())) await this.page.keyboard.press("F1");
      return succeeds(this.input.fill(text, { timeout: 2000 }));
    });
  }

  #row(label) {
    const name = this.page.locator(".label-name").getByText(label, { exact: typeof label === "string" });
    return this.page.locator(".quick-input-widget:visible .monaco-list-row").filter({ has: name }).first();
  }

  /** The palette closes when something else takes the focus, as an editor that has just loaded does. */
  async #choose(text, label) {
    await until(`${label} in the palette`, async () => {
      await this.#openPalette(text);
      const row = this.#row(label);
      return (await succeeds(row.waitFor({ timeout: 5000 }))) && succeeds(row.click({ timeout: PATIENCE_MS / 4 }));
    });
  }

  command(title) {
    return this.#choose(`>${title}`, title);
  }

  /** Chooses from a list that a command has opened. */
  pick(label) {
    return this.#row(label).click();
  }

  explorerItem(name) {
    return this.page.locator(".explorer-folders-view").getByRole("treeitem", { name, exact: true });
  }

  async open(name) {
    await this.#choose(name, name);
    await this.page.locator(".editor-group-container.active .tab.active", { hasText: name }).waitFor();
    await this.page.locator(".editor-group-container.active .monaco-editor.focused").waitFor();
  }

  #focusEditor() {
    return this.tabs.first().locator("xpath=ancestor::*[@role='tablist']").locator(".tab.active").click();
  }

  /** Puts the cursor in the first group's editor, and waits until it is there. */
  async goTo(line, column = 1) {
    await this.#focusEditor();
    await this.#choose(`:${line}:${column}`, /^Go to line/);
    await untilText(this.statusBar, new RegExp(`Ln ${line}, Col ${column}\\b`));
    await this.page.locator(".monaco-editor.focused").waitFor();
  }

  /** Replaces `length` characters at a place. */
  async replace(line, column, length, text) {
    await this.goTo(line, column);
    for (let k = 0; k < length; k++) await this.page.keyboard.press("Shift+ArrowRight");
    await (text === "" ? this.page.keyboard.press("Delete") : this.page.keyboard.insertText(text));
  }

  /**
   * Waits for a lens. VS Code drops its pending request for lenses when the editor loses the focus, and asks again
   * only when the focus is back. So while the lens is missing, the editor is given the focus.
   */
  async untilLens(title) {
    const lens = this.editor.locator(".codelens-decoration a", { hasText: title }).first();
    const unfocused = this.editor.and(this.page.locator(":not(.focused)"));
    await until(`the lens "${title}"`, async () => {
      if (await lens.isVisible()) return true;
      if (await unfocused.isVisible()) await this.#focusEditor();
      return false;
    });
    return lens;
  }

  async clickLens(title) {
    await (await this.untilLens(title)).click();
  }

  /** Answers the dialog that asks where to save with the path that it offers. */
  async acceptSave(ending) {
    await until(
      `a path that ends in ${ending}`,
      () => this.input.inputValue(),
      (path) => path.endsWith(ending),
    );
    await this.page.locator(".quick-input-widget:visible").getByRole("button", { name: "OK" }).click();
    await this.input.waitFor({ state: "hidden" });
  }

  /** A figure of the panel, such as "Pieces": its value, then its note. */
  figure(label) {
    const term = this.panel.locator("dt", { hasText: new RegExp(`^${label}$`) });
    return term.locator("xpath=following-sibling::dd[1]");
  }

  button(name) {
    return this.panel.getByRole("button", { name, exact: true });
  }

  /** Closes everything, and drops unsaved changes. */
  async reset() {
    await this.page.keyboard.press("Escape");
    for (let count; (count = await this.tabs.count()) > 0;) {
      await this.tabs.last().click();
      await this.command("View: Revert and Close Editor");
      await until(
        "a tab to close",
        () => this.tabs.count(),
        (left) => left < count,
      );
    }
    if ((await this.notifications.count()) > 0) await this.command("Notifications: Clear All Notifications");
  }
}
