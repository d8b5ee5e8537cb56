import { homedir } from "node:os";
import { dirname, posix, resolve } from "node:path";
import { InputError, type Place } from "@facetwise/core";
import type { ModelAccess } from "@facetwise/host/read-source";
import { Range, type TextDocument, Uri, ViewColumn, window, workspace } from "vscode";
import type { Range as PlainRange } from "vscode-languageserver";
import { rangeOf } from "../text/ranges.js";
import { limits } from "./settings.js";

export function isModel({ languageId, uri }: TextDocument): boolean {
  return languageId === "facetwise" || (/\.(fw|mod)$/i.test(uri.path) && fileNameOf(uri) !== "go.mod");
}

export function isDataFile(uri: Uri): boolean {
  return /\.dat$/i.test(uri.path);
}

export function isTableFile(uri: Uri): boolean {
  return /\.(csv|tsv|txt|xlsx)$/i.test(uri.path);
}

export function fileNameOf(uri: Uri): string {
  return posix.basename(uri.path);
}

function workspaceFolders(): string[] {
  return (workspace.workspaceFolders ?? []).filter(({ uri }) => uri.scheme === "file").map(({ uri }) => uri.fsPath);
}

/** Whether models may read a file of this name. */
export function isInputFile(uri: Uri): boolean {
  return isDataFile(uri) || isTableFile(uri);
}

export function isSame(a: Uri | undefined, b: Uri | undefined): boolean {
  return a?.toString() === b?.toString();
}

/** True for a document with no place on disk, such as an old revision or a file of a virtual workspace. */
export function isVirtual({ scheme }: Uri): boolean {
  return scheme !== "file" && scheme !== "untitled";
}

/**
 * What a document's relative paths start from. An untitled one has a path if it was opened under the name of a file
 * that does not exist yet. Otherwise it counts as lying in the workspace's first folder.
 */
export function folderOf(uri: Uri): string {
  const hasPath = !isVirtual(uri) && uri.path.startsWith("/");
  return hasPath ? dirname(uri.with({ scheme: "file" }).fsPath) : (workspaceFolders()[0] ?? homedir());
}

/** Which files a document may have read, and their unsaved changes. */
export function accessOf(uri: Uri): ModelAccess & { readonly folder: string } {
  const changed = workspace.textDocuments.filter(
    ({ uri, isDirty }) => isDirty && uri.scheme === "file" && isInputFile(uri),
  );
  return {
    folder: folderOf(uri),
    isVirtual: isVirtual(uri),
    confineTo: workspace.isTrusted ? undefined : workspaceFolders(),
    unsaved: Object.fromEntries(changed.map((document) => [document.uri.fsPath, document.getText()])),
    limits: limits(),
  };
}

/** A path beside the model, with the model's name and another ending. */
export function siblingOf(model: Uri, ending: string): Uri {
  return Uri.file(resolve(folderOf(model), fileNameOf(model).replace(/\.[^.]*$/, "") + ending));
}

/** `openTextDocument` alone would make a new, empty document for an untitled one that is gone. */
export async function documentAt(uri: Uri): Promise<TextDocument> {
  if (uri.scheme !== "untitled" || workspace.textDocuments.some((open) => isSame(open.uri, uri)))
    return workspace.openTextDocument(uri);
  throw new InputError(
    `${fileNameOf(uri)} has been closed, or saved under another name`,
    "Open the model, and run the command there.",
  );
}

/** The text of a file that is open with unsaved changes. */
export function unsavedText(path: string): string | undefined {
  const file = Uri.file(path);
  return workspace.textDocuments.find(({ uri, isDirty }) => isDirty && isSame(uri, file))?.getText();
}

export function toRange({ start, end }: PlainRange): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

/** The document that a message about `model` calls `file`. */
function uriOf(file: string, model: Uri): Uri {
  return file === fileNameOf(model) ? model : Uri.file(resolve(folderOf(model), file));
}

/** Shows a place in the editor group that has its file already, if one does. */
export async function reveal(place: Place, model: Uri): Promise<void> {
  const uri = uriOf(place.file, model);
  const shown = window.visibleTextEditors.find(({ document }) => isSame(document.uri, uri));
  const { start } = toRange(rangeOf(place));
  await window.showTextDocument(await documentAt(uri), {
    viewColumn: shown?.viewColumn ?? ViewColumn.One,
    selection: new Range(start, start),
  });
}
