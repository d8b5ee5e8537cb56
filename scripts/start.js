// npm start [-- ARGS]: runs the command, by default on the hydro example.
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { COMMAND, buildCommand } from "./builds.js";
import { ROOT, install } from "./workspace.js";

install();
buildCommand();
// npm starts a script at the root, but the user's paths start from where they typed.
process.chdir(process.env.INIT_CWD ?? ".");
if (process.argv.length === 2) process.argv.push("solve", relative(".", join(ROOT, "examples", "hydro.fw")));
await import(pathToFileURL(COMMAND).href);
