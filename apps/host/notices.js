import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const packages = join(dirname(fileURLToPath(import.meta.url)), "..", "..", "packages");

const PREFACE = `This bundle holds the works of others that are listed below, each under its own licence.

highs.wasm is HiGHS (https://highs.dev, MIT licence), as the package "highs" builds it.
glpk.wasm is GLPK (https://www.gnu.org/software/glpk/, GNU GPL version 3), as the package "glpk.js" builds it. The
sources are at that address and in that package's repository.
Facetwise's own libraries (@facetwise/*) are under the MIT licence, except @facetwise/solver-glpk (GNU GPL version 3).
`;

/** @param {string} folder An installed package. */
function noticeOf(folder) {
  const { name, version, license, repository } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  const heading = [`${name} ${version} (${license})`, repository?.url ?? repository].filter(Boolean).join("\n");
  return [heading, ...texts].join("\n\n");
}

/**
 * The licence of every library that went into some bundles, and of the solvers whose WebAssembly lies beside them.
 * @param {readonly (import("esbuild").Metafile | undefined)[]} metafiles
 */
export function thirdPartyNotices(metafiles) {
  const bundled = metafiles
    .flatMap((metafile) => Object.values(metafile?.outputs ?? {}))
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
    .map((folder) => resolve(folder))
    .filter((folder) => existsSync(join(folder, "package.json")));
  const solvers = [
    join(packages, "solver-highs", "node_modules", "highs"),
    join(packages, "solver-glpk", "node_modules", "glpk.js"),
  ];
  const notices = new Set([...new Set([...bundled, ...solvers])].map(noticeOf));
  return `${[PREFACE, ...[...notices].sort()].join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}
