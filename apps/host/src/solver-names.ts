export const SOLVER_NAMES = ["highs", "glpk", "cbc"] as const;

export type SolverName = (typeof SOLVER_NAMES)[number];
