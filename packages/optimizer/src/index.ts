export type { FixedOptions, SolveOptions } from "./options.js";
export type * from "./result.js";
export type * from "./compare/comparison.js";
