import { homedir } from "node:os";
import { basename, dirname, posix, resolve } from "node:path";
import type { Place } from "@facetwise/core";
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

/** What a document's relative paths start from. An untitled one counts as lying in the workspace's first folder. */
export function folderOf(uri: Uri): string {
  return uri.scheme === "file" ? dirname(uri.fsPath) : (workspaceFolders()[0] ?? homedir());
}

/** Which files a document may have read. */
export function accessOf(uri: Uri): ModelAccess & { readonly folder: string } {
  return { folder: folderOf(uri), confineTo: workspace.isTrusted ? undefined : workspaceFolders(), limits: limits() };
}

/** A path beside the model, with the model's name and another extension. */
export function siblingOf(model: Uri, extension: string): Uri {
  return Uri.file(resolve(folderOf(model), `${basename(fileNameOf(model)).replace(/\.[^.]*$/, "")}.${extension}`));
}

/** The text of a file that is open with unsaved changes. */
export function unsavedText(path: string): string | undefined {
  const key = Uri.file(path).toString();
  return workspace.textDocuments.find(({ uri, isDirty }) => isDirty && uri.toString() === key)?.getText();
}

export function toRange({ start, end }: PlainRange): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

/** The document that a message about `model` calls `file`. */
export function uriOf(file: string, model: Uri): Uri {
  return file === fileNameOf(model) ? model : Uri.file(resolve(folderOf(model), file));
}

/** Shows a place in the editor group that has its file already, if one does. */
export async function reveal(place: Place, model: Uri): Promise<void> {
  const uri = uriOf(place.file, model);
  const shown = window.visibleTextEditors.find(({ document }) => document.uri.toString() === uri.toString());
  const { start } = toRange(rangeOf(place));
  await window.showTextDocument(uri, {
    viewColumn: shown?.viewColumn ?? ViewColumn.One,
    selection: new Range(start, start),
  });
}
