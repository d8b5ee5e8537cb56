import fs from "node:fs";
import { dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { fileError } from "./file-error.js";

export interface FileToWrite {
  readonly path: string;
  /** The text, or its chunks in turn. */
  readonly text: string | Iterable<string>;
  readonly append?: boolean;
}

/** Where a file's text goes. A device or a pipe cannot be replaced, so it has no draft and is written in place. */
interface Destination {
  readonly target: string;
  readonly existing: fs.Stats | undefined;
  readonly inPlace: boolean;
  /** Standard output or error, if it goes to this very file. Replacing the file would lose all that is printed. */
  readonly descriptor?: number;
}

const BATCH_CHARACTERS = 1 << 16;
let drafts = 0;

function isOpenAs(descriptor: number, path: string): boolean {
  try {
    const [open, named] = [fs.fstatSync(descriptor, { bigint: true }), fs.statSync(path, { bigint: true })];
    return open.dev === named.dev && open.ino === named.ino;
  } catch {
    return false;
  }
}

function destinationOf(path: string): Destination {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || /[\\/]$/.test(path)) throw Object.assign(new Error(), { code: "EISDIR" });
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  if (existing && !existing.isFile()) return { target: path, existing, inPlace: true };
  const descriptor = existing && [1, 2].find((standard) => isOpenAs(standard, path));
  if (descriptor) return { target: path, existing, inPlace: true, descriptor };
  const target = existing ? fs.realpathSync(path) : path;
  fs.accessSync(dirname(target), fs.constants.W_OK);
  return { target, existing, inPlace: false };
}

/** Throws now what writing to `path` would throw after a long solve, as far as that can be known. */
export function checkWritable(path: string): void {
  try {
    destinationOf(path);
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

function writeChunks(descriptor: number, text: FileToWrite["text"]): void {
  let batch = "";
  for (const chunk of typeof text === "string" ? [text] : text) {
    batch += chunk;
    if (batch.length < BATCH_CHARACTERS) continue;
    fs.writeFileSync(descriptor, batch);
    batch = "";
  }
  fs.writeFileSync(descriptor, batch);
}

function writeText(path: string, flag: "w" | "a", text: FileToWrite["text"]): void {
  const descriptor = fs.openSync(path, flag);
  try {
    writeChunks(descriptor, text);
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Writes each file to a draft beside it, and renames the drafts only when all are complete. So a full disk, or an
 * error thrown by a file's chunks, leaves every earlier file as it was. `onDraft` is told of a draft before it exists,
 * so that another thread can remove it should this one be ended.
 */
export function writeFiles(files: readonly FileToWrite[], onDraft?: (path: string) => void): void {
  const draftOf = new Map<string, string>();
  let current = "";
  try {
    for (const { path, text, append } of files) {
      current = path;
      const { target, existing, inPlace, descriptor } = destinationOf(path);
      let draft = draftOf.get(target);
      if (!inPlace && draft === undefined) {
        draft = join(dirname(target), `.facetwise-${process.pid}-${threadId}-${drafts++}.tmp`);
        onDraft?.(draft);
        fs.closeSync(fs.openSync(draft, "wx", existing?.mode));
        draftOf.set(target, draft);
        if (existing && append) fs.copyFileSync(target, draft);
      }
      if (descriptor) writeChunks(descriptor, text);
      else writeText(draft ?? target, append ? "a" : "w", text);
    }
    for (const [target, draft] of draftOf) fs.renameSync(draft, (current = target));
  } catch (error) {
    for (const draft of draftOf.values()) fs.rmSync(draft, { force: true });
    throw fileError(error, "write", current);
  }
}
