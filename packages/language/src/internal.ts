// What the Facetwise apps share. It is no part of the public interface, and may change in any release.
export type * from "./syntax/tree.js";
export { childrenOf, walk } from "./syntax/walk.js";
