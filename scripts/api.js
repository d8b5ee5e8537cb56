// npm run api: writes the report of each library's public interface to api/. With --check it only compares.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { buildWorkspace } from "./builds.js";
import { ROOT, foldersIn, manifestOf } from "./workspace.js";

buildWorkspace(["--filter=./packages/*"]);
const { Extractor, ExtractorConfig } = await import("@microsoft/api-extractor");

/**
 * @param {string} folder The library.
 * @param {string} types The declarations of one of its entry points.
 */
function reportOf(folder, types) {
  const scratch = mkdtempSync(join(tmpdir(), "facetwise-api-"));
  const compilerOptions = { module: "NodeNext", target: "ES2023", types: [], strict: true, skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, types),
      compiler: { overrideTsconfig: { compilerOptions, files: [join(folder, types)] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
  });
  try {
    Extractor.invoke(config, { localBuild: true, messageCallback: (message) => void (message.handled = true) });
    // Whether a declaration has a comment is no part of the interface.
    return readFileSync(join(scratch, "report.api.md"), "utf8").replace(/^ *\/\/ (@public|\(undocumented\)).*\n/gm, "");
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** @type {Map<string, string>} */
const reports = new Map();
for (const folder of foldersIn("packages"))
  for (const [entry, { types }] of Object.entries(manifestOf(folder).exports)) {
    if (entry === "./internal" || !types) continue;
    // An entry that only runs, such as a page's script, has nothing to report.
    if (readFileSync(join(folder, types), "utf8").startsWith("export {};")) continue;
    reports.set(`${basename(folder)}${entry.slice(1).replaceAll("/", ".")}.api.md`, reportOf(folder, types));
  }

const committed = join(ROOT, "api");
mkdirSync(committed, { recursive: true });
for (const name of new Set([...readdirSync(committed), ...reports.keys()])) {
  const [path, report] = [join(committed, name), reports.get(name)];
  const before = existsSync(path) ? readFileSync(path, "utf8") : undefined;
  if (before === report) continue;
  if (process.argv.includes("--check")) {
    const [old, now] = [before, report].map((text) => text?.split("\n") ?? []);
    console.error(`api/${name} is out of date. If the change is meant, run "npm run api" and commit the report.`);
    for (const line of old) if (!now.includes(line)) console.error(`- ${line}`);
    for (const line of now) if (!old.includes(line)) console.error(`+ ${line}`);
    process.exitCode = 1;
  } else {
    if (report === undefined) rmSync(path);
    else writeFileSync(path, report);
    console.log(`Updated api/${name}`);
  }
}
