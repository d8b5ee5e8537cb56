/**
 * Binds the WebAssembly of glpk.js directly. The package's JavaScript wrapper drops GLPK's return codes and its bound,
 * cannot be stopped, prints to the console, and cannot be told where its .wasm file is. The module's symbols are
 * minified, so the package is pinned to one version, and any other build is refused.
 */
const SYMBOLS = {
  initialize: "m",
  createProblem: "o",
  addRows: "r",
  addColumns: "s",
  setRowBounds: "v",
  setColumnBounds: "w",
  setCost: "x",
  loadMatrix: "y",
  sortMatrix: "z",
  deleteProblem: "A",
  lpStatus: "J",
  rowDual: "M",
  lpValue: "N",
  setColumnKind: "O",
  mipStatus: "R",
  mipValue: "U",
  version: "V",
  malloc: "X",
  free: "Y",
  /** (problem, message level, milliseconds, presolve) */
  solveLp: "_",
  /** (problem, message level, milliseconds, presolve, relative gap) */
  solveMip: "$",
} as const;
const EXPORT_COUNT = 46;

/** The time limit that GLPK is given: 23 days. */
export const FOREVER = 2e9;
/** GLPK's clock must stay below 2³² seconds. */
const MOST_LEAPS = 2000;
const NOT_SUPPORTED = 52;

export interface Watcher {
  /** Asked whenever GLPK reads the clock, which it does at each iteration and each node. */
  shouldStop(): boolean;
  onLine(line: string): void;
}

export type Glpk = Record<keyof typeof SYMBOLS, (...numbers: number[]) => number> & {
  readonly memory: WebAssembly.Memory;
  watch(watcher: Watcher): void;
};

export async function instantiateGlpk(module: WebAssembly.Module): Promise<Glpk> {
  const otherBuild = new Error("this is not the glpk.wasm of glpk.js 5.0.0");
  if (WebAssembly.Module.exports(module).length !== EXPORT_COUNT) throw otherBuild;
  const decoder = new TextDecoder();
  const textAt = (address: number, length: number): string =>
    decoder.decode(new Uint8Array(memory.buffer, address, length));
  let watcher: Watcher | undefined;
  let leaps = 0;
  let unfinished = "";
  let lastLines: string[] = [];

  /** GLPK has one way to be stopped that keeps its best solution, the time limit. So the clock leaps past it. */
  const now = (): number => {
    if (leaps < MOST_LEAPS && (leaps > 0 || watcher?.shouldStop())) leaps++;
    return performance.now() + leaps * (FOREVER + 1000);
  };
  const write = (_file: number, vectors: number, count: number, written: number): number => {
    const view = new DataView(memory.buffer);
    let total = 0;
    for (let at = vectors; at < vectors + 8 * count; at += 8) {
      const length = view.getUint32(at + 4, true);
      unfinished += textAt(view.getUint32(at, true), length);
      total += length;
    }
    view.setUint32(written, total, true);
    const lines = unfinished.split("\n");
    unfinished = lines.pop() ?? "";
    lastLines = [...lastLines, ...lines].slice(-2);
    for (const line of lines) watcher?.onLine(line);
    return 0;
  };
  const growTo = (bytes: number): boolean => {
    const needed = Math.ceil(((bytes >>> 0) - memory.buffer.byteLength) / 65536);
    return [Math.max(needed, memory.buffer.byteLength >>> 18), needed].some((pages) => {
      try {
        return memory.grow(pages) >= 0;
      } catch {
        return false;
      }
    });
  };
  /** GLPK prints what went wrong, and then aborts. */
  const abort = (): never => {
    throw new Error(lastLines.join("; "));
  };
  const noFiles = (): number => NOT_SUPPORTED;
  const imports = { a: abort, b: noFiles, c: write, d: noFiles, e: noFiles, f: noFiles, g: noFiles, h: noFiles };
  const { exports } = await WebAssembly.instantiate(module, { a: { ...imports, i: now, j: growTo, k: abort } });
  const memory = exports.l as WebAssembly.Memory;

  const glpk = {
    ...Object.fromEntries(Object.entries(SYMBOLS).map(([name, symbol]) => [name, exports[symbol]])),
    memory,
    watch(next: Watcher): void {
      [watcher, leaps, lastLines] = [next, 0, []];
    },
  } as Glpk;
  glpk.initialize();
  if (textAt(glpk.version(), 4) !== "5.0\0") throw otherBuild;
  return glpk;
}
