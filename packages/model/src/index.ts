export type { Formula, Operand, Relation } from "./formula.js";
export { type Callable, type Domain, formulaFunction } from "./functions.js";
export type { IndexedVariables, Key } from "./indexed.js";
export { familyOf, nameOf, namesOf } from "./names.js";
export { abs, atan, constant, cos, exp, log, log10, max, min, sin, sqrt, sum, tan } from "./operators.js";
export { ProblemBuilder, type VariableOptions } from "./problem-builder.js";
export type * from "./problem.js";
