export { parseModel } from "./syntax/parse.js";
export type { Source } from "./syntax/source-text.js";
export type { SyntaxTree } from "./syntax/tree.js";
export type * from "./translation.js";
