// npm test [-- VITEST ARGS]
import { buildCommand } from "./builds.js";
import { install, runTool } from "./workspace.js";

install();
buildCommand();
runTool("vitest", ["run", ...process.argv.slice(2)]);
