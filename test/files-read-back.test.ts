import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type FileFormat, type LinearModel, ModelBuilder, writeLp, writeMps } from "@facetwise/milp";
import { createGlpkSolver } from "@facetwise/solver-glpk";
import { afterAll, describe, expect, test } from "vitest";
import { isInstalled } from "./programs.js";
import { bruteForce, randomMilp } from "./random-milp.js";

const folder = mkdtempSync(join(tmpdir(), "facetwise-files-"));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (program: string, ...args: string[]) => spawnSync(program, args, { cwd: folder, encoding: "utf8" }).stdout;
const highs = await createRequire(new URL("../packages/solver-highs/", import.meta.url))("highs")();

/** Each gives the optimum of the file, or null if it is infeasible. */
const READERS: Record<string, (file: string, format: FileFormat) => number | null> = {
  highs: (file, format) =>
    highs.withModel({ format, data: readFileSync(join(folder, file)) }, (model) => {
      model.options.set({ mip_rel_gap: 0 });
      return model.run().modelStatus === highs.constants.modelStatus.infeasible ? null : model.getObjectiveValue();
    }),
  glpsol(file, format) {
    const log = run("glpsol", format === "lp" ? "--lp" : "--freemps", file, "-w", "glpsol.txt");
    expect(log).not.toMatch(/error|incorrect|invalid/i);
    if (/HAS NO .*FEASIBLE/.test(log)) return null;
    return Number(/^s .* (\S+)$/m.exec(readFileSync(join(folder, "glpsol.txt"), "utf8"))![1]);
  },
  cbc(file) {
    const log = run("cbc", file, "-preprocess", "off", "-solve");
    expect(log).not.toMatch(/###|[1-9]\d* errors/);
    if (/Problem is infeasible|Result - .*infeasible|Primal infeasible/.test(log)) return null;
    return Number(/^(?:Objective value:|Optimal objective) +(\S+)/m.exec(log)![1]);
  },
};

const NAMES = [
  "x[1]",
  "x(1)",
  "x[1]",
  "",
  "end",
  "End",
  "free",
  "st",
  "s.t.",
  "subject",
  "to",
  "bounds",
  "inflow",
  "nano",
  "e1",
  "E",
  "1st",
  ".5",
  "max",
  "int",
  "bin",
  "sos",
  "S1",
  "RHS",
  "BOUND",
  "RANGE",
  "MARKER",
  "NAME",
  "ROWS",
  "COLUMNS",
  "OBJSENSE",
  "ENDATA",
  "objective",
  "objective#constant",
  "x#3",
  "a b",
  "a_b",
  "a\nEnd",
  "a:b<=c+d-e*f/g^h",
  "\\note",
  "*note",
  "$note",
  ";note",
  "Köln",
  "Kéln",
  "東京",
  "🙂".repeat(150),
  "y".repeat(300),
  `${"y".repeat(300)}z`,
];

/** Column k is worth 1 and is held to k + 1 by its row, so that two names taken for one change the optimum. */
function oddlyNamed(): LinearModel {
  const builder = new ModelBuilder("maximize");
  builder.objectiveName = "x[1]";
  NAMES.forEach((name, k) =>
    builder.addRow([builder.addColumn({ name, cost: 1, lower: -1, integer: k % 3 > 0 })], [1], -7, k + 1, name),
  );
  return builder.build();
}

function built(add: (builder: ModelBuilder) => unknown): LinearModel {
  const builder = new ModelBuilder();
  add(builder);
  return builder.build();
}

const CORNERS: [string, LinearModel, number | null][] = [
  ["odd names", oddlyNamed(), (NAMES.length * (NAMES.length + 1)) / 2],
  ["no columns", built((b) => (b.objectiveConstant = 4)), 4],
  ["no rows", built((b) => b.addColumn({ cost: -1, lower: -5, upper: -2 })), 2],
  ["no objective", built((b) => b.addRow([b.addColumn()], [1], 2, 2)), 0],
  ["an empty row that fails", built((b) => [b.addColumn({ lower: 0 }), b.addRow([], [], 1, 2)]), null],
  ["crossed bounds", built((b) => b.addColumn({ cost: 1, lower: 0, upper: -2 })), null],
  ["crossed sides", built((b) => b.addRow([b.addColumn({ cost: 1 })], [1], 3, 2)), null],
  ["a range too wide for its width", built((b) => b.addRow([b.addColumn({ cost: -1 })], [1], -1e17, 0.3)), -0.3],
  [
    "a tiny coefficient that matters",
    built((b) => b.addRow([b.addColumn({ cost: -1 }), b.addColumn({ lower: 5e12, upper: 6e12 })], [1, 1e-13], 0, 1)),
    -0.5,
  ],
  ["a huge coefficient", built((b) => b.addRow([b.addColumn({ cost: -1 })], [1e16], 0, 3e16)), -3],
  [
    "an integer with no bounds",
    built((b) => b.addRow([b.addColumn({ cost: 1, integer: true })], [2], -15, Infinity)),
    -7,
  ],
  [
    "an integer with no upper bound",
    built((b) => b.addRow([b.addColumn({ cost: -1, lower: 0, integer: true })], [2], -Infinity, 15)),
    -7,
  ],
];

describe.each(
  Object.keys(READERS).flatMap((reader) => (["lp", "mps"] as const).map((format) => [reader, format] as const)),
)("%s reads %s files", (reader, format) => {
  const absent = reader !== "highs" && !isInstalled(reader);
  function expectOptimum(model: LinearModel, optimum: number | null, about: string) {
    writeFileSync(join(folder, `model.${format}`), [...(format === "lp" ? writeLp : writeMps)(model)].join(""));
    const sign = format === "mps" && model.sense === "maximize" ? -1 : 1;
    expect
      .soft(READERS[reader](`model.${format}`, format), about)
      .toEqual(optimum === null ? null : expect.closeTo(sign * optimum, 5));
  }

  test("of corner cases", ({ skip }) => {
    skip(absent, `${reader} is not installed`);
    for (const [about, model, optimum] of CORNERS) expectOptimum(model, optimum, about);
  });

  test("of random models", async ({ skip }) => {
    skip(absent, `${reader} is not installed`);
    const glpk = createGlpkSolver();
    for (let seed = 0; seed < 30; seed++) {
      const model = randomMilp(seed);
      const { status, objective } = await glpk.solve(model, { gap: 0 });
      if (status === "optimal") expectOptimum(model, objective, `seed ${seed}`);
    }
    for (let seed = 0; seed < 20 && reader === "cbc"; seed++) {
      const model = randomMilp(seed, { enumerable: true, sets: true });
      expectOptimum(model, bruteForce(model), `seed ${seed} with a set`);
    }
  });
});
