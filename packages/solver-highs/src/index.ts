export { type HighsOptions, createHighsSolver } from "./highs-solver.js";
