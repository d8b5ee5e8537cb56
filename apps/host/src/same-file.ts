import { statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "@facetwise/core";

/** The files that a command is to write, by the option that names each. */
export type Outputs = Readonly<Record<string, string | undefined>>;

export function isSameFile(a: string, b: string): boolean {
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

/** Throws if an output is the file `used`, under any name. */
export function refuseToOverwrite(used: string, outputs: Outputs = {}): void {
  for (const [option, path] of Object.entries(outputs))
    if (path !== undefined && isSameFile(path, used))
      throw new InputError(`${option} would overwrite ${path}, which this command also uses`, "Choose another path.");
}
