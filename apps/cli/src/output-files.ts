import { existsSync, readFileSync } from "node:fs";
import { InputError } from "@facetwise/core";
import { type Outputs, refuseToOverwrite } from "@facetwise/host/same-file";
import { type FileToWrite, checkWritable, writeFiles } from "@facetwise/host/write-files";
import type { ReportPage } from "@facetwise/view/report";
import { checkOutputName, isModelName } from "./options/file-names.js";

/** Refuses now, and not after a long solve, an output that cannot be written or would overwrite a model or an input. */
export function checkOutputs(outputs: Outputs, inputs: readonly string[]): void {
  const taken = [...inputs];
  for (const [option, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    checkOutputName(option, path);
    checkWritable(path);
    for (const used of taken) refuseToOverwrite(used, { [option]: path });
    // With its value forgotten, the option takes the model's name that follows it.
    if (isModelName(path) && existsSync(path))
      throw new InputError(`${option} would overwrite the model ${path}`, `Give ${option} a path of its own.`);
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
