import { type EngineAnswer, type Solver, type WasmSource, createSolver } from "@facetwise/milp";
import { WasmInstance, compileWasm, nodeModule } from "@facetwise/milp/internal";
import { minimize } from "./minimize.js";
import { instantiateGlpk } from "./runtime.js";

export interface GlpkOptions {
  /** glpk.wasm of glpk.js 5.0.0. By default it is taken from beside the bundle that holds this code, or that package. */
  readonly wasm?: WasmSource;
}

/** GLPK, embedded as WebAssembly. It loads at the first solve, and blocks its thread while it solves. */
export function createGlpkSolver({ wasm }: GlpkOptions = {}): Solver {
  const instance = new WasmInstance("GLPK", async () => instantiateGlpk(await compileWasm(wasm ?? locateWasm())));
  return createSolver({
    name: "glpk",
    capabilities: { sos: false, dualBound: true, start: false },
    minimize: (model, options) => instance.use((glpk) => minimize(glpk, model, options)).catch(passOverPresolver),
  });
}

/** The presolver, in GLPK's folder npp, fails its own assertions on some sound MILPs. Another attempt does without it. */
function passOverPresolver(fault: unknown): EngineAnswer {
  if (fault instanceof Error && /Assertion failed.*file npp\//.test(fault.message)) return { outcome: "failed" };
  throw fault;
}

function locateWasm(): WasmSource {
  const beside = new URL("glpk.wasm", import.meta.url);
  const files = nodeModule<{ existsSync(path: URL): boolean }>("node:fs");
  const modules = nodeModule<{ createRequire(from: string): { resolve(name: string): string } }>("node:module");
  if (!files || !modules || files.existsSync(beside)) return beside;
  return modules
    .createRequire(import.meta.url)
    .resolve("glpk.js/node")
    .replace(/js$/, "wasm");
}
