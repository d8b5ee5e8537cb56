import type { Solver } from "@facetwise/milp";
import type { SolverName } from "./solver-names.js";

/** Imports one backend's code, and no other's. Its WebAssembly is taken from beside the bundle. */
export async function loadSolver(name: SolverName, cbcPath?: string): Promise<Solver> {
  switch (name) {
    case "highs":
      return (await import("@facetwise/solver-highs")).createHighsSolver({
        wasm: new URL("highs.wasm", import.meta.url),
      });
    case "glpk":
      return (await import("@facetwise/solver-glpk")).createGlpkSolver();
    case "cbc":
      return (await import("@facetwise/solver-cbc")).createCbcSolver({ command: cbcPath });
  }
}
