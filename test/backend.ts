import type { Solver } from "@facetwise/milp";
import { createCbcSolver } from "@facetwise/solver-cbc";
import { createGlpkSolver } from "@facetwise/solver-glpk";
import { createHighsSolver } from "@facetwise/solver-highs";

const BACKENDS: Record<string, () => Solver> = {
  highs: createHighsSolver,
  glpk: createGlpkSolver,
  cbc: createCbcSolver,
};
const name = process.env.FACETWISE_SOLVER || "highs";
if (!Object.hasOwn(BACKENDS, name))
  throw new Error(`FACETWISE_SOLVER is "${name}", but must be one of ${Object.keys(BACKENDS).join(", ")}`);

/** The backend that the suites solve with, chosen by FACETWISE_SOLVER. */
export const solver: Solver = BACKENDS[name]();
