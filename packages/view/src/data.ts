// Turns functions, surfaces and results into pictures. Nothing here needs a DOM or a drawing library.
export type * from "./data/picture.js";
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
