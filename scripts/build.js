// npm run build: the libraries, the command and the extension.
import { buildWorkspace } from "./builds.js";

buildWorkspace(process.argv.slice(2));
