export type * from "./data/picture.js";
export { type View, mountView } from "./mount.js";
export type { ViewOptions } from "./view-options.js";
export { STYLESHEET } from "./stylesheet.js";
