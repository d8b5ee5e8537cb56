// Turns functions, surfaces and results into pictures and words. Nothing here needs a DOM or a drawing library.
export { counted, formatCount, formatNumber, formatPercent, formatSeconds, formatUpperBound } from "./data/format.js";
export type * from "./data/picture.js";
export { describeSize, describeStatus, figuresOf } from "./data/status-words.js";
export { noiseLevel, variableTables } from "./data/variable-tables.js";
export { STYLESHEET } from "./stylesheet.js";
export {
  type ApproximationDetails,
  type MeasuredSurface,
  approximationPicture,
  threeMethods,
} from "./data/approximation-picture.js";
export { type SolutionDetails, progressPicture, solutionPicture } from "./data/solution-picture.js";
export { comparisonPicture } from "./data/comparison-picture.js";
export { studyPicture } from "./data/study-picture.js";
export { surfaceLabel } from "./data/sampling.js";
