import { existsSync, readFileSync, readdirSync } from "node:fs";
import { valueAt } from "@facetwise/core";
import { evaluateExpression, operandsOf, seededRandom } from "@facetwise/core/internal";
import { describe, expect, test } from "vitest";
import { parseFormula } from "../src/index.js";
import { mistakeOf, printed, problemOf, translated, written } from "./models.js";

const XYZ = "var x; var y; var z; function f(a in [0, 4]) := a^2;\n";
const objectiveOf = async (text) => (await problemOf(`${XYZ}minimize o: ${text};`)).objective;
const valueOf = ({ constant, cost, nonlinear }, point) =>
  cost.reduce((sum, c, k) => sum + c * point[k], constant + (nonlinear ? evaluateExpression(nonlinear, point) : 0));

describe("nonlinear parts", () => {
  test("linear summands go to the linear part, and the others stay a flat sum", async () => {
    const { constant, cost, nonlinear } = await objectiveOf(
      "2 * (x + 3 * x * (2 * y) - (z - 1) ^ 2 + 4) - exp(z) / 4 + y",
    );
    expect([constant, ...cost]).toEqual([8, 2, 1, 0]);
    expect(nonlinear).toMatchObject({ kind: "sum", constant: 0, coefficients: [12, -2, -0.25] });
    expect(nonlinear.terms.map(({ kind }) => kind)).toEqual(["product", "power", "unary"]);
    expect(nonlinear.terms[1].left).toMatchObject({ kind: "sum", constant: -1 });
  });

  test("an operand that turns out constant leaves a linear term", async () => {
    const objective = await objectiveOf(
      "(if 0 then x else 3) * y + sum{k in 0..1} 5 * z^k + min(x, Infinity) + exp(0 * x)",
    );
    expect(objective.nonlinear).toBeUndefined();
    expect([objective.constant, ...objective.cost]).toEqual([6, 1, 3, 5]);
  });

  test("a term times 0 is dropped, unless it holds a call", async () => {
    expect((await objectiveOf("0 * x * y + 0 * log(z) + (0 * x) * y")).nonlinear).toBeUndefined();
    for (const text of ["0 * f(x)", "0 * y * f(x)", "exp(f(x)) * 0", "(0 * y) * f(x)", "f(x)^0"])
      expect((await objectiveOf(text)).nonlinear.coefficients).toEqual([0]);
  });

  test("the members of a row share the place of each node", async () => {
    const { constraints } = await problemOf("var x{1..2};\ns.t. c{i in 1..2}: 1 >= 2 * log(x[i]);");
    const [first, second] = [0, 1].map((row) => constraints.nonlinear.get(row).terms[0].place);
    expect(first).toEqual({ file: "m.fw", line: 2, column: 29, endLine: 2, endColumn: 38 });
    expect(second).toBe(first);
  });

  test("a long product stays shallow", async () => {
    const { nonlinear } = await objectiveOf(`prod{i in 1..5000} (1 + x / i^2) ${"/ y * z ".repeat(40)}`);
    const depth = (node) => 1 + Math.max(0, ...operandsOf(node).map(depth));
    expect(depth(nonlinear)).toBeLessThan(30);
    // Euler's product for sinh(π) / π.
    expect(evaluateExpression(nonlinear, [1, 2, 2])).toBeCloseTo(Math.sinh(Math.PI) / Math.PI, 2);
  });

  test("seeded expressions keep their value, and every nonlinear node has a place", async () => {
    const random = seededRandom(1);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const point = [0.7, 1.3, 2.1];
    const grow = (depth) => {
      if (depth === 0)
        return pick([
          ["x", 0.7],
          ["y", 1.3],
          ["z", 2.1],
          ["2", 2],
          ["0", 0],
          ["0.5", 0.5],
        ]);
      const [[a, u], [b, v], [c, w]] = [0, 1, 2].map(() => grow(Math.floor(random() * depth)));
      // prettier-ignore
      return pick([
        [`(${a} + ${b} - ${c})`, u + v - w], [`(${a} * ${b} * ${c})`, u * v * w], [`(-${a})`, -u], [`(${a})^2`, u ** 2],
        [`(${a} / (1 + abs(${b})) * ${c})`, (u / (1 + Math.abs(v))) * w], [`sin(${a})`, Math.sin(u)], [`2^cos(${a})`, 2 ** Math.cos(u)],
        [`min(${a}, ${b}, ${c})`, Math.min(u, v, w)], [`(if 1 > 2 then ${a} else ${b})`, v], [`max(${a}, ${b})`, Math.max(u, v)],
      ]);
    };
    const placed = (node) => node.kind === "variable" || (node.place !== undefined && operandsOf(node).every(placed));
    for (let run = 0; run < 400; run++) {
      const [text, value] = grow(5);
      const objective = await objectiveOf(text);
      expect(Math.abs(valueOf(objective, point) - value), text).toBeLessThan(1e-9 * Math.max(1, Math.abs(value)));
      expect(!objective.nonlinear || placed(objective.nonlinear)).toBe(true);
    }
  });
});

describe("functions", () => {
  test("a body may use parameters, sums and other functions", async () => {
    const problem = await problemOf(`param c{k in 0..2} := k + 1; var x; var on binary;
      function p(t) := sum{k in 0..2} c[k] * t^k;
      function g(x in [0, c[2]], y in [-1, 1]) := p(x) * y + pi;
      maximize o: 3 * on * g(x, 0.5) + g(2, 1);`);
    const [p, g] = problem.functions;
    expect(p.axes).toEqual([{ name: "t", lower: -Infinity, upper: Infinity }]);
    expect(g.axes[0]).toEqual({ name: "x", lower: 0, upper: 3 });
    expect(valueAt(g, 1, -1)).toBeCloseTo(Math.PI - 6);
    expect(problem.objective.constant).toBeCloseTo(17 + Math.PI);
    expect(problem.objective.nonlinear.terms[0].right.callee).toBe(g);
    expect(written(problem, problem.objective.nonlinear).replaceAll(" ", "")).toBe("3*on*g(x,0.5)");
  });

  const TABLE = { "t.csv": "id,speed,load,fuel\n1,0,0,1\n2,0,2,3\n3,4,0,5\n4,4,2,7\n" };
  const FROM = 'from "t.csv" columns "speed", 3, "fuel"';

  test("a table gives the range, and an interval narrows it", async () => {
    const calls = [];
    const readFile = async (...given) => (calls.push(given), new TextEncoder().encode(TABLE["t.csv"]));
    const { problem, tables, warnings } = await translated(`function f(s in [1, 3], l) ${FROM};`, {}, { readFile });
    expect(calls).toEqual([["t.csv", "m.fw"]]);
    expect(problem.functions[0].axes).toEqual([
      { name: "s", lower: 1, upper: 3 },
      { name: "l", lower: 0, upper: 2 },
    ]);
    expect(valueAt(problem.functions[0], 2, 1)).toBe(4);
    expect(tables).toMatchObject([{ name: "f", path: "t.csv", description: expect.stringContaining("2×2") }]);
    expect(warnings).toEqual([]);
  });

  test("a table is not passed, misread or silently swapped", async () => {
    expect(await mistakeOf(`function f(s in [1, 5], l) ${FROM};`, TABLE)).toMatch(
      /1:12: .*outside the table, which covers \[0, 4\]/,
    );
    expect(await mistakeOf(`function f(s) ${FROM};`, TABLE)).toMatch(
      /f has 1 argument, but t.csv holds a function of 2/,
    );
    expect(await mistakeOf(`function f(s) from "gone.csv";`)).toMatch(/1:20: cannot read gone.csv/);
    expect((await translated(`function f(load, speed) ${FROM};`, TABLE)).warnings[0]).toMatch(/by position/);
  });

  test("approximate takes every option", async () => {
    const { approximations, functions } = await problemOf(`param n := 4;
      ${["a", "b", "c", "d"].map((name) => `function ${name}(x in [0, 9], y in [0, 9]) := x * y;`).join("")}
      approximate a, method rectangle, grid 9x5, correction max;
      approximate b, method one-dimensional, sample midpoint, grid n x n + 1;
      approximate c, pattern union-jack, breakpoints y (0, n, 9), grid 3;
      approximate d, tolerance 1 / n, side above;`);
    expect(approximations.map(({ options }) => options)).toEqual([
      { method: "rectangle", grid: [9, 5], correction: "max" },
      { method: "one-dimensional", sample: "midpoint", grid: [4, 5] },
      { pattern: "union-jack", breakpoints: [undefined, [0, 4, 9]], grid: 3 },
      { tolerance: 0.25, side: "above" },
    ]);
    expect(approximations[3].function).toBe(functions[3]);
    expect(approximations[3].place.line).toBe(6);
  });

  test("below solve, a row has its true value and a switch that is off gives 0", async () => {
    const translation = await translated(`function f(a in [1, 2]) := a^3; var x; var y; var on binary;
      s.t. c: x * y + y + 1 <= 9; solve; printf "%g %g %g", c, on * f(x), f(y);`);
    expect((await translation.report({ values: [5, 2 + 1e-9, 0] })).output).toBe("12 0 8");
    await expect(translation.report({ values: [5, 2, 1] })).rejects.toThrow(/f\(5\) is outside/);
  });
});

describe("forms from AMPL", () => {
  test("start values, intervals, == and one subject to", async () => {
    const { variables, constraints } =
      await problemOf(`var x := 3, in [1, 5]; var y{1..3} binary; var z{1..2} default 7;
      subject to a: x == 2; b: y[1] >= 0; c: x + y[2], >= 1, <= 8;
      data; var y := 1 1  3 0; param z := 2 4;`);
    expect([...variables.start]).toEqual([3, 1, NaN, 0, 7, 4]);
    expect([variables.lower[0], variables.upper[0], variables.upper[1]]).toEqual([1, 5, 1]);
    expect([...constraints.lower, ...constraints.upper]).toEqual([2, 0, 1, 2, Infinity, 8]);
  });

  test("a model may declare pi, function and approximate", async () => {
    const text = "param pi := 3; var x; function: x >= pi; approximate{i in 1..2}: x <= i; display pi, function.lb;";
    expect(await printed(text)).toBe("pi = 3\nfunction.lb = 3");
  });
});

describe("parseFormula", () => {
  const AXES = ["x", "y"].map((name) => ({ name, lower: 0, upper: 6 }));

  test("reads a formula in its axes", () => {
    const f = parseFormula("(10−y)^3*sin((x-1)*pi/4)", AXES);
    expect(valueAt(f, 3, 8)).toBeCloseTo(8);
    expect(valueAt(parseFormula("y", AXES), 1, 2)).toBe(2);
    expect(valueAt(parseFormula("2 + 3", AXES.slice(0, 1), "five"), 1)).toBe(5);
  });

  test.each([
    ["x * z", /unknown name z/],
    ["2x", /found "x"/],
    ["", /expected a value/],
    ["x / 0", /division by zero/],
    ["x; y", /end of the formula/],
  ])("refuses %j", (text, cause) => expect(() => parseFormula(text, AXES)).toThrow(cause));
});

const MINLP = new URL("../../../../shared/data/minlp/", import.meta.url);

test.skipIf(!existsSync(MINLP))("MINLPLib's objectives keep their values (needs ../shared)", async () => {
  const files = readdirSync(MINLP).filter((name) => name.endsWith(".mod"));
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) {
    const text = readFileSync(new URL(file, MINLP), "utf8");
    const { variables, objective } = await problemOf(text);
    const point = variables.families.map((_, k) => 0.3 + ((k * 7) % 11) / 10);
    // With each name replaced by its number, the same text takes the numeric path and builds no node.
    const values = new Map(variables.families.map(({ name }, k) => [name, `(${point[k]})`]));
    const formula = /imize \w+:([^;]*)/.exec(text)[1].replace(/\b[a-z]\w*/g, (name) => values.get(name) ?? name);
    const expected = Number(await printed(`printf "%.17g", ${formula};`));
    expect(Math.abs(valueOf(objective, point) - expected), file).toBeLessThan(1e-9 * Math.max(1, Math.abs(expected)));
  }
});
