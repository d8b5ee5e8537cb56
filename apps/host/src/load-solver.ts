import { ModelBuilder, type Solver } from "@facetwise/milp";
import type { SolverName } from "./solver-names.js";

/** A certified solve carries on when its solver fails on a relaxation, so a missing program is found out here. */
async function triedOut(solver: Solver): Promise<Solver> {
  const builder = new ModelBuilder();
  builder.addColumn({ lower: 0, upper: 1, cost: 1 });
  await solver.solve(builder.build());
  return solver;
}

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
      return triedOut((await import("@facetwise/solver-cbc")).createCbcSolver({ command: cbcPath }));
  }
}
