// The command is built once, before any suite: a suite that built it would take it away from those that run beside it.
export { buildCommand as setup } from "../scripts/builds.js";
