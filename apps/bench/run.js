// Runs the topics that are named, or all. A topic is a file in src/ that exports `run`, which returns Markdown.
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { copySolverWasm } from "@facetwise/host/bundle";
import { build } from "esbuild";

const here = dirname(fileURLToPath(import.meta.url));
const [sources, outdir] = [join(here, "src"), join(here, "dist")];

/** Leaves other people's libraries where they are installed, beside their WebAssembly. @type {import("esbuild").Plugin} */
const librariesInPlace = {
  name: "libraries-in-place",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || kind === "entry-point" || /^(@facetwise\/|node:)/.test(path)) return undefined;
      const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
      if (found.errors.length > 0 || found.external || !found.path.includes("node_modules")) return found;
      return { path: pathToFileURL(found.path).href, external: true };
    });
  },
};

/**
 * Each topic has a process of its own, so that none inherits another's heap or compiled code.
 * @param {string} topic
 */
async function runTopic(topic) {
  const outfile = join(outdir, `${topic}.js`);
  await build({
    stdin: { contents: `import { run } from "./${topic}.js"; console.log(await run());`, resolveDir: sources },
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    conditions: ["@facetwise/source"],
    plugins: [librariesInPlace],
  });
  return spawnSync(process.execPath, ["--expose-gc", outfile], { cwd: join(here, "..", ".."), stdio: "inherit" })
    .status;
}

const topics = readdirSync(sources)
  .filter((file) => file.endsWith(".ts"))
  .filter((file) => /^export (async )?function run\(/m.test(readFileSync(join(sources, file), "utf8")))
  .map((file) => basename(file, ".ts"));
const named = process.argv.slice(2);
const unknown = named.filter((topic) => !topics.includes(topic));
if (unknown.length > 0) {
  console.error(`There is no benchmark ${unknown.join(" or ")}. The topics are: ${topics.join(", ")}.`);
  process.exit(2);
}

copySolverWasm(outdir);
const machine = `${availableParallelism()} cores (${cpus()[0]?.model.trim()}), ${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`Node ${process.versions.node} on ${process.platform} ${process.arch}, ${machine}.`);
for (const topic of named.length > 0 ? named : topics) {
  console.log(`\n## ${topic}\n`);
  if ((await runTopic(topic)) !== 0) process.exitCode = 1;
}
