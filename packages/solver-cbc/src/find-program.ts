import { accessSync, constants, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/** The full path of a program, given as a path or as a name on the PATH. The current folder is not searched. */
export function findProgram(command: string): string | undefined {
  const folders = /[\\/]/.test(command) ? ["."] : (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const names = process.platform === "win32" ? [command, `${command}.exe`] : [command];
  return folders.flatMap((folder) => names.map((name) => resolve(folder, name))).find(isProgram);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
