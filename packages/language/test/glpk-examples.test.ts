import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { translate } from "../src/index.js";
import { expectSameProblem, glpsol, hasGlpsol, readGlp } from "./glpsol.js";

const FOLDER = "/usr/share/doc/glpk-utils/examples";
const available = hasGlpsol && existsSync(FOLDER);
// It has a million variables. The benchmark covers that size.
const TOO_LARGE = ["huge.mod"];

describe.skipIf(!available)("GLPK's example models (needs Debian's glpk-utils)", () => {
  const folders = available ? [FOLDER, join(FOLDER, "csv")] : [];
  const models = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".mod") && !TOO_LARGE.includes(name))
      .map((name) => ({ folder, name })),
  );

  test.each(models)("$name gives glpsol's rows, bounds and costs", async ({ folder, name }) => {
    const needed = readdirSync(folder).filter((file) => file === name || file.endsWith(".csv"));
    const files = Object.fromEntries(needed.map((file) => [file, readFileSync(join(folder, file), "latin1")]));
    const readFile = async (path) => readFileSync(join(folder, path));
    const { problem } = await translate({ model: { file: name, text: files[name] }, readFile });
    expectSameProblem(problem, readGlp(glpsol(files, "--check", "-m", name, "--wglp", "out.glp")["out.glp"]));
  });
});
