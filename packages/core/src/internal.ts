// What the other Facetwise packages share. It is no part of the public interface, and may change in any release.
export * from "./function/evaluator.js";
export { LIMIT_OPTIONS, checkLimit } from "./limits.js";
export { seededRandom } from "./seeded-random.js";
export { type TextEncoding, decodeText } from "./decode-text.js";
export { evaluateExpression } from "./expression/evaluate.js";
export { formatExpression } from "./expression/format.js";
export { compile } from "./function/compile.js";
export { evenBreakpoints } from "./geometry/breakpoints.js";
export { Hull } from "./geometry/hull.js";
export { addIntervals, divideIntervals, maxIntervals, minIntervals, multiplyIntervals } from "./interval/arithmetic.js";
export { powerIntervals } from "./interval/power.js";
export { addDown, addUp, divideDown, divideUp, down, multiplyDown, multiplyUp, up } from "./interval/rounding.js";
export { unaryInterval } from "./interval/unary.js";
