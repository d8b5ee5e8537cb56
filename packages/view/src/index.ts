export type * from "./data/picture.js";
export { type View, mountView } from "./mount.js";
export type { ViewOptions } from "./pages/page.js";
export { STYLESHEET } from "./stylesheet.js";
