import { InputError } from "@facetwise/core";
import {
  Disposable,
  type TextDocument,
  type TextEditor,
  type Uri,
  WorkspaceEdit,
  env,
  window,
  workspace,
} from "vscode";
import type { Position as PlainPosition } from "vscode-languageserver";
import type { Analyst } from "../analysis/analyst.js";
import type { Choice, PreviewHeading, PreviewStep, PreviewTarget } from "../analysis/tasks.js";
import { noticeOf } from "../text/notice.js";
import { type Span, spanAfter } from "../text/ranges.js";
import type { TableFields } from "../webview/messages.js";
import { accessOf, fileNameOf, isModel, isSame, toRange } from "./documents.js";
import type { Models } from "./models.js";
import { BLANK, type Panel, type PanelAction } from "./panel.js";

/** What the preview follows. */
export type Focus =
  | { readonly kind: "cursor"; readonly document: TextDocument; readonly position: PlainPosition }
  | { readonly kind: "selection"; readonly document: TextDocument; readonly span: Span }
  | { readonly kind: "table"; readonly uri: Uri };

const TYPING_PAUSE_MS = 50;
const WHOLE_TABLE: TableFields = { sheet: "", range: "", columns: "", decimal: "" };

const uriOf = (focus: Focus): Uri => (focus.kind === "table" ? focus.uri : focus.document.uri);

export function cursorOf({ document, selection: { active } }: TextEditor): Focus {
  return { kind: "cursor", document, position: { line: active.line, character: active.character } };
}

/** One open preview. It follows the cursor from model to model, as the Markdown preview follows the editor. */
export class PreviewSession {
  readonly #panel: Panel;
  readonly #models: Models;
  readonly #analyst: Analyst;
  readonly #listeners: Disposable;
  /** By document, then by subject. */
  readonly #choices = new Map<string, Map<string, Choice>>();
  /** By document. */
  readonly #tableFields = new Map<string, TableFields>();
  #focus: Focus | undefined;
  #heading: PreviewHeading | undefined;
  /** The fingerprint of the picture on show, once it is finished. */
  #shown: string | undefined;
  #counts: readonly number[] = [];
  #timer: NodeJS.Timeout | undefined;
  /** Counts the changes, so that the answer to an earlier state is dropped. */
  #turn = 0;
  /** Whether something changed while the panel was hidden. */
  #isBehind = false;

  constructor(panel: Panel, models: Models, analyst: Analyst) {
    [this.#panel, this.#models, this.#analyst] = [panel, models, analyst];
    panel.onSettings = ({ options, axes }) => {
      if (!this.#heading) return;
      // Messages cross as JSON, which turns an axis without breakpoints into null.
      const breakpoints = options.breakpoints?.map((points) => points ?? undefined);
      const { key, basis } = this.#heading;
      this.#choicesHere().set(key, { options: { ...options, breakpoints }, axes, basis });
      this.#schedule(0);
    };
    panel.onTable = (fields) => {
      this.#tableFields.set(String(panel.model), fields);
      panel.show({ table: fields });
      this.#schedule(0);
    };
    this.#listeners = Disposable.from(
      models.onDidChangeInput(() => this.#schedule()),
      panel.webviewPanel.onDidChangeViewState(() => this.#isBehind && this.#schedule(0)),
      window.onDidChangeActiveTextEditor((editor) => editor && this.#follow(editor)),
      window.onDidChangeTextEditorSelection(({ textEditor }) => this.#follow(textEditor)),
      workspace.onDidCloseTextDocument(({ uri }) => isSame(uri, panel.model) && this.#schedule()),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        const focus = this.#focus;
        if (!focus || contentChanges.length === 0 || !isSame(document.uri, uriOf(focus))) return;
        if (focus.kind === "selection") this.#focus = { ...focus, span: contentChanges.reduce(spanAfter, focus.span) };
        this.#schedule();
      }),
    );
  }

  show(focus: Focus, delay = 0): void {
    const uri = uriOf(focus);
    if (!isSame(uri, this.#panel.model)) {
      this.#heading = this.#shown = undefined;
      this.#panel.model = uri;
      this.#panel.webviewPanel.title = `Preview: ${fileNameOf(uri)}`;
      this.#panel.show({ ...BLANK, title: fileNameOf(uri), subtitle: "", source: String(uri) });
    }
    if (focus.kind === "table" || this.#focus?.kind === "table")
      this.#panel.show({ table: focus.kind === "table" ? this.#tableFieldsHere() : null });
    this.#focus = focus;
    this.#schedule(delay);
  }

  #follow(editor: TextEditor): void {
    const [focus, { document, selection }] = [this.#focus, editor];
    if (editor !== window.activeTextEditor || !isModel(document)) return;
    if (focus?.kind === "selection" && focus.document === document) {
      const offset = document.offsetAt(selection.active);
      if (focus.span.start <= offset && offset <= focus.span.end) return;
    }
    this.show(cursorOf(editor), TYPING_PAUSE_MS);
  }

  #choicesHere(): Map<string, Choice> {
    const key = String(this.#panel.model);
    return this.#choices.get(key) ?? this.#choices.set(key, new Map()).get(key)!;
  }

  #tableFieldsHere(): TableFields {
    return this.#tableFields.get(String(this.#panel.model)) ?? WHOLE_TABLE;
  }

  #schedule(delay = TYPING_PAUSE_MS): void {
    const turn = ++this.#turn;
    clearTimeout(this.#timer);
    this.#analyst.cancel();
    this.#timer = setTimeout(() => void this.#refresh(turn), delay);
  }

  async #targetOf(focus: Focus): Promise<PreviewTarget> {
    const [uri, file] = [uriOf(focus), fileNameOf(uriOf(focus))];
    if (focus.kind === "table") return { kind: "table", file, fields: this.#tableFieldsHere(), access: accessOf(uri) };
    const { document } = focus;
    if (focus.kind === "cursor") {
      return {
        kind: "cursor",
        input: await this.#models.inputOf(document),
        position: focus.position,
        previous: this.#heading?.key,
      };
    }
    const input = isModel(document)
      ? await this.#models.inputOf(document)
      : { ...accessOf(uri), model: { file, text: "" } };
    const { start, end } = focus.span;
    return { kind: "selection", input, formula: document.getText().slice(start, end), start };
  }

  async #refresh(turn: number): Promise<void> {
    const focus = this.#focus;
    this.#isBehind = !this.#panel.webviewPanel.visible;
    if (!focus || this.#isBehind) return;
    const version = focus.kind === "table" ? 0 : focus.document.version;
    let actions: PanelAction[] = [];
    const onStep = (step: PreviewStep): void => {
      if (step.kind === "phase") return this.#panel.show({ busy: step.phase });
      if (step.kind === "heading") {
        const { title, description, controls } = (this.#heading = step.heading);
        actions = this.#actionsFor(step.heading, focus, version);
        const subtitle = `${fileNameOf(uriOf(focus))} · ${description}`;
        return this.#panel.show({ title, subtitle, controls: { ...controls, counts: this.#counts } });
      }
      [this.#shown, this.#counts] = [undefined, step.counts];
      const controls = { ...this.#heading!.controls, counts: step.counts };
      this.#panel.show({ picture: step.picture, controls, notice: null, busy: "", actions });
    };
    this.#panel.show({ busy: "" });
    try {
      const target = await this.#targetOf(focus);
      if (turn !== this.#turn) return;
      const task = { kind: "preview", target, choices: this.#choicesHere(), shown: this.#shown } as const;
      const fingerprint = await this.#analyst.run(task, onStep);
      if (fingerprint === null) return;
      this.#shown = fingerprint;
      this.#panel.show({ notice: null, busy: null, actions });
    } catch (error) {
      if (turn !== this.#turn) return;
      const disabled = this.#heading ? this.#actionsFor(this.#heading, focus, version) : [];
      const idle = disabled.map((action) => ({ ...action, isDisabled: true }));
      this.#panel.show({ notice: noticeOf(error), busy: null, actions: idle });
    }
  }

  #actionsFor({ edit, isWritten, declaration }: PreviewHeading, focus: Focus, version: number): PanelAction[] {
    if (!edit || focus.kind === "table") {
      const copy = async (): Promise<void> => {
        await env.clipboard.writeText(declaration);
        window.setStatusBarMessage("Copied. Paste it into a model.", 4000);
      };
      return declaration ? [{ id: "copy", label: "Copy as function", tooltip: declaration, run: copy }] : [];
    }
    // A closed document keeps its last text and version, whatever has become of its file.
    if (focus.document.isClosed) return [];
    const write = async (): Promise<void> => {
      // The edit's range holds for the text that it was made from, and for no other.
      if (focus.document.isClosed || focus.document.version !== version) return;
      const change = new WorkspaceEdit();
      change.replace(focus.document.uri, toRange(edit.range), edit.newText);
      if (await workspace.applyEdit(change)) return;
      throw new InputError(`${fileNameOf(uriOf(focus))} cannot be edited`, "Save a copy, and preview that.");
    };
    const tooltip = isWritten
      ? "The model has these settings"
      : `${edit.newText.trim()}\nSolve then uses this fixed surface.`;
    return [{ id: "write", label: "Write to model", tooltip, isPrimary: true, isDisabled: isWritten, run: write }];
  }

  dispose(): void {
    this.#turn++;
    clearTimeout(this.#timer);
    this.#listeners.dispose();
    this.#analyst.dispose();
  }
}
