import { type Disposable, Uri, type WebviewPanel, window } from "vscode";
import type { Position as PlainPosition } from "vscode-languageserver";
import { Analyst } from "../analysis/analyst.js";
import { isModel, isSame, isTableFile } from "./documents.js";
import type { Models } from "./models.js";
import type { Panel, Panels } from "./panel.js";
import { type Focus, PreviewSession, cursorOf } from "./preview-session.js";

/** A code lens passes a URI as text and a position. A menu passes a URI. The palette passes nothing. */
async function focusOf(models: Models, target: unknown, position?: unknown): Promise<Focus> {
  const editor = window.activeTextEditor;
  const uri = typeof target === "string" ? Uri.parse(target) : target instanceof Uri ? target : editor?.document.uri;
  const isLens = typeof position === "object" && position !== null && "character" in position;
  if (uri && isTableFile(uri) && (target instanceof Uri || editor?.selection.isEmpty)) return { kind: "table", uri };
  if (editor && !isLens && !editor.selection.isEmpty && isSame(uri, editor.document.uri)) {
    const { document, selection } = editor;
    // One selected word is a name that was double-clicked, and whole statements are no formula.
    if (!isModel(document) || !/^\s*\w*\s*$|:=|;\s*\S/.test(document.getText(selection))) {
      return {
        kind: "selection",
        document,
        span: { start: document.offsetAt(selection.start), end: document.offsetAt(selection.end) },
      };
    }
  }
  const document = await models.find(target);
  if (isLens) return { kind: "cursor", document, position: position as PlainPosition };
  const shown = [editor, ...window.visibleTextEditors].find((candidate) => candidate?.document === document);
  return shown ? cursorOf(shown) : { kind: "cursor", document, position: { line: 0, character: 0 } };
}

/** Opens the one preview, and fills it again when the editor restores it after a restart. */
export class Previews {
  readonly #analystFile: string;
  readonly #models: Models;
  readonly #panels: Panels;
  readonly #serializer: Disposable;
  #session: PreviewSession | undefined;

  constructor(extensionUri: Uri, models: Models, panels: Panels) {
    this.#analystFile = Uri.joinPath(extensionUri, "analyst.cjs").fsPath;
    [this.#models, this.#panels] = [models, panels];
    this.#serializer = window.registerWebviewPanelSerializer("facetwise.preview", {
      deserializeWebviewPanel: (webviewPanel, source) => this.#restore(webviewPanel, source),
    });
  }

  async show(target?: unknown, position?: unknown): Promise<void> {
    const focus = await focusOf(this.#models, target, position);
    const panel = this.#panels.open("preview", "Preview");
    (this.#session ?? this.#start(panel)).show(focus);
  }

  /** A selection in another kind of file is not kept, and the file may be gone. The panel is closed then. */
  async #restore(webviewPanel: WebviewPanel, source: unknown): Promise<void> {
    const panel = this.#panels.adopt("preview", webviewPanel);
    if (!panel) return;
    const session = this.#start(panel);
    const focus =
      typeof source === "string" && (await focusOf(this.#models, Uri.parse(source)).catch(() => false as const));
    if (panel.closed.aborted) return;
    if (focus && (focus.kind === "table" || isModel(focus.document))) session.show(focus);
    else webviewPanel.dispose();
  }

  #start(panel: Panel): PreviewSession {
    const session = new PreviewSession(panel, this.#models, new Analyst(this.#analystFile));
    panel.closed.addEventListener("abort", () => {
      session.dispose();
      this.#session = undefined;
    });
    return (this.#session = session);
  }

  dispose(): void {
    this.#serializer.dispose();
  }
}
