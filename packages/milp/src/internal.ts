// What the other Facetwise packages share. It is no part of the public interface, and may change in any release.
export { type ConditionedRows, HUGE_BOUND, conditionRows, costScale } from "./backend/condition-rows.js";
export { Deadline, type StopOptions } from "./backend/deadline.js";
export { withoutPoint } from "./backend/solution.js";
export { standardForm } from "./backend/standard-form.js";
export { WasmInstance, compileWasm, nodeModule } from "./backend/wasm.js";
export { EditableLp } from "./editable-lp.js";
export { findConflict } from "./find-conflict.js";
export { openLp } from "./open-lp.js";
export { mergeRepeats, selectRows } from "./rows.js";
export { validateModel } from "./validate-model.js";
