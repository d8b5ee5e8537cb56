import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "./file-error.js";
import type { Message } from "./protocol.js";

/** The programs and temporary files of a worker. A worker that is ended cannot clear them away itself. */
export class Leftovers {
  readonly #children = new Set<number>();
  readonly #paths: string[] = [];

  /** An environment in which a worker's temporary files all go to one folder, which `clear` removes. */
  ownTemporaryFolder(): NodeJS.ProcessEnv {
    try {
      const folder = mkdtempSync(join(tmpdir(), "facetwise-"));
      this.#paths.push(folder);
      return { ...process.env, TMPDIR: folder, TMP: folder, TEMP: folder };
    } catch (error) {
      throw fileError(error, "write", join(tmpdir(), "facetwise-*"));
    }
  }

  note(message: Message): void {
    if (message.kind === "draft") this.#paths.push(message.path);
    else if (message.kind === "child") this.#children[message.running ? "add" : "delete"](message.pid);
  }

  readonly clear = (): void => {
    for (const pid of this.#children) attempt(() => process.kill(pid, "SIGKILL"));
    this.#children.clear();
    for (const path of this.#paths) attempt(() => rmSync(path, { recursive: true, force: true, maxRetries: 3 }));
  };
}

function attempt(removal: () => void): void {
  try {
    removal();
  } catch {
    // The program has just ended, or the file is held open. Neither may hide the job's own outcome.
  }
}
