export { type GlpkOptions, createGlpkSolver } from "./glpk-solver.js";
