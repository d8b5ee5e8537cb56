import { resolve } from "node:path";
import { valueAt } from "@facetwise/core";
import { translate } from "@facetwise/language";
import { describe, expect, test } from "vitest";
import { preview } from "../src/analysis/preview.js";
import { noticeOf } from "../src/text/notice.js";
import { withGrid, withMethod, withTolerance } from "../src/webview/surface-choice.js";
import { marked } from "./marked-text.js";

const MODEL = `param k := 2;
function g(a in [0, 4]) := a^2;
function f(a in [0, 8], b in [0, 8]) := k * a * b;
var x{1..3} >= 1, <= 3;
var y >= 0; var w >= 0, <= 1;
maximize gain: f(x[1], y) + g(y);
s.t. cap: y <= 2;
s.t. mix{t in 1..3}: x[t] * y + exp(w) <= 9;
`;

async function run(target, rest = {}) {
  const steps = [];
  const fingerprint = await preview(
    { kind: "preview", target, choices: new Map(), ...rest },
    { aborted: false },
    (step) => steps.push(step),
  );
  return { fingerprint, heading: steps[0].heading, pictures: steps.flatMap(({ picture }) => picture ?? []) };
}

function at(source, previous) {
  const { input, position } = marked(source);
  return { kind: "cursor", input, position, previous };
}

const selecting = (formula, text = MODEL) => ({
  kind: "selection",
  input: marked(text).input,
  formula,
  start: text.indexOf(formula),
});
const cursorBefore = (part, previous) => at(MODEL.replace(part, `‸${part}`), previous);

describe("the subject", () => {
  test.each([
    ["a^2", undefined, /^g\(a\)$/],
    ["x[1]", undefined, /^f\(a, b\)$/],
    ["y);", "function f", /^g\(a\)$/],
    ["y + exp", "function f", /^(x \* y|y \* x)$/],
    ["w) <= 9", undefined, /^exp\(w\)$/],
    ["cap:", "function g", /^g\(a\)$/],
    ["param", undefined, /^f\(a, b\)$/],
  ])("before %s, after %s, is %s", async (part, previous, title) => {
    expect((await run(cursorBefore(part, previous))).heading.title).toMatch(title);
  });

  test("is found while a row is broken, or lacks its data", async () => {
    const source = `${MODEL.replace("a^2", "‸a^2")}set S; var z{S};\ns.t. half: y <= ;`;
    expect((await run(at(source))).heading.title).toBe("g(a)");
  });

  test("reports the mistake in a broken function at its place", async () => {
    await expect(run(at(MODEL.replace("k * a * b", "k * ‸* b")))).rejects.toMatchObject({ place: { line: 3 } });
  });

  test("is missing from a linear model", async () => {
    await expect(run(at("var x; minimize c: x;"))).rejects.toThrow("no function and no nonlinear term");
  });
});

test("the sampled picture comes first, and the proven one after it", async () => {
  const { pictures } = await run(cursorBefore("k * a"));
  // On unit cells the triangles of 2ab are out by 2/4.
  expect(pictures.map(({ proving, surface }) => [proving, surface.error.bound !== null])).toEqual([
    [true, false],
    [false, true],
  ]);
  expect(pictures[1].surface.error.bound).toBeGreaterThanOrEqual(0.5);
  expect(pictures[1].surface.error.bound).toBeLessThan(0.51);
  expect(pictures[1].methods.every(({ size }) => size.integers > 0)).toBe(true);
});

test("a picture is made again only when the function has changed", async () => {
  const { fingerprint: shown } = await run(cursorBefore("k * a"));
  const source = MODEL.replace("k * a", "‸k * a");
  expect((await run(at(`# moved\n${source}`), { shown })).pictures).toHaveLength(0);
  expect((await run(at(source.replace(":= 2", ":= 3")), { shown })).pictures).toHaveLength(2);
});

test("the controls win until the model's own statement changes", async () => {
  const withStatement = (grid) => at(`${MODEL}approximate ‸f, grid ${grid};`);
  const { heading } = await run(withStatement(3));
  expect(heading.isWritten).toBe(true);
  const options = withMethod(withGrid(withTolerance(heading.controls.options, 0.1), [5, 4]), "rectangle");
  const choices = new Map([[heading.key, { basis: heading.basis, axes: heading.controls.axes, options }]]);
  const chosen = await run(withStatement(3), { choices });
  expect(chosen.heading).toMatchObject({
    isWritten: false,
    edit: { newText: "approximate f, method rectangle, grid 5x4;" },
  });
  expect((await run(withStatement(4), { choices })).pictures[0].surface.pieces).toBe(18);
});

describe("a selected formula", () => {
  const axesOf = async (target) =>
    (await run(target)).heading.controls.axes.map(({ name, lower, upper }) => [name, lower, upper]);

  test("ranges over its variables' derived bounds, or its function's domain", async () => {
    expect(await axesOf(selecting("x[t] * y"))).toEqual([
      ["x[t]", 1, 3],
      ["y", 0, 2],
    ]);
    expect(await axesOf(selecting("k * a"))).toEqual([["a", 0, 8]]);
    expect(await axesOf(selecting("sin(pi * t)", ""))).toEqual([["t", 0, 1]]);
  });

  test("is refused with its unknowns named, or its mistake", async () => {
    await expect(run(selecting("a * b * c", ""))).rejects.toThrow("3 unknowns: a, b, c");
    await expect(run(selecting("a * (b", ""))).rejects.toThrow("no formula");
  });

  test.each([selecting("x[t] * y"), cursorBefore("y + exp")])(
    "or a term is copied as valid statements",
    async (target) => {
      const { declaration } = (await run(target)).heading;
      const { problem } = await translate({ model: { file: "m.fw", text: declaration } });
      expect(problem.approximations[0].function.axes.map(({ name }) => name).sort()).toEqual(["x", "y"]);
    },
  );
});

describe("a table file", () => {
  const TWO = "x,y\n1,1\n2,4\n\nnotes\n\nu,v,w\n1,1,1\n1,2,2\n2,1,3\n2,2,5\n";
  const table = (file, text, fields = {}) => ({
    kind: "table",
    file,
    fields: { sheet: "", range: "", columns: "", decimal: "", ...fields },
    access: { unsaved: { [resolve(file)]: text } },
  });

  test("is shown on its own grid", async () => {
    const { heading, pictures } = await run(table("pump map.csv", "n,h,p\n1,1,1\n1,2,2\n2,1,2\n2,2,5\n"));
    expect(pictures[0].surface.pieces).toBe(2);
    expect(heading.declaration).toContain('function pump_map(n, h) from "pump map.csv";');
  });

  test("that can be read in two ways names the control that decides", async () => {
    const notice = await run(table("two.csv", TWO)).catch(noticeOf);
    expect(notice.message).toContain("‘range’");
    expect(notice.message + notice.remedy).not.toContain("--");
  });

  test("is read as the controls say, and so is it by a model with the copied function", async () => {
    const { heading } = await run(table("two.csv", TWO, { range: "A7:C11", columns: "v,1,w", decimal: "point" }));
    expect(heading.controls.axes.map(({ name }) => name)).toEqual(["v", "u"]);
    const model = { file: "m.fw", text: heading.declaration };
    const { problem } = await translate({ model, readFile: async () => new TextEncoder().encode(TWO) });
    expect(valueAt(problem.functions[0], 1, 2)).toBe(3);
  });

  test("that is not on disk is not taken for its namesake there", async () => {
    const target = table("two.csv", TWO);
    await expect(run({ ...target, access: { ...target.access, isVirtual: true } })).rejects.toThrow(
      /not a file on disk/,
    );
  });
});
