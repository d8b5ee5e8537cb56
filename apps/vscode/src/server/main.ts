import { join } from "node:path";
import { createConnection } from "vscode-languageserver/node.js";
import { serve } from "./serve.js";

serve(createConnection(), join(__dirname, "analyst.cjs"));
