// npm run test:editor: packs the extension, and drives it in a real VS Code.
import { join } from "node:path";
import { ROOT, install, run, runTool } from "./workspace.js";

const extension = join(ROOT, "apps", "vscode");

install();
runTool("pnpm", ["run", "package"], { cwd: extension });
run(process.execPath, [join(extension, "editor-test", "run.js"), ...process.argv.slice(2)]);
