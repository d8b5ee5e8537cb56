export type { Source } from "./syntax/source-text.js";
export type * from "./translation.js";
