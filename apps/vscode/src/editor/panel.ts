import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { Uri, ViewColumn, type WebviewPanel, window } from "vscode";
import type { Action, PageMessage, PageState, PreviewSettings, TableFields } from "../webview/messages.js";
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
  table: null,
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

const PAGE_OPTIONS = { enableScripts: true, enableForms: false, localResourceRoots: [] };

/** A webview beside the editor, and the state that its page draws. */
export class Panel {
  readonly webviewPanel: WebviewPanel;
  readonly #closing = new AbortController();
  #state: PanelState = { ...BLANK, title: "", subtitle: "" };
  /** The editor does not promise to deliver to a hidden page. So changes wait here until it is in sight. */
  #unsent: Partial<PanelState> | null = null;
  #isReady = false;
  /** The model that the places in the page belong to. */
  model: Uri | undefined;
  onSettings: ((settings: PreviewSettings) => void) | undefined;
  onTable: ((fields: TableFields) => void) | undefined;

  constructor(extensionUri: Uri, panel: WebviewPanel) {
    this.webviewPanel = panel;
    panel.iconPath = Uri.joinPath(extensionUri, "images", "file.svg");
    panel.webview.html = pageHtml(Uri.joinPath(extensionUri, "webview"));
    panel.webview.onDidReceiveMessage((message: PageMessage) => this.#receive(message).catch(showFailure));
    panel.onDidChangeViewState(() => this.#send());
    panel.onDidDispose(() => this.#closing.abort());
  }

  /** Aborts when the panel is closed. */
  get closed(): AbortSignal {
    return this.#closing.signal;
  }

  show(changes: Partial<PanelState>): void {
    this.#state = { ...this.#state, ...changes };
    this.#unsent = { ...this.#unsent, ...changes };
    this.#send();
  }

  #send(): void {
    if (!this.#unsent || !this.#isReady || this.closed.aborted || !this.webviewPanel.visible) return;
    void this.webviewPanel.webview.postMessage(this.#unsent);
    this.#unsent = null;
  }

  async #receive(message: PageMessage): Promise<void> {
    if (message.kind === "ready") {
      // Also after the page has been loaded anew, as on a move to another window.
      this.#isReady = true;
      this.show(this.#state);
    } else if (message.kind === "action") await this.#state.actions.find(({ id }) => id === message.id)?.run();
    else if (message.kind === "settings") this.onSettings?.(message.settings);
    else if (message.kind === "table") this.onTable?.(message.fields);
    else if (this.model) await reveal(message.place, this.model);
  }
}

const keyOf = (kind: string, model?: Uri): string => `${kind} ${model}`;

/** Keeps one panel of each kind for each model, and all of them in one editor group. */
export class Panels {
  readonly #extensionUri: Uri;
  readonly #open = new Map<string, Panel>();

  constructor(extensionUri: Uri) {
    this.#extensionUri = extensionUri;
  }

  /** Brings a panel to the front, and leaves the focus where it is. */
  open(kind: string, title: string, model?: Uri): Panel {
    const existing = this.#open.get(keyOf(kind, model));
    if (existing) {
      existing.webviewPanel.reveal(undefined, true);
      return existing;
    }
    const editorColumn = window.activeTextEditor?.viewColumn;
    const columns = [...this.#open.values()].map(({ webviewPanel }) => webviewPanel.viewColumn);
    const viewColumn = columns.find((taken) => taken !== undefined && taken !== editorColumn) ?? ViewColumn.Beside;
    const webviewPanel = window.createWebviewPanel(
      `facetwise.${kind}`,
      title,
      { viewColumn, preserveFocus: true },
      // A hidden page is kept, and with it the camera and the order of the tables.
      { ...PAGE_OPTIONS, retainContextWhenHidden: true },
    );
    return this.#keep(kind, webviewPanel, model);
  }

  /** Takes over a panel that the editor has restored. It does so only on first sight, when there may be a newer one. */
  adopt(kind: string, webviewPanel: WebviewPanel): Panel | undefined {
    if (this.#open.has(keyOf(kind))) return void webviewPanel.dispose();
    webviewPanel.webview.options = PAGE_OPTIONS;
    return this.#keep(kind, webviewPanel);
  }

  #keep(kind: string, webviewPanel: WebviewPanel, model?: Uri): Panel {
    const [key, panel] = [keyOf(kind, model), new Panel(this.#extensionUri, webviewPanel)];
    panel.model = model;
    panel.closed.addEventListener("abort", () => this.#open.delete(key));
    this.#open.set(key, panel);
    return panel;
  }

  dispose(): void {
    for (const { webviewPanel } of [...this.#open.values()]) webviewPanel.dispose();
  }
}
