import { Uri, window } from "vscode";
import type { Position as PlainPosition } from "vscode-languageserver";
import { Analyst } from "../analysis/analyst.js";
import { isModel, isTableFile } from "./documents.js";
import type { Models } from "./models.js";
import type { Panel, Panels } from "./panel.js";
import { type Focus, PreviewSession, cursorOf, isSame } from "./preview-session.js";

/** A code lens passes a URI as text and a position. A menu passes a URI. The palette passes nothing. */
async function focusOf(models: Models, target: unknown, position: unknown): Promise<Focus> {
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

export function previewCommand(extensionUri: Uri, models: Models, panels: Panels) {
  const sessions = new WeakMap<Panel, PreviewSession>();
  return async (target?: unknown, position?: unknown): Promise<void> => {
    const focus = await focusOf(models, target, position);
    const panel = panels.open("preview", "Preview");
    if (!sessions.has(panel)) {
      const session = new PreviewSession(panel, models, new Analyst(Uri.joinPath(extensionUri, "analyst.cjs").fsPath));
      panel.closed.addEventListener("abort", () => session.dispose());
      sessions.set(panel, session);
    }
    sessions.get(panel)!.show(focus);
  };
}
