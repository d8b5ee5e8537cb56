// npm test [-- VITEST ARGS]
import { install, runTool } from "./workspace.js";

install();
runTool("vitest", ["run", ...process.argv.slice(2)]);
