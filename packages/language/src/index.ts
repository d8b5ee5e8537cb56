export { parseFormula } from "./formula.js";
export type { Source } from "./syntax/source-text.js";
export { diagnose, translate } from "./translate.js";
export type * from "./translation.js";
