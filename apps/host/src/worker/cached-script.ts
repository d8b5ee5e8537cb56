// Compiling the worker's code takes longer than solving a small model, so V8's bytecode is kept beside the bundle.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Script } from "node:vm";

/** What a bundle that is written as a script evaluates to. */
export type ScriptBody = (require: (name: string) => unknown, scriptUrl: string) => void;

/** Bytecode suits one build of Node. V8 also refuses it under other flags, and then compiles the source. */
export const cacheOf = (file: string): string => `${file}.${process.version}-${process.platform}-${process.arch}.cache`;

export function loadScript(file: string): Script {
  let cachedData: Buffer | undefined;
  try {
    cachedData = readFileSync(cacheOf(file));
  } catch {
    // Another Node made the bundle.
  }
  // The name is saved with the bytecode, where the folder of the build would mislead.
  return new Script(readFileSync(file, "utf8"), { filename: basename(file), cachedData });
}
