// What the other Facetwise packages share. It is no part of the public interface, and may change in any release.
export * from "./function/evaluator.js";
export { LIMIT_OPTIONS, checkLimit } from "./limits.js";
export { seededRandom } from "./seeded-random.js";
export { decodeText } from "./decode-text.js";
export { evaluateExpression } from "./expression/evaluate.js";
export { formatExpression } from "./expression/format.js";
export { operandsOf } from "./expression/operands.js";
export { compile } from "./function/compile.js";
export { addIntervals, divideIntervals, maxIntervals, minIntervals, multiplyIntervals } from "./interval/arithmetic.js";
export { powerIntervals } from "./interval/power.js";
export { addDown, addUp, divideDown, divideUp, down, multiplyDown, multiplyUp, up } from "./interval/rounding.js";
export { unaryInterval } from "./interval/unary.js";
export { boundDeviation } from "./error/bound-deviation.js";
export { checkDomain } from "./function/check-domain.js";
export { type Plane, heightOn } from "./geometry/plane.js";
export { CORRECTIONS, METHODS, PATTERNS, SAMPLES, checkSurfaceOptions } from "./surface/options.js";
