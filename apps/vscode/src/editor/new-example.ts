import { existsSync } from "node:fs";
import { readFile, readdir } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "@facetwise/core";
import { writeFiles } from "@facetwise/host/write-files";
import { CancellationError, type TextDocument, Uri, ViewColumn, window, workspace } from "vscode";
import { askWhereToSave } from "./save.js";
import { folderOf } from "./documents.js";

interface Example {
  readonly label: string;
  /** The first sentence of its opening comment. */
  readonly detail: string;
  readonly text: string;
  /** The table files that it reads. */
  readonly tables: readonly string[];
}

async function examplesIn(folder: string): Promise<Example[]> {
  const files = await readdir(folder);
  const read = async (file: string): Promise<Example> => {
    const text = await readFile(join(folder, file), "utf8");
    const comment = /^(#.*\r?\n)*/.exec(text)![0].replace(/\s*^#\s*/gm, " ");
    const tables = files.filter((other) => text.includes(`"${other}"`));
    return { label: file.replace(/\.fw$/, ""), detail: comment.trim().split(/(?<=[.?])\s/)[0], text, tables };
  };
  return Promise.all(files.filter((file) => file.endsWith(".fw")).map(read));
}

/** A model that reads tables needs a folder to have them in. A table that is there already is never replaced. */
async function saveWithTables({ label, text, tables }: Example, from: string): Promise<TextDocument> {
  const title = `Save the example, with ${tables.join(" and ")} beside it`;
  const uri = await askWhereToSave(Uri.from({ scheme: "untitled", path: label }), ".fw", title, {
    "Facetwise model": ["fw"],
  });
  const files = [{ path: uri.fsPath, text }];
  for (const table of tables) {
    const copy = { path: join(folderOf(uri), table), text: await readFile(join(from, table), "utf8") };
    if (!existsSync(copy.path)) files.push(copy);
    else if ((await readFile(copy.path, "utf8")) !== copy.text) {
      throw new InputError(`that folder has another ${table} already`, "Save the example in another folder.");
    }
  }
  writeFiles(files);
  return workspace.openTextDocument(uri);
}

export function newExampleCommand(extensionUri: Uri) {
  return async (name?: unknown): Promise<void> => {
    const folder = Uri.joinPath(extensionUri, "examples").fsPath;
    const examples = await examplesIn(folder);
    const named = examples.find(({ label }) => label === name);
    const example = named ?? (await window.showQuickPick(examples, { title: "New Example", matchOnDetail: true }));
    if (!example) throw new CancellationError();
    const document = await (example.tables.length > 0
      ? saveWithTables(example, folder)
      : workspace.openTextDocument({ language: "facetwise", content: example.text }));
    // Only the walkthrough names its example, and it must stay in sight.
    await window.showTextDocument(document, named ? ViewColumn.Beside : ViewColumn.Active);
  };
}
