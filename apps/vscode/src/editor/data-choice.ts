import { existsSync } from "node:fs";
import { open, readdir, stat } from "node:fs/promises";
import { join, relative } from "node:path";
import { decodeText } from "@facetwise/core/internal";
import { locate } from "@facetwise/host/read-source";
import { CancellationError, EventEmitter, type Memento, QuickPickItemKind, type TextDocument, Uri } from "vscode";
import { window } from "vscode";
import { SKIMMED, dataNeedsOf, isDataFor, namesGivenBy } from "../text/data-files.js";
import { accessOf, fileNameOf, folderOf, unsavedText } from "./documents.js";

/** The data files of a model, as absolute paths. */
export interface DataFiles {
  readonly paths: readonly string[];
  /** True while several files fit and the user has not chosen. `paths` then holds the likeliest. */
  readonly isGuess: boolean;
}

const MOST_FILES_SKIMMED = 200;

export async function startOf(path: string, size = SKIMMED): Promise<string> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(Math.min(size, SKIMMED)));
    return decodeText(buffer.subarray(0, bytesRead)).text;
  } finally {
    await file.close();
  }
}

/** Finds each model's data files, asks when several fit, and remembers the answer for the workspace. */
export class DataChoice {
  readonly #memory: Memento;
  /** The name of an untitled document is given out again, so its choice is not stored. */
  readonly #untitled = new WeakMap<TextDocument, readonly string[]>();
  /** Every pause in the typing asks for the data files, so each is read only when it has changed. */
  readonly #skimmed = new Map<string, { stamp: string; names: string[] }>();
  readonly #changed = new EventEmitter<TextDocument>();
  /** Gives the model whose data files have been chosen. */
  readonly onDidChange = this.#changed.event;

  constructor(memory: Memento) {
    this.#memory = memory;
  }

  async of(model: TextDocument): Promise<DataFiles> {
    const chosen = model.isUntitled ? this.#untitled.get(model) : this.#memory.get<string[]>(`data ${model.uri}`);
    if (chosen?.every((path) => existsSync(path))) return { paths: chosen, isGuess: false };
    if (dataNeedsOf(model.getText()).hasOwnData) return { paths: [], isGuess: false };
    const fitting = await this.fitting(model);
    return { paths: fitting.slice(0, 1), isGuess: fitting.length > 1 };
  }

  /** The `.dat` files that fit a model, beside it or in a `data` folder there. One with the model's name is first. */
  async fitting(model: Pick<TextDocument, "uri" | "getText">): Promise<string[]> {
    const [needs, access] = [dataNeedsOf(model.getText()), accessOf(model.uri)];
    if (access.isVirtual) return [];
    const namesake = fileNameOf(model.uri).replace(/\.[^.]*$/, ".dat");
    const found: string[] = [];
    // A file that cannot be read, or may not be, does not fit.
    const attempt = <Value>(read: () => Promise<Value>): Promise<Value | null> => read().catch(() => null);
    for (const folder of [access.folder, join(access.folder, "data")]) {
      const names = (await attempt(async () => readdir(locate(folder, access)))) ?? [];
      const dataNames = names.filter((name) => /\.dat$/i.test(name));
      dataNames.sort((a, b) => Number(b === namesake) - Number(a === namesake) || a.localeCompare(b));
      for (const path of dataNames.slice(0, MOST_FILES_SKIMMED).map((name) => join(folder, name))) {
        const given = await attempt(async () => this.#namesIn(locate(path, access)));
        if (given && isDataFor(needs, given)) found.push(path);
      }
    }
    return found;
  }

  async ask(model: TextDocument): Promise<readonly string[]> {
    const folder = folderOf(model.uri);
    const files = (await this.fitting(model)).map((path) => ({ label: relative(folder, path), paths: [path] }));
    const browse = { label: "$(folder-opened) Browse…", description: "for one file or several", paths: [] };
    const none = { label: "$(circle-slash) No data file", description: "use the model's own data", paths: [] };
    const separator = { label: "", kind: QuickPickItemKind.Separator, paths: [] };
    const several = { label: "$(files) Several of these…", paths: [] };
    const title = `Data for ${fileNameOf(model.uri)}`;
    const choice = await window.showQuickPick(
      [...files, separator, ...(files.length > 1 ? [several] : []), browse, none],
      { title, placeHolder: "The choice is remembered. The status bar changes it." },
    );
    let paths: string[] | undefined = choice?.paths;
    if (choice === several) {
      paths = (await window.showQuickPick(files, { title, canPickMany: true }))?.flatMap((file) => file.paths);
    } else if (choice === browse) {
      const filters = { "MathProg data": ["dat"], "All files": ["*"] };
      const uris = await window.showOpenDialog({ title, defaultUri: Uri.file(folder), canSelectMany: true, filters });
      paths = uris?.map(({ fsPath }) => fsPath);
    }
    if (!paths) throw new CancellationError();
    await this.remember(model, paths);
    return paths;
  }

  async remember(model: TextDocument, paths: readonly string[]): Promise<void> {
    if (model.isUntitled) this.#untitled.set(model, paths);
    else await this.#memory.update(`data ${model.uri}`, paths);
    this.#changed.fire(model);
  }

  async #namesIn(path: string): Promise<string[]> {
    const unsaved = unsavedText(path);
    if (unsaved !== undefined) return namesGivenBy(unsaved);
    const stats = await stat(path);
    if (!stats.isFile()) return [];
    const stamp = `${stats.size} ${stats.mtimeMs}`;
    if (this.#skimmed.get(path)?.stamp !== stamp) {
      this.#skimmed.set(path, { stamp, names: namesGivenBy(await startOf(path, stats.size)) });
    }
    return this.#skimmed.get(path)!.names;
  }

  dispose(): void {
    this.#changed.dispose();
  }
}
