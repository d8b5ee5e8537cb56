// What the Facetwise apps share. It is no part of the public interface, and may change in any release.
export { BUILT_IN_CONSTANTS, BUILT_IN_FUNCTIONS, SUFFIXES } from "./syntax/built-ins.js";
export { SURFACE_OPTIONS } from "./syntax/functions.js";
export { parseData, parseModel } from "./syntax/parse.js";
export { STATEMENT_KEYWORDS } from "./syntax/statement-parser.js";
export { RESERVED_WORDS } from "./syntax/tokens.js";
export type * from "./syntax/tree.js";
export { childrenOf, walk } from "./syntax/walk.js";
