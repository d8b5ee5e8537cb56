import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "@facetwise/core";
import { type FileToWrite, checkWritable, writeFiles } from "@facetwise/host/write-files";
import type { ReportPage } from "@facetwise/view/report";

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => {
    try {
      return statSync(path, { bigint: true });
    } catch {
      return undefined;
    }
  });
  if (!first || !second) return resolve(a) === resolve(b);
  return first.isFile() && first.dev === second.dev && first.ino === second.ino;
}

/** Refuses now, and not after a long solve, an output that cannot be written or would overwrite another file of the run. */
export function checkOutputs(outputs: Readonly<Record<string, string | undefined>>, inputs: readonly string[]): void {
  const taken = [...inputs];
  for (const [option, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    checkWritable(path);
    if (taken.some((other) => isSameFile(path, other)))
      throw new InputError(`${option} would overwrite ${path}, which this command also uses`, "Choose another path.");
    taken.push(path);
  }
}

/** The report that --report asks for, if it does. `page` is given the code that makes pictures, which loads only then. */
export async function reportFile(
  path: string | undefined,
  page: (pictures: typeof import("./pictures.js")) => ReportPage,
): Promise<FileToWrite[]> {
  if (path === undefined) return [];
  const pictures = await import("./pictures.js");
  const script = readFileSync(new URL("report-page.js", import.meta.url), "utf8");
  return [{ path, text: pictures.reportHtml(page(pictures), script) }];
}

export interface Saved {
  /** Says which files were written. */
  readonly note: string;
  readonly error?: unknown;
}

/** Writes files, and hands back a failure instead of throwing it, so that the result can still be printed. */
export async function save(files: () => Promise<FileToWrite[]>): Promise<Saved> {
  try {
    const list = await files();
    writeFiles(list);
    return { note: list.map(({ path }) => `Wrote ${path}\n`).join("") };
  } catch (error) {
    return { note: "", error };
  }
}
