import type { DeclaredFunction } from "./declared-function.js";
import type { ModelSet } from "./model-set.js";
import type { Parameter } from "./parameter.js";
import type { RowFamily } from "./row-family.js";
import type { Variable } from "./variable.js";

/** What a declared name stands for. */
export type ModelObject = ModelSet | Parameter | Variable | RowFamily | DeclaredFunction;
