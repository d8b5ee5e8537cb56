import { relative } from "node:path";
import { InputError } from "@facetwise/core";
import type { ModelInput } from "@facetwise/host/job";
import { CancellationError, Disposable, EventEmitter, FileType, type TextDocument, Uri } from "vscode";
import { window, workspace } from "vscode";
import { type DataChoice, startOf } from "./data-choice.js";
import { accessOf, documentAt, fileNameOf, isDataFile, isModel, unsavedText } from "./documents.js";
import { watchInput } from "./input-watch.js";

/** Knows which model a command means, and what that model is made of. */
export class Models {
  readonly #data: DataChoice;
  readonly #listeners: Disposable;
  readonly #changed = new EventEmitter<void>();
  #last: TextDocument | undefined;
  /** Fires when `watchInput` tells of a change, or other data files are chosen. */
  readonly onDidChangeInput = this.#changed.event;

  constructor(data: DataChoice) {
    this.#data = data;
    const fire = (): void => this.#changed.fire();
    const noteActive = (): void => {
      const document = window.activeTextEditor?.document;
      if (document && isModel(document)) this.#last = document;
    };
    noteActive();
    this.#listeners = Disposable.from(
      this.#changed,
      watchInput(fire),
      data.onDidChange(fire),
      window.onDidChangeActiveTextEditor(noteActive),
      workspace.onDidOpenTextDocument(noteActive),
    );
  }

  /** The model in the active editor, or else the one that was last there. */
  get current(): TextDocument | undefined {
    const visible = window.visibleTextEditors.map(({ document }) => document).find(isModel);
    return this.#last && !this.#last.isClosed && isModel(this.#last) ? this.#last : visible;
  }

  /** The model that a command means. `target` is what a menu or a code lens passes, and may be a data file. */
  async find(target?: unknown): Promise<TextDocument> {
    const named = typeof target === "string" ? Uri.parse(target) : target instanceof Uri ? target : undefined;
    const active = window.activeTextEditor?.document;
    const uri = named ?? active?.uri;
    if (uri && isDataFile(uri)) return this.#modelUsing(uri);
    if (named) return documentAt(named);
    const model = active && (isModel(active) || active.isUntitled) ? active : this.current;
    if (model) return model;
    throw new InputError("no model is open", 'Open a .fw or .mod file, or run "Facetwise: New Example".');
  }

  /** A model with its data, unsaved changes included. With `mayAsk`, the user chooses among several data files. */
  async inputOf(model: TextDocument, mayAsk = false): Promise<ModelInput & { model: { text: string } }> {
    const found = await this.#data.of(model);
    const paths = found.isGuess && mayAsk ? await this.#data.ask(model) : found.paths;
    const access = accessOf(model.uri);
    const data = paths.map((path) => ({
      file: access.isVirtual ? path : relative(access.folder, path),
      text: unsavedText(path),
    }));
    return { ...access, model: { file: fileNameOf(model.uri), text: model.getText() }, data };
  }

  /** Finds the model of a data file, in its folder or the one above, and makes the file that model's data. */
  async #modelUsing(dataFile: Uri): Promise<TextDocument> {
    const { current } = this;
    if (current) {
      const { paths, isGuess } = await this.#data.of(current);
      if (!isGuess && paths.includes(dataFile.fsPath)) return current;
    }
    const folders = [Uri.joinPath(dataFile, "..")];
    if (fileNameOf(folders[0]) === "data") folders.push(Uri.joinPath(dataFile, "../.."));
    const choices: { label: string; uri: Uri }[] = [];
    for (const folder of folders.filter((uri) => workspace.isTrusted || workspace.getWorkspaceFolder(uri))) {
      for (const [name, type] of await workspace.fs.readDirectory(folder)) {
        if (type !== FileType.File || !/\.(fw|mod)$/i.test(name)) continue;
        // Skimmed and not opened, since every open model is checked and has its mistakes listed.
        const uri = Uri.joinPath(folder, name);
        const text = unsavedText(uri.fsPath) ?? (await startOf(uri.fsPath).catch(() => ""));
        const fitting = await this.#data.fitting({ uri, getText: () => text });
        if (fitting.includes(dataFile.fsPath)) choices.push({ label: name, uri });
      }
    }
    if (choices.length === 0) {
      throw new InputError(
        `no model beside ${fileNameOf(dataFile)} declares its names`,
        'Open the model, and run "Facetwise: Choose Data Files".',
      );
    }
    const title = `Model for ${fileNameOf(dataFile)}`;
    const choice = choices.length === 1 ? choices[0] : await window.showQuickPick(choices, { title });
    if (!choice) throw new CancellationError();
    const model = await workspace.openTextDocument(choice.uri);
    await this.#data.remember(model, [dataFile.fsPath]);
    return (this.#last = model);
  }

  dispose(): void {
    this.#listeners.dispose();
  }
}

/** The data files of an input, for a subtitle. */
export function dataNamesOf({ data = [] }: ModelInput): string[] {
  return data.map(({ file }) => file);
}
