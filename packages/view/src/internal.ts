// The words and number formats that the Facetwise apps share. No part of the public interface: it may change in any release.
export { counted, formatCount, formatNumber, formatPercent, formatSeconds, formatUpperBound } from "./data/format.js";
export { surfaceLabel } from "./data/sampling.js";
export { describeSize, describeStatus, figuresOf } from "./data/status-words.js";
export { noiseLevel, variableTables } from "./data/variable-tables.js";
