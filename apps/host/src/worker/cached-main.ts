// The entry of a worker whose code is a script with cached bytecode. It is bundled as CommonJS, which starts sooner.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type ScriptBody, loadScript } from "./cached-script.js";

const file = join(__dirname, "jobs.js");
(loadScript(file).runInThisContext() as ScriptBody)(require, pathToFileURL(file).href);
