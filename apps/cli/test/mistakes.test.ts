import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { excerpt } from "../src/terminal/excerpt.js";
import { PRODUCT, facetwise, facetwiseJson, read, write } from "./command.js";

test("a mistake in a model is shown with its line, carets and a remedy", () => {
  write("m.fw", Buffer.from("\ufeffvar flow >= 0;\r\n\r\nminimize o: flwo;\r\n", "utf16le"));
  const { code, json, stderr } = facetwiseJson(["solve", "m.fw"]);
  expect(code).toBe(2);
  expect(json.error).toMatchObject({ file: "m.fw", line: 3, column: 13, message: expect.stringMatching(/flwo.*flow/) });
  expect(stderr).toMatch(/^m\.fw:3:13: .*flwo.*\n {2}3 \| minimize o: flwo;\n {4}\| {13}\^{4}\n {2}\S.*\n$/);
  expect(facetwise(["solve", "m.fw"]).stdout).toBe("");
  expect(facetwise(["solve", "m.fw", "--stack-trace"]).stderr).toMatch(/\n +at /);
});

test("carets stay under their place after tabs, and in a very long line", () => {
  expect(excerpt("\ta\tbc", { file: "f", line: 1, column: 4, endColumn: 6 })).toBe("  1 | \ta\tbc\n    | \t \t^^\n");
  const [line, carets] = excerpt(`${"a".repeat(5000)}!${"a".repeat(5000)}`, { file: "f", line: 1, column: 5001 }).split(
    "\n",
  );
  expect(line.length).toBeLessThan(120);
  expect(carets.indexOf("^")).toBe(line.indexOf("!"));
});

test.each([
  ["slove m.fw", /unknown command 'slove'.*solve/],
  ["solve", /missing required argument 'model'/],
  ["solve m.fw --gird 3", /--gird.*--grid/],
  ["solve m.fw --grid 1x5", /2 or more breakpoints/],
  ["solve m.fw --solver gurobi", /highs, glpk, cbc/],
  ["solve m.fw --gap -1", /--gap/],
  ["solve m.fw --time-limit soon", /seconds/],
  ["solve m.fw --out", /--out/],
  ["solve m.fw --grid 3 --tolerance 0.1", /tolerance/],
  ["solve m.fw --method rectangle --pattern falling", /pattern/],
  ["solve m.fw --pattern falling", /--pattern applies only to a fixed surface/],
  ["solve m.fw --encoding log", /encoding/],
  ["solve m.fw --open-strips", /strip/i],
  ["solve m.fw --grid 3 --side above", /tolerance/],
  ["solve m.fw --cbc-path cbc", /only to the solver cbc/],
  ["solve m.fw --max-file-bytes 10", /--max-file-bytes/],
  ["solve m.fw --grid 9 --max-pieces 10", /--max-pieces/],
  ["solve m.fw --max-members 1", /--max-members/],
  ["solve m.fw absent.dat", /absent\.dat: there is no such file/],
  ["solve m.fw --out absent/v.csv", /folder does not exist/],
  ["solve m.fw --out m.fw", /would overwrite m\.fw/],
  ["solve m.fw --out same --report same", /would overwrite same/],
  ["solve --out m.fw week.dat", /would overwrite the model m\.fw/],
  ["m.fw", /facetwise solve m\.fw/],
  ["solve m.fw --out v.xlsx", /writes no \.xlsx file/],
  ["export m.fw --grid 3 --format lp -o -", /standard output/],
  ["solve week.dat m.fw", /Name the model first/],
  ["solve m.fw t.csv", /t\.csv is a table.*function f/],
  ["approx t.csv", /--table t\.csv/],
  ["approx m.fw", /m\.fw is a model/],
  ["approx x * y --x=0:1", /in quotes/],
  ["export m.fw --grid 3 -o m.lp --names m.lp", /--names would overwrite m\.lp/],
  ["compare m.fw --method rectangle --pattern falling", /pattern/],
  ["export m.fw", /-o/],
  ["export m.fw -o m.txt", /\.lp or \.mps/],
  ["export m.fw -o m.lp --format mps", /contradicts/],
  ["approx", /nothing to approximate/],
  ["approx x*y --x=0:1", /\by\b/],
  ["approx x --x=1:0", /lower one first/],
  ["approx x --x=0:1 --sheet A", /--sheet applies only to --table/],
  ["approx x --x=0:1 --gap 1", /unknown option '--gap'/],
  ["approx --table t.csv --x=0:1", /--x applies only to a formula/],
  ["approx x --x=0:1 --at=2", /outside the domain/],
  ["approx x*y --x=0:1 --y=0:1 --at=1", /two numbers/],
  ["study --x=0:1", /--x applies only/],
  ["study --method rectangle --pattern falling", /pattern/],
])("facetwise %s exits 2 and says why", (line, message) => {
  write("m.fw", PRODUCT);
  const { code, json, stderr } = facetwiseJson(line.split(" "));
  expect(json.error.message).toMatch(message);
  expect([code, read("m.fw")]).toEqual([2, PRODUCT]);
  expect(stderr).toContain(json.error.cause);
  expect(stderr).not.toMatch(/\n +at /);
});

test("help and the version go to standard output", () => {
  expect(facetwise(["--version"])).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: "" });
  expect(facetwise([])).toMatchObject({ code: 0, stdout: expect.stringMatching(/solve[^]*compare[^]*export/) });
  expect(facetwise(["approx", "-h"])).toMatchObject({ code: 0, stdout: expect.stringContaining("--tolerance") });
});

test.each([
  ["solve --out", 'function f(a) from "t.csv"; var x; minimize c: f(x);'],
  ["solve --report", 'set S; param b{S}; table t IN "CSV" "t.csv": S <- [a], b; var x >= 0; minimize c: x;'],
  ["export --format lp --grid 3 -o", 'function f(a) from "t.csv"; var x; minimize c: f(x);'],
])("%s does not overwrite a table that the model reads", (line, model) => {
  const table = "a,b\n0,1\n1,0\n2,3\n";
  const { code, stderr } = facetwise([...line.split(" "), write("t.csv", table), write("m.fw", model)]);
  expect([code, read("t.csv")]).toEqual([2, table]);
  expect(stderr).toContain("would overwrite t.csv");
});

test("a data file alone is not solved as a model with no variables", () => {
  const { code, stderr } = facetwise(["solve", write("week.dat", "param hours := 168;")]);
  expect([code, stderr]).toEqual([2, expect.stringContaining("week.dat holds only data")]);
});

test.each([
  ["own.fw", [], "output would overwrite own.fw"],
  ["both.csv", ["--out", "both.csv"], "--out would overwrite both.csv"],
])("a model's own output to %s is refused", (file, options, cause) => {
  const model = `var x >= 0; minimize c: x; solve; printf "done" > "${file}";`;
  const { code, stderr } = facetwise(["solve", write("own.fw", model), ...options]);
  expect([code, read("own.fw"), stderr]).toEqual([2, model, expect.stringContaining(cause)]);
});

test("a gap that looks like a percentage gets a warning", () => {
  const { code, stderr } = facetwise(["solve", write("own.fw", "var x >= 0; minimize c: x;"), "--gap", "5"]);
  expect([code, stderr]).toEqual([0, expect.stringContaining("For 5%, give 0.05.")]);
});
