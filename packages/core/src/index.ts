export type { Expression, UnaryName } from "./expression/expression.js";
export type { Axis, Table, TrueFunction } from "./function/true-function.js";
export { InputError, type Place } from "./input-error.js";
export { DEFAULT_LIMITS, type Limits } from "./limits.js";
export type { StopSignal } from "./stop-signal.js";
export type * from "./surface/surface.js";
export { valueAt } from "./function/compile.js";
export { plainFunction } from "./function/plain-function.js";
