// What the other Facetwise packages share. It is no part of the public interface, and may change in any release.
export type { Point } from "./block.js";
export { embedHull, hasStrips } from "./embed.js";
export { checkEncoding } from "./encoding.js";
