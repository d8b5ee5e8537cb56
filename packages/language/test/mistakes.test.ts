import { describe, expect, test } from "vitest";
import { diagnose } from "../src/index.js";
import { inputOf, mistakeOf, printed, problemOf, translated } from "./models.js";

// prettier-ignore
test.each([
  ["var flow;\n\nmaximize o: flwo;", /3:13: unknown name flwo .. Did you mean flow\?/],
  ["var x; minimize o: sqr(x);", /unknown function sqr .*x\^2/],
  ["param a := b;\nparam b;", /1:12: b is used before its declaration on line 2/],
  ["var x;\nparam x;", /2:7: x is already declared, on line 1/],
  ["var x >= 0\nvar y;", /1:10: this statement does not end with ";"/],
  ["var x; s.t. x <= 3;", /1:13: .*has a name and a colon/],
  ["var x; maximize 2 * x;", /has a name and a colon/],
  ["var x; s.t. c: 2x <= 3;", /such as 2 \* x/],
  ["var x; s.t. c: x < 3;", /cannot use < .. Write <=/],
  ["var x; s.t. c: (x <= 3;", /Close the \( at line 1, column 16/],
  ["var x; s.t. c: x ≤ 3;", /1:18: .*U\+2264.*Write <=/],
  ["param p := 1,5;", /decimals with a point/],
  ["/* open", /comment never ends/],
  ["printf 'open;", /string does not end/],
  ["var x{1..2}; minimize o: x;", /x takes 1 subscript, but has none/],
  ["set S := 1..3; param p := S + 1;", /S is a set, but a number is needed/],
  ["set S dimen 2; var x{i in S};", /S has dimension 2, but dimension 1/],
  ["var x; s.t. c: floor(x) <= 1;", /floor cannot be applied to variables/],
  ["var x; s.t. c: if x > 0 then x <= 1;", /1:19: x depends on variables/],
  ["var x; display x;", /no value before the model is solved/],
  ["solve; var x;", /comes after solve/],
  ["param cap; var x;\ns.t. c: x <= cap;", /2:14: cap has no value, in constraint c/],
  ["param a = 3; var x >= a; minimize o: x;", /write := there/],
  ["param m default Infinity; var x;\ns.t. c{i in 1..2}: m * x <= 1;", /2:24: .*coefficient is infinite, in constraint c\[1\]/],
  ["var x; minimize o: 1e308 * x + 1e308 * x;", /coefficient is too large/],
  ["var x; s.t. c: x >= Infinity;", /constant term is infinite/],
  ["var x; s.t. c: x / (1 - 1) <= 1;", /1:21: division by zero/],
  ["param p{i in 0..1} := log(i); display p;", /1:23: log\(0\) is undefined.*in p\[0\]/],
  ["display (-8)^0.5;", /undefined/],
  ["set S := {1, 2, 1}; display S;", /1:17: duplicate member 1/],
  ["var x; solve; printf '%x', x;", /does not know the conversion %x/],
  ["param p := p + 1; display p;", /p depends on itself/],
  ["param p{i in 1..999} := p[i mod 999 + 1]; display p[1];", /depends on itself/],
  ["set S := S union {1}; display S;", /S depends on itself/],
  ["function f(a) := f(a);", /f calls itself/],
  ["var x; function f(a) := a * x;", /cannot use the variable x/],
  ["function f(a, b, c) := a;", /more than two arguments/],
  ["function f(a in [2, 1]) := a;", /interval \[2, 1\] of a is empty/],
  ["function f(a in [0, 1]) := a; display f(2);", /f\(2\) is outside the function's domain/],
  ["function f(a in [0, 1]) := log(a); display f(0);", /f\(0\) is undefined/],
  ["function f(a, b) := a * b;\napproximate f, method rectangle, pattern falling;", /2:1: .*pattern/],
  ["function f(a, b) := a * b; approximate f, method rectangel;", /Did you mean rectangle/],
  ["function f(a, b) := a * b; approximate f, breakpoints c (1, 2);", /f has no argument c/],
  ["function f(a) := a; approximate f, grid 3; approximate f, grid 4;", /already approximated/],
  ["var x; let x := 3;", /"let" command is not supported .. Give the value/],
  ["var x{1..2}; let {i in 1..2} x[i] := 3;", /"let" command/],
  ["var x; data; let x := 3;", /"let" command/],
  ["option solver cplex;", /"option" command.*--solver/],
  ["model plant.mod;", /"model" command/],
  ["var x; minimize o: <<1; 2, 3>> x;", /piecewise-linear.*min or max/],
  ["set T ordered;", /ordered sets/],
  ['set S; table t IN "ODBC" "dsn" "query": S <- [A];', /driver ODBC is not supported.*CSV/],
])("%s", async (text, expected) => expect(await mistakeOf(text)).toMatch(expected));

describe("mistakes in data name the statement, the index and the line", () => {
  const MODEL = `set T; set E within T cross T;
param p{T} >= 0, integer; param next{T} symbolic;
var x{T};
check{t in T}: p[t] <= 10;
s.t. c{t in T}: x[next[t]] >= p[t] + card(E);`;
  const GOOD = [
    "set T := north south;",
    "set E := (north,south);",
    "param p := north 1\nsouth 2;",
    "param next := north south south north;",
  ];

  // prettier-ignore
  test.each([
    [0, "set T := north south\nnorth;", /d.dat:2:1: duplicate member: set T is given north twice, first on line 1/],
    [1, "set E := (north,west);", /d.dat:2:10: E holds \(north,west\), which is not within T cross T.*set E \(m.fw:1\)/],
    [1, "set E := north south north;", /d.dat:2:27: expected 1 more component for E/],
    [2, "param p := north 1\nsouth -2;", /d.dat:4:7: p\[south\] = -2 is not >= 0, as param p \(m.fw:2\) requires \/\//],
    [2, "param p := north 1\nsouth 2.5;", /d.dat:4:7: p\[south\] = 2.5 is not a whole number/],
    [2, "param p := north 1\nsuoth 2;", /d.dat:4:7: p\[suoth\] is out of range: suoth is not in T \(d.dat:1\).*Did you mean south/],
    [2, "param p := north 1\nsouth 12;", /m.fw:4:16: check failed: p\[t\] <= 10, where p\[south\] = 12 \(d.dat:4\), for t = south/],
    [2, "param p := north 1\nnorth 2;", /d.dat:4:7: p\[north\] is given twice, first on line 3/],
    [2, "param p := north 1;", /m.fw:4:16: p\[south\] has no value.*d.dat:3/],
    [2, "param p := north 1,5 south 2;", /d.dat:3:22: p\[5\] needs a number, but is given south/],
    [2, "param p := north 1\u00a0000 south 2;", /d.dat:3:18: .*U\+00A0/],
    [2, "param p := north 1 south 2", /d.dat:3:26: this block of data does not end/],
    [2, "param pp := north 1;", /d.dat:3:7: unknown name pp.*Did you mean p\?/],
    [3, "param next := north south south east;", /m.fw:5:17: x\[east\] is out of range.*next\[south\] = east \(d.dat:5\), in constraint c\[south\]/],
  ])("%i: %s", async (k, block, expected) => {
    expect(await mistakeOf(MODEL, { "d.dat": GOOD.with(k, block).join("\n") })).toMatch(expected);
  });

  // prettier-ignore
  test.each([
    ["K,V\na,1\nb,-1\n", /t.csv:3:3: v\[b\] = -1 is not >= 0/],
    ["K,V\na,1\na,2\n", /t.csv:3:1: duplicate member/],
    ["K,V\na,1,5\n", /t.csv:2:1: this record has 3 fields/],
    ["K,V\na,\n", /t.csv:2:3: v\[a\] needs a number/],
    ["K;V\na;1.200\n", /t.csv:2:3: v\[a\] needs a number/],
    ["Key,V\na,1\n", /has no field K.*It names: Key, V/],
    ['K,V\n"a,1\n', /t.csv:2:1: this quote is never closed/],
    ["", /t.csv is empty/],
  ])("table %j", async (csv, expected) => {
    const model = 'set S; param v{S} >= 0; table t IN "CSV" "t.csv": S <- [K], v ~ V; display v;';
    expect(await mistakeOf(model, { "t.csv": csv })).toMatch(expected);
  });
});

describe("diagnose", () => {
  const lines = async (...input) =>
    (await diagnose(inputOf(...input))).errors.map(({ place }) => `${place.file}:${place.line}`);

  test("finds each mistake of syntax, type and data once, and none that follows from another", async () => {
    const model =
      "var x >= ;\nvar y\nparam p;\ns.t. a: x + y <= p;\ns.t. b: z <= 1;\nset S := p;\nfor {i in S} { let p := 1; display i; }\nparam q;";
    expect(await lines(model, { "d.dat": "param p := a;\nset S := 1;\nparam r := 1;\nparam q := 1 2;" })).toEqual([
      "m.fw:1",
      "m.fw:2",
      "m.fw:5",
      "m.fw:6",
      "m.fw:7",
      "d.dat:1",
      "d.dat:3",
      "d.dat:4",
    ]);
  });

  test("goes on after a statement that cannot be evaluated", async () => {
    expect(await lines("param p; var x{1..2};\na: x[1] <= p;\nb: x[2] <= p;\nc: x[3] <= 1;\ncheck 1 < 0;")).toEqual([
      "m.fw:2",
      "m.fw:4",
      "m.fw:5",
    ]);
  });

  test("runs no output statement", async () => {
    const { errors, problem } = await diagnose(inputOf("var x; printf '%d', 1 / 0; for {1..2} display 1 / 0;"));
    expect(errors).toEqual([]);
    expect(problem.variables.lower).toHaveLength(1);
  });
});

describe("what is no mistake", () => {
  test("crossed bounds", async () => {
    const { variables, constraints } = await problemOf("var x >= 5, <= 2; s.t. c: 3 <= x <= 1;");
    expect([...variables.lower, ...variables.upper, ...constraints.lower, ...constraints.upper]).toEqual([5, 2, 3, 1]);
  });

  test("a missing bound of a member that no row uses", async () => {
    const model = (used) =>
      `param cap{1..3}; var x{i in 1..3} <= cap[i]; minimize o: ${used}; data; param cap := 1 5 3 7;`;
    const { problem, warnings } = await translated(model("x[1] + x[3]"));
    expect([...problem.variables.upper]).toEqual([5, 0, 7]);
    expect(warnings[0]).toMatch(/x\[2\] cannot be evaluated/);
    expect(await mistakeOf(model("x[2]"))).toMatch(/cap\[2\] has no value, in the bounds of x\[2\]/);
  });

  test("a BOM, any line end, no-break spaces and a typographic minus", async () => {
    for (const end of ["\n", "\r\n", "\r"]) {
      const model = `\ufeff# Größe${end}param größe;\u00a0param p${end}:= −1e−1 −\u202fgröße;${end}display p;`;
      expect(await printed(model, { "d.dat": `\ufeff# m³${end}param\u00a0größe :=\u00a0−2;${end}` })).toBe("p = 1.9");
      expect(await mistakeOf(`${model}${end}display q;`)).toMatch(/^m.fw:5:9:/);
    }
  });

  // prettier-ignore
  test.each([
    ["var x; minimize a: x; maximize b: x;", {}, /only the first, a, is optimized/],
    ["var x; minimize a: x + 7; solve; display a;", {}, /leaves out its constant term, 7/],
    ["var x integer; solve; display x.dual;", {}, /\.dual is 0/],
    ["param p >= 0; data; param p := -1;", {}, /p = -1 is not >= 0/],
    ["param p; data; param p := 1;", { "d.dat": "param p := 2;" }, /own data section is ignored/],
  ])("%s gets a warning", async (model, files, expected) => {
    expect((await translated(model, files)).warnings).toEqual([expect.stringMatching(expected)]);
  });
});

test.each([
  ["", /m\.fw has no statements/],
  ["# to do\nend;", /m\.fw has no statements/],
  ["data; param a := 1;", /m\.fw holds only data/],
])("%j is no model, and has no optimum", (text, cause) => expect(translated(text)).rejects.toThrow(cause));

test.each([
  ["plant/m.fw", "maps/t.csv", "plant/maps/t.csv"],
  ["C:\\plant\\m.fw", "t.csv", "C:\\plant\\t.csv"],
  ["plant/m.fw", "/maps/t.csv", "/maps/t.csv"],
])("a mistake in a table that %s calls %s is placed in %s", async (file, path, found) => {
  for (const text of [`function f(a) from "${path}";`, `param p{1..3}; table t IN "CSV" "${path}": [k], p;`]) {
    const mistake = await mistakeOf(text, { [path]: "k,p\n1,5\n2,oops\n3,7\n" }, { model: { file, text } });
    expect(mistake).toContain(`${found}:3:`);
  }
});

test("a model can state a table's decimal mark", async () => {
  const [text, files] = ['function f(a) from "t.txt"', { "t.txt": "1\t1,234\n2\t950" }];
  expect(await mistakeOf(`${text};`, files)).toContain('Add decimal "comma" for the first');
  const { functions } = await problemOf(`${text} decimal "point"; var x; minimize o: f(x);`, files);
  expect(functions[0].table.values).toEqual(Float64Array.of(1234, 950));
});
