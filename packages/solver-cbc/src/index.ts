export { type CbcOptions, createCbcSolver } from "./cbc-solver.js";
