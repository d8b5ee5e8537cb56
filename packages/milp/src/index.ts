export { type Columns, type LinearModel, type ModelSize, type Rows, type SosSet, sizeOf } from "./linear-model.js";
export { type ColumnOptions, ModelBuilder } from "./model-builder.js";
export type * from "./solver.js";
