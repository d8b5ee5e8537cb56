export { parseFormula } from "./formula.js";
export { parseModel } from "./syntax/parse.js";
export type { Source } from "./syntax/source-text.js";
export type { SyntaxTree } from "./syntax/tree.js";
export { diagnose, translate } from "./translate.js";
export type * from "./translation.js";
