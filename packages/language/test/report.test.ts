import { expect, test } from "vitest";
import { printed, translated } from "./models.js";

const MODEL = String.raw`var x; printf "before\n"; printf "a" > "log.txt";
solve;
param twice := 2 * x; set BIG := {i in 1..3: i < x};
printf "%g %d\n", twice, card(BIG) > "/dev/stdout"; printf "b" >> "log.txt"; printf "c" >> "old.txt";`;

test("with no solution, only the statements above solve have run", async () => {
  const report = await (await translated(MODEL)).report(null);
  expect(report).toEqual({ output: "before\n", files: [{ path: "log.txt", text: "a", append: false }] });
});

test("each solution gets a report of its own, even after a stop", async () => {
  const signal = { aborted: false };
  const translation = await translated(MODEL, {}, { signal });
  signal.aborted = true;
  const files = [
    { path: "log.txt", text: "ab", append: false },
    { path: "old.txt", text: "c", append: true },
  ];
  expect(await translation.report({ values: [1.5] })).toEqual({ output: "before\n3 1\n", files });
  expect(await translation.report({ values: [4] })).toEqual({ output: "before\n8 3\n", files });
  expect((await translation.report(null)).output).toBe("before\n");
});

test("a failed check below solve is a mistake with its place", async () => {
  const translation = await translated("var x; solve;\ncheck x > 1;");
  await expect(translation.report({ values: [0] })).rejects.toMatchObject({ name: "InputError", place: { line: 2 } });
});

test("a table reads a file that the model has just written", async () => {
  const text = String.raw`set S; printf "K\n1\n2\n" > "t.csv"; table t IN "CSV" "t.csv": S <- [K]; display card(S);`;
  expect(await printed(text)).toBe("2");
});

test.each([
  "K;V\r\na;1,5\r\n",
  "sep=;\nK;V\na;1.5",
  'K, V\n "a" , "1.5"\n',
  'K;V;"Note, if any"\na;1,5;\n',
  "K\tV\na\t1.5\n\n",
  '"k","v"\n"a","1.5"\n',
  "\ufeff# note\nK,V\na, 1.5\n,\n",
])("a table reads %j as spreadsheets save it", async (csv) => {
  const text = 'set S; param v{S}; table t IN "CSV" "t.csv": S <- [K], v ~ V; display v;';
  expect(await printed(text, { "t.csv": csv })).toBe("v[a] = 1.5");
});

test("a table's field that is no number gets advice for a table", async () => {
  const text = 'set S; param v{S}; table t IN "CSV" "t.csv": S <- [K], v ~ V;';
  await expect(translated(text, { "t.csv": "K,V\na,12 kg" })).rejects.toMatchObject({
    place: { file: "t.csv", line: 2, column: 3 },
    remedy: expect.stringContaining("no unit"),
  });
});

test("not within means not a subset, as the manual says", async () => {
  expect(await printed("display 1..9 not within 0..5, 1..2 not within 0..5;")).toBe("true\nfalse");
});

test("random functions follow their seed and their distributions", async () => {
  const text = (draw) => `param r{1..20000} := ${draw}; param mean := sum{i in 1..20000} r[i] / 20000;
    printf "%g %g %g %g", mean, sqrt(sum{i in 1..20000} (r[i] - mean)^2 / 20000), min{i in 1..20000} r[i], max{i in 1..20000} r[i];`;
  const flat = (a, b) => [(a + b) / 2, (b - a) / Math.sqrt(12), a, b];
  const laws = {
    "Uniform01()": flat(0, 1),
    "Uniform(2, 7)": flat(2, 7),
    "Irand224()": flat(0, 2 ** 24),
    "Normal01()": [0, 1],
    "Normal(5, 2)": [5, 2],
  };
  for (const [draw, expected] of Object.entries(laws)) {
    const found = (await printed(text(draw))).split(" ").map(Number);
    expected.forEach((value, k) => expect(Math.abs(found[k] - value), draw).toBeLessThan(0.03 * expected[1]));
  }
  const draws = (seed) => printed("display{1..2} sum{1..3} Uniform01();", {}, { seed });
  expect(await draws(5)).toBe(await draws(5));
  expect(new Set(`${await draws(5)}\n${await draws(6)}`.split("\n")).size).toBe(4);
});

test("rounding to tens or thousands gives whole numbers", async () => {
  const { report } = await translated('printf "%.17g %.17g", round(1e9 + 7, -9), trunc(7654321, -5);');
  expect((await report(null)).output).toBe("1000000000 7600000");
});
