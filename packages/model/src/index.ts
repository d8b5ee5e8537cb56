export { familyOf, nameOf, namesOf } from "./names.js";
export type * from "./problem.js";
