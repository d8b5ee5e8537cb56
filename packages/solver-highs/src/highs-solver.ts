import { type Solver, type WasmSource, createSolver } from "@facetwise/milp";
import { WasmInstance } from "@facetwise/milp/internal";
import { findConflict } from "./find-conflict.js";
import { HighsLpSession } from "./lp-session.js";
import { minimize } from "./minimize.js";
import { loadHighs } from "./runtime.js";

export interface HighsOptions {
  /** highs.wasm. By default it is taken from the `highs` package, or from beside the bundle that holds this code. */
  readonly wasm?: WasmSource;
}

/** HiGHS, embedded as WebAssembly. It loads at the first solve, and blocks its thread while it solves. */
export function createHighsSolver({ wasm }: HighsOptions = {}): Solver {
  const instance = new WasmInstance("HiGHS", () => loadHighs(wasm));
  const solver = createSolver({
    name: "highs",
    capabilities: { sos: false, dualBound: true, start: true },
    minimize: (model, options) => instance.use((highs) => minimize(highs, model, options)),
  });
  return {
    ...solver,
    openLp: async (model) => new HighsLpSession(instance, solver, model),
    findConflict: (model, options) => instance.use((highs) => findConflict(highs, model, options)),
  };
}
