import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { Uri, ViewColumn, type WebviewPanel, window } from "vscode";
import type { Action, PageMessage, PageState, PreviewSettings } from "../webview/messages.js";
import { reveal } from "./documents.js";
import { showFailure } from "./messages.js";

export interface PanelAction extends Action {
  readonly run: () => unknown;
}

type PanelState = Omit<PageState, "actions"> & { readonly actions: readonly PanelAction[] };

export const BLANK: Omit<PanelState, "title" | "subtitle"> = {
  busy: null,
  notice: null,
  actions: [],
  controls: null,
  picture: null,
};

/**
 * The page holds no text of a model: all of that comes in messages, and is set as text. Its script and style stand in
 * it, since the editor's web build can fail to serve a file while a walkthrough is open, which leaves the panel blank.
 */
function pageHtml(folder: Uri): string {
  const read = (name: string): string => readFileSync(Uri.joinPath(folder, name).fsPath, "utf8");
  const script = read("page.js").replace(/<(?=\/script|!--)/gi, "\\x3C");
  const nonce = randomUUID();
  const policy = `default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<style nonce="${nonce}">${read("page.css")}</style>
</head>
<body><script nonce="${nonce}">${script}
//# sourceURL=facetwise/webview/page.js
</script></body>
</html>`;
}

/** A webview beside the editor, and the state that its page draws. */
export class Panel {
  readonly webviewPanel: WebviewPanel;
  readonly #closing = new AbortController();
  #state: PanelState = { ...BLANK, title: "", subtitle: "" };
  #isReady = false;
  /** The model that the places in the page belong to. */
  model: Uri | undefined;
  onSettings: ((settings: PreviewSettings) => void) | undefined;

  constructor(extensionUri: Uri, kind: string, title: string, viewColumn: ViewColumn) {
    const folder = Uri.joinPath(extensionUri, "webview");
    const panel = (this.webviewPanel = window.createWebviewPanel(
      `facetwise.${kind}`,
      title,
      { viewColumn, preserveFocus: true },
      // A hidden page is kept, and with it the camera and the order of the tables.
      { enableScripts: true, enableForms: false, retainContextWhenHidden: true, localResourceRoots: [] },
    ));
    panel.iconPath = Uri.joinPath(extensionUri, "images", "file.svg");
    panel.webview.html = pageHtml(folder);
    panel.webview.onDidReceiveMessage((message: PageMessage) => this.#receive(message).catch(showFailure));
    panel.onDidDispose(() => this.#closing.abort());
  }

  /** Aborts when the panel is closed. */
  get closed(): AbortSignal {
    return this.#closing.signal;
  }

  show(changes: Partial<PanelState>): void {
    this.#state = { ...this.#state, ...changes };
    if (this.#isReady && !this.closed.aborted) void this.webviewPanel.webview.postMessage(changes);
  }

  async #receive(message: PageMessage): Promise<void> {
    if (message.kind === "ready") {
      this.#isReady = true;
      this.show(this.#state);
    } else if (message.kind === "action") await this.#state.actions.find(({ id }) => id === message.id)?.run();
    else if (message.kind === "settings") this.onSettings?.(message.settings);
    else if (this.model) await reveal(message.place, this.model);
  }
}

/** Keeps one panel of each kind for each model, and all of them in one editor group. */
export class Panels {
  readonly #extensionUri: Uri;
  readonly #open = new Map<string, Panel>();

  constructor(extensionUri: Uri) {
    this.#extensionUri = extensionUri;
  }

  /** Brings a panel to the front, and leaves the focus where it is. */
  open(kind: string, title: string, model?: Uri): Panel {
    const key = `${kind} ${model}`;
    const existing = this.#open.get(key);
    if (existing) {
      existing.webviewPanel.reveal(undefined, true);
      return existing;
    }
    const editorColumn = window.activeTextEditor?.viewColumn;
    const columns = [...this.#open.values()].map(({ webviewPanel }) => webviewPanel.viewColumn);
    const column = columns.find((taken) => taken !== undefined && taken !== editorColumn) ?? ViewColumn.Beside;
    const panel = new Panel(this.#extensionUri, kind, title, column);
    panel.model = model;
    panel.closed.addEventListener("abort", () => this.#open.delete(key));
    this.#open.set(key, panel);
    return panel;
  }

  dispose(): void {
    for (const { webviewPanel } of [...this.#open.values()]) webviewPanel.dispose();
  }
}
