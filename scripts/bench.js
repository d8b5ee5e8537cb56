// npm run bench [-- TOPIC…]: prints the benchmark tables, as Markdown.
import { join } from "node:path";
import { buildCommand } from "./builds.js";
import { install, run } from "./workspace.js";

install();
buildCommand();
run(process.execPath, [join("apps", "bench", "run.js"), ...process.argv.slice(2)]);
