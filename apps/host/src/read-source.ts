import { closeSync, fstatSync, openSync, readSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError, type Limits } from "@facetwise/core";
import { checkLimit, decodeText } from "@facetwise/core/internal";
import { fileError } from "./file-error.js";
import { type Outputs, refuseToOverwrite } from "./same-file.js";

/** A model or data file. Without `text` it is read from disk. Messages call it `file`. */
export interface SourceFile {
  readonly file: string;
  readonly text?: string;
}

export interface ModelAccess {
  /** What relative file names start from, such as the name of an untitled document. The default is the working folder. */
  readonly folder?: string;
  /** When given, no file outside these folders is read or offered for writing. Links are followed first. */
  readonly confineTo?: readonly string[];
  /** True for a model that is not on disk, such as an old revision. A relative name means no file then. */
  readonly isVirtual?: boolean;
  /** The text of the files that an editor has changed and not saved, by absolute path. It is read in their place. */
  readonly unsaved?: Readonly<Record<string, string>>;
  /** Reading one of these is refused. Which tables a model reads is known only as it is translated. */
  readonly outputs?: Outputs;
  readonly limits?: Partial<Limits>;
}

const CHUNK_BYTES = 1 << 16;

/** Follows the links in as much of a path as exists. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== "..";
}

/** The absolute path of a file. Throws if it lies outside the folders allowed. */
export function locate(file: string, { folder = ".", confineTo, isVirtual }: ModelAccess = {}): string {
  if (isVirtual && !isAbsolute(file))
    throw new InputError(
      `there is no folder to find ${file} in, since this document is not a file on disk`,
      "Save a copy on disk, with its files beside it.",
    );
  const path = resolve(folder, file);
  if (!confineTo) return path;
  // The path as written is tested first, since even looking at a network path would reach outside.
  const folders = confineTo.flatMap((allowed) => [resolve(allowed), realPath(resolve(allowed))]);
  const isAllowed = (candidate: string): boolean => folders.some((allowed) => isWithin(allowed, candidate));
  if (isAllowed(path) && isAllowed(realPath(path))) return path;
  throw new InputError(
    `${file} lies outside the workspace, which is not trusted`,
    "Move the file into the workspace, or trust the workspace.",
  );
}

/** The name of the file that `path` means when the file `from` mentions it. */
export function besideFile(path: string, from: string): string {
  return isAbsolute(path) ? path : join(dirname(from), path);
}

/** Reads a file up to the size limit. A pipe has no size, so it is counted as it comes. */
export function readBytes(file: string, access: ModelAccess = {}): Uint8Array {
  const path = locate(file, access);
  refuseToOverwrite(path, access.outputs);
  const unsaved = access.unsaved?.[path];
  if (unsaved !== undefined) return new TextEncoder().encode(readSource({ file, text: unsaved }, access).text);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const { size } = fstatSync(descriptor);
    checkLimit(access.limits, "fileBytes", size, () => `${file} has ${size.toLocaleString("en-US")} bytes`);
    const chunks: Buffer[] = [];
    for (let total = 0; ;) {
      const chunk = Buffer.allocUnsafeSlow(Math.max(size - total, CHUNK_BYTES));
      const count = readSync(descriptor, chunk);
      if (count === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks.push(count < CHUNK_BYTES ? Buffer.from(chunk.subarray(0, count)) : chunk.subarray(0, count));
      total += count;
      checkLimit(
        access.limits,
        "fileBytes",
        total,
        () => `${file} has at least ${total.toLocaleString("en-US")} bytes`,
      );
    }
  } catch (error) {
    throw fileError(error, "read", file);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Gives a source its text, in whichever encoding the file was saved. */
export function readSource({ file, text }: SourceFile, access: ModelAccess = {}): Required<SourceFile> {
  if (text === undefined) return { file, text: decodeText(readBytes(file, access)).text };
  checkLimit(
    access.limits,
    "fileBytes",
    text.length,
    () => `${file} has ${text.length.toLocaleString("en-US")} characters`,
  );
  return { file, text };
}

/** The `readFile` that the language asks for: paths are relative to the file that mentions them. */
export function createReadFile(access: ModelAccess = {}): (path: string, from: string) => Promise<Uint8Array> {
  return async (path, from) => readBytes(besideFile(path, from), access);
}
