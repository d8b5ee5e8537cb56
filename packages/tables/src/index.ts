export { type TableOptions, type TableReading, readTable } from "./read-table.js";
export { type Points, tableFunction } from "./table-function.js";
