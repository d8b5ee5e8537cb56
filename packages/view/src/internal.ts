// The words and number formats that the Facetwise apps share. No part of the public interface: it may change in any release.
export { COMPARISON_KEY, formatLoss, remarksOf } from "./data/comparison-words.js";
export { counted, formatCount, formatNumber, formatUpperBound, formatViolation } from "./data/format.js";
export { describeProgress, describeSize, describeStatus, figuresOf } from "./data/status-words.js";
export { noiseLevel, variableTables } from "./data/variable-tables.js";
