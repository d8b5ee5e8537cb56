// What the other Facetwise packages share. It is no part of the public interface, and may change in any release.
export * from "./function/evaluator.js";
export { LIMIT_OPTIONS, checkLimit } from "./limits.js";
export { seededRandom } from "./seeded-random.js";
