import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** Other people's data, which a clone may lack. */
export const DATA = resolve("..", "shared", "data");
export const NO_DATA = "`../shared/data` is absent, so what needs it is left out.";

export const HYDRO = join(DATA, "hydro", "hydro.fw");
export const WEEKS = ["april", "june", "december"];
export const weekFile = (name: string): string => join(DATA, "hydro", `${name}.dat`);

export function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "facetwise-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
