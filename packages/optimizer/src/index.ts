export type { FixedOptions, SolveOptions } from "./options.js";
export type * from "./result.js";
export type * from "./compare/comparison.js";
export { type FoundTerms, type Inspection, inspect } from "./inspect.js";
export { solve } from "./solve.js";
export { compare } from "./compare/compare.js";
export { type FormulateOptions, type Formulation, formulate } from "./fixed/formulate.js";
