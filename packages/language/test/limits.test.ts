import { describe, expect, test } from "vitest";
import { parseModel } from "../src/internal.js";
import { mistakeOf, printed, problemOf, translated } from "./models.js";

const nest = (open, close, depth) => `var x; minimize o: ${open.repeat(depth)}x${close.repeat(depth)};`;

describe("nesting", () => {
  const SHAPES = [
    ["(", ")"],
    ["1 + x * (", ")"],
    ["-(", ")"],
    ["-", ""],
    ["sin(", ")"],
    ["x^", ""],
    ["sum{1..1} (", ")"],
    ["if 1 then ", ""],
  ];

  test.each(SHAPES)("500 levels of %j translate, and more are refused", async (open, close) => {
    const { cost, nonlinear } = (await problemOf(nest(open, close, 500))).objective;
    expect(nonlinear ?? cost[0]).toBeTruthy();
    for (const depth of [501, 100_000])
      expect(await mistakeOf(nest(open, close, depth))).toMatch(/limit of 500.*--max-nesting/);
  });

  test("brackets do not hide nesting", async () => {
    for (const open of ["(x)^", "if (1) then (x) + ", "-(x)^"])
      expect(await mistakeOf(nest(open, "", 100_000))).toMatch(/--max-nesting/);
    expect(await mistakeOf(`${"for {1..1} ".repeat(100_000)} display 1;`)).toMatch(/--max-nesting/);
  });

  test("a raised limit ends at the stack, with a message", async () => {
    expect((await problemOf(nest("(", ")", 600), {}, { limits: { nesting: 600 } })).objective.cost[0]).toBe(1);
    expect(await mistakeOf(nest("(", ")", 100_000), {}, { limits: { nesting: 1e6 } })).toMatch(/limit of the stack/);
  });

  test("a long sum is one flat node", async () => {
    const text = `var x; minimize o: ${Array(50_000).fill("x + x^2").join(" + ")};`;
    expect(parseModel({ file: "m.fw", text }).statements[1].body.operands).toHaveLength(100_000);
    const { cost, nonlinear } = (await problemOf(text)).objective;
    expect([cost[0], nonlinear.terms.length]).toEqual([50_000, 50_000]);
  });

  test("recursion and chains of parameters may be deeper than any stack", async () => {
    const recursive =
      "param f{i in 0..30000} := if i = 0 then 0 else sum{k in 1..1} (f[i-1] + k) + i - i; display f[30000];";
    expect(await printed(recursive)).toBe("f[30000] = 30000");
    const chain = Array.from({ length: 5000 }, (_, k) => `param p${k + 1} := p${k} + 1;`).join("\n");
    expect(await printed(`param p0 := 0; ${chain} display p5000;`)).toBe("p5000 = 5000");
  });

  test("functions that double at each call are refused", async () => {
    const chain = Array.from({ length: 60 }, (_, k) => `function f${k + 1}(a) := f${k}(a) * f${k}(a + 1);`).join("\n");
    expect(await mistakeOf(`function f0(a) := a^2; ${chain}`)).toMatch(/calls written out.*limit/);
  });
});

describe("sizes", () => {
  test.each([
    "set S := 1..1e10; var x{S};",
    "var x{1..Infinity};",
    "set S := 1..5000; var x{S, S, S};",
    "set S := 1..5000; display card(S cross S);",
    "set S := 1..5000; display sum{i in S, j in S, k in S} i;",
    "set S := 1..5000; var x{i in S, j in S, S: i < j};",
    "var x; s.t. c{1..1e7}: x >= 0;",
    "display sum{i in 1..1e6, j in 1..i} j;",
    "display card({i in 1..1e6, j in 1..i: j < 0});",
    "set S := 1..3; var x{S, S, S, S, S, S, S, S, S, S, S, S, S, S};",
    "param p{i in 0..1e12} := p[i + 1]; display p[0];",
  ])("%s is refused", async (text) => expect(await mistakeOf(text)).toMatch(/limit of 10,000,000.*--max-members/));

  test("declarations are added up before any large one is built", async () => {
    const text = "set S := 1..2500; var x{S, S} := 1 / 0; s.t. c{i in S, j in S}: x[i, j] >= 0;";
    expect(await mistakeOf(text)).toMatch(/with c the model has 12,500,000 variables and rows/);
  });

  test("a block of data is counted before it is read", async () => {
    const text = `set S; data; set S := ${"twice ".repeat(11)};`;
    expect(await mistakeOf(text, {}, { limits: { members: 10 } })).toMatch(/S has at least 11 members/);
  });

  test("what just meets the limit passes", async () => {
    const text = `set S{1..1} dimen 2; param p{1..4, 1..4}; display card(S[1]), sum{i in 1..2, j in 1..2 * i - 1} p[j, j];
      display card(1..3 union 2..4 union 1..2), card(1..3 symdiff 3..5), card({i in 1..4, j in 1..4: i = j});
      data; set S[1] := 1 1 1 2 1 3 1 4; param p: 1 2 3 4 := 1 5 . . .  2 . 6 . .  3 . . 7 .  4 . . . 8;`;
    expect(await printed(text, {}, { limits: { members: 4 } })).toBe("4\n23\n4\n4\n4");
  });

  test.each([
    "var x{i in 1..50, j in 1..i};",
    "var x{1..600}; var y{1..600};",
    "display card(1..600 union 700..1300);",
    "display card(setof{i in 1..50, j in 1..i} (100 * i + j));",
    "display card(1..400 union 501..900 union 1001..1400);",
    "printf{i in 1..900, j in 1..1} '%1000d', j > 'file' & i;",
    "display card(1..600 symdiff 700..1300);",
    "display sum{i in 1..50, j in 1..50: i <> j} 1;",
    "set A{i in 1..400} := {j in 1..400: j <> i}; display sum{i in 1..400} card(A[i]);",
    "var x{1..500}; s.t. c{1..40}: (sum{i in 1..500} x[i])^2 >= 0;",
    "var x{1..500}; s.t. c{1..400}: sum{i in 1..500} x[i] >= 0;",
    "var x; s.t. c{1..500}: sum{i in 1..500} x^(i + 1) >= 0;",
    `set S; data; set S := ${Array.from({ length: 1001 }, (_, k) => k).join(" ")};`,
  ])("%.70s passes a lower limit", async (text) => {
    expect(await mistakeOf(text, {}, { limits: { members: 1000 } })).toMatch(/--max-members/);
    await translated(text);
  });

  test("a set that is only asked about may be of any size", async () => {
    const text = `set V := 1..1e6; set E within V cross V := {(1, 2)}; param d{V, V} default 3; param n in 0..1e15 := 7;
      display card(E), d[5, 6], n;`;
    expect(await printed(text)).toBe("1\nd[5,6] = 3\nn = 7");
  });

  test("counting a large domain on the way leaves its members as they are", async () => {
    const text = `set T := {i in 1..800, j in 1..i: j > 1}; display card(T), sum{(i, j) in T} (i - j);`;
    // Σ (i − 1) and Σ (i − 1)(i − 2) / 2 are binomial coefficients.
    expect(await printed(text)).toBe(`${(800 * 799) / 2}\n${(800 * 799 * 798) / 6}`);
  });

  test("a large parameter that is cheap is computed again, unless it is random or displayed", async () => {
    const text = `set S := 1..110000; param cheap{i in S} := 2 * i; display sum{i in S} cheap[i];`;
    expect(await printed(text, {}, { limits: { members: 110_000 } })).toBe(String(110_000 * 110_001));
    const kept = `set S := 1..110000; param r{S} := Uniform01(); param d{S} default 1;
      check{i in S} r[i] * d[i] = r[i]; display d;`;
    expect((await printed(kept)).split("\n")).toHaveLength(110_000);
  });

  test("files and output", async () => {
    const options = { limits: { fileBytes: 100 } };
    expect(await mistakeOf("#".repeat(101), {}, options)).toMatch(/m.fw has 101.*--max-file-bytes/);
    expect(await mistakeOf("", { "d.dat": "#".repeat(101) }, options)).toMatch(/d.dat has 101/);
    expect(await mistakeOf('table t IN "CSV" "t.csv": [A];', { "t.csv": "A".repeat(101) }, options)).toMatch(
      /t.csv has 101/,
    );
    expect(await mistakeOf("printf{1..200} 'x';", {}, options)).toMatch(/output grows to 101/);
    const doubling = "param s{i in 0..60} symbolic := if i = 0 then 'x' else s[i-1] & s[i-1]; display length(s[60]);";
    expect(await mistakeOf(doubling, {}, { limits: { fileBytes: 1000 } })).toMatch(/text grows to 1,024/);
  });
});

test("a signal stops a long loop", async () => {
  let polls = 0;
  const signal = {
    get aborted() {
      return ++polls > 3;
    },
  };
  const endless = "display sum{i in 1..1e6} sum{j in 1..1e6} i * j;";
  await expect(translated(endless, {}, { signal })).rejects.toMatchObject({ name: "AbortError" });
});
