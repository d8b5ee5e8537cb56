import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PRODUCT, facetwise, facetwiseJson, folder, read, write } from "./command.js";

const MIX = `set P := {"oak", "ash"};
var make{P} >= 0;
var sell{p in P} >= 0, <= 3;
maximize gain: 3 * sell["oak"] + 2 * sell["ash"];
s.t. stock{p in P}: sell[p] <= make[p];
s.t. hours: sum{p in P} make[p] <= 4;
`;

describe("solve", () => {
  test.each(["highs", "glpk"])("is certified by default, on %s", (solver) => {
    const { code, json } = facetwiseJson(["solve", write("m.fw", PRODUCT), "--solver", solver]);
    expect(code).toBe(0);
    expect(json).toMatchObject({ status: "optimal", milp: null, warnings: [], stopped: null });
    expect(json.objective).toBeCloseTo(4, 3);
    expect(json.bound).toBeGreaterThanOrEqual(4 - 1e-9);
    expect(json.variables.x * json.variables.y).toBeCloseTo(json.trueObjective, 9);
  });

  test("gives the claimed and the true objective on a fixed surface", () => {
    // On one cell with a rising diagonal the surface is 4·min(x, y).
    const { json } = facetwiseJson(["solve", write("m.fw", PRODUCT), "--grid", "2x2"]);
    expect(json).toMatchObject({ status: "approximate", bound: null, gap: null, milp: { status: "optimal" } });
    expect([json.objective, json.trueObjective]).toEqual([expect.closeTo(8, 6), expect.closeTo(4, 6)]);
    expect(Object.keys(json.variables)).toEqual(["x", "y"]);
  });

  test("prints variables over one index as one table, with duals and the model's output", () => {
    write("m.mod", `${MIX}solve;\nprintf "gain %g\\n", gain;\n`);
    const { stdout } = facetwise(["solve", "m.mod"]);
    expect(stdout).toMatch(/^P +make +sell\n[- ]+\noak +3 +3\nash +1 +1\n/);
    expect(stdout).toMatch(/Duals[^]*hours +2\n[^]*Reduced costs[^]*\ngain 11\n\nOptimal\./);
    const { json } = facetwiseJson(["solve", "m.mod"]);
    expect(json).toMatchObject({ output: "gain 11\n", duals: { hours: 2 }, reducedCosts: { "sell[oak]": 1 } });
  });

  test("shortens a long table unless asked for all of it", () => {
    write("m.fw", "var x{i in 1..600} >= 0;\nminimize o: sum{i in 1..600} x[i];\ns.t. c: x[77] >= 5;");
    expect(facetwise(["solve", "m.fw"]).stdout).toMatch(/77 +5\n\(Not shown: 599 rows of zeros/);
    expect(facetwise(["solve", "m.fw", "--all"]).stdout).toMatch(/\n *600 +0\n/);
  });

  test("saves the variables, a report, and the model's own files beside the model", () => {
    mkdirSync(join(folder, "models"));
    write("models/m.mod", `${MIX}solve;\nprintf "%g", gain > "gain.txt";\n`);
    expect(facetwise(["solve", "models/m.mod", "--out", "v.csv", "--report", "r.html"]).code).toBe(0);
    expect(read("models/gain.txt")).toBe("11");
    expect(read("v.csv")).toMatch(/^name,value,.*\nmake\[oak\],3,/);
    expect(read("r.html")).toMatch(/^<!doctype html>[^]*"oak"/);
  });

  test("names the rows in conflict, exits 1 and keeps the earlier CSV", () => {
    write("m.fw", "var x;\ns.t. low: x <= 1;\ns.t. loose: x <= 9;\ns.t. high: x >= 2;");
    const { code, json } = facetwiseJson(["solve", "m.fw", "--out", write("v.csv", "earlier")]);
    expect([code, json.status, json.variables, read("v.csv")]).toEqual([1, "infeasible", {}, "earlier"]);
    expect(json.conflict.map(({ name, line }) => `${name} ${line}`)).toEqual(["low 2", "high 4"]);
    expect(facetwise(["solve", "m.fw"]).stdout).toMatch(/cannot all hold:\n +low +m\.fw:2:\d+\n +high +m\.fw:4/);
  });

  test("still prints the solution when a statement after solve fails", () => {
    write("m.mod", `${MIX}solve;\ncheck gain > 100;\n`);
    const { code, json } = facetwiseJson(["solve", "m.mod", "--out", write("v.csv", "earlier")]);
    expect([code, json.objective, json.error.line, read("v.csv")]).toEqual([2, 11, 8, "earlier"]);
  });

  test("follows the seed", () => {
    write("m.mod", "param p := Uniform01();\nvar x >= p;\nminimize o: x;");
    const [first, again, other] = ["1", "1", "2"].map(
      (seed) => facetwiseJson(["solve", "m.mod", "--seed", seed]).json.objective,
    );
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  test("takes nesting up to the limit, and more when it is raised", () => {
    const nested = (depth) => write("m.fw", `var x >= 1;\nminimize o: ${"(1 + ".repeat(depth)}x${")".repeat(depth)};`);
    expect(facetwiseJson(["solve", nested(490)]).json.objective).toBe(491);
    expect(facetwiseJson(["solve", nested(5000)]).json.error.message).toMatch(/--max-nesting/);
    expect(facetwiseJson(["solve", nested(5000), "--max-nesting", "6000"]).json.objective).toBe(5001);
  });
});

test("compare gives a row for each run, and each one's loss against the best", () => {
  const args = ["compare", write("m.fw", PRODUCT), "--method", "triangle,rectangle", "--grid", "2,4"];
  const { code, json } = facetwiseJson([...args, "--report", "r.html"]);
  expect(code).toBe(0);
  expect(json.runs.map(({ method, grid }) => `${method} ${grid}`).sort()).toEqual([
    "certified null",
    "rectangle 2",
    "rectangle 4",
    "triangle 2",
    "triangle 4",
  ]);
  for (const { loss, trueObjective } of json.runs) expect(loss).toBeCloseTo((4 - trueObjective) / 4, 3);
  expect(read("r.html")).toContain('"comparison"');
  expect(facetwise([...args, "--no-certified"]).stdout).toMatch(/claimed +true.*\n.*\ntriangle +2×2 +highs +8 +4 /);
});

describe("check", () => {
  test("gives the terms and the size, and writes nothing", () => {
    write("m.fw", `${PRODUCT}printf "x" > "out.txt";`);
    const { code, json } = facetwiseJson(["check", "m.fw", "--grid", "3"]);
    expect([code, readdirSync(folder)]).toEqual([0, ["m.fw"]]);
    expect(json).toMatchObject({ size: { rows: 1, columns: 2 }, terms: [{ count: 1, declared: false }] });
    expect(json.milp).toEqual(facetwiseJson(["export", "m.fw", "--grid", "3", "-o", "m.lp"]).json.size);
    expect(facetwise(["check", "m.fw"]).stdout).toMatch(/no mistakes[^]*x in \[0, 4\], y in \[0, 4\]/);
  });

  test("names the objective, or says that there is none", () => {
    expect(facetwise(["check", write("m.fw", PRODUCT)]).stdout).toMatch(/Objective +maximize area/);
    expect(facetwise(["check", write("m.fw", "var x >= 1;")]).stdout).toMatch(/Objective +none/);
  });

  test("reports several mistakes at once", () => {
    const { code, json, stderr } = facetwiseJson(["check", write("m.fw", "var x >= ;\nvar y;\nminimize o: z;")]);
    expect([code, json.error.line, json.errors.map(({ line }) => line)]).toEqual([2, 1, [1, 3]]);
    expect(stderr).toMatch(/^m\.fw:1:[^]*\nm\.fw:3:/);
  });
});

describe("export", () => {
  test.for([
    ["m.lp", "--lp", 8],
    ["m.MPS", "--freemps", -8],
  ] as const)("writes %s, which glpsol solves", ([name, format, optimum], { skip }) => {
    skip(Boolean(spawnSync("glpsol", ["--version"]).error), "needs glpsol on PATH");
    const { code, stderr } = facetwise(["export", write("m.fw", PRODUCT), "--grid", "2", "-o", name]);
    expect([code, /negated/.test(stderr)]).toEqual([0, optimum < 0]);
    spawnSync("glpsol", [format, name, "-o", "answer.txt"], { cwd: folder });
    expect(read("answer.txt")).toMatch(new RegExp(`Objective: .* = ${optimum} `));
  });

  test("asks for a fixed surface, and leaves the earlier file", () => {
    const { code, stderr } = facetwise(["export", write("m.fw", PRODUCT), "-o", write("m.lp", "earlier")]);
    expect([code, read("m.lp")]).toEqual([2, "earlier"]);
    expect(stderr).toMatch(/--grid/);
  });
});

test.each(["lp", "mps"])("export --names traces the names in an %s file back to the model", (format) => {
  write("m.fw", 'var buy{{"Köln", "Kiln"}, -1..-1} >= 0; minimize c: buy["Köln", -1]; s.t. end: buy["Kiln", -1] >= 1;');
  expect(facetwise(["export", "m.fw", "-o", `m.${format}`, "--names", "names.csv"]).code).toBe(0);
  const rows = [...read("names.csv").matchAll(/^(column|row),("[^"]*"|[^,]*),(.*)$/gm)];
  expect(rows.map(([, kind, , name]) => `${kind} ${name}`)).toEqual([
    'column "buy[Köln,-1]"',
    'column "buy[Kiln,-1]"',
    "row end",
  ]);
  for (const [, , written] of rows) expect(read(`m.${format}`)).toContain(` ${written.replaceAll('"', "")}`);
});
