import { InputError } from "@facetwise/core";
import { checkLimit } from "@facetwise/core/internal";
import { translate } from "@facetwise/language";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { approximateEdit, approximateStatement } from "../src/text/approximate-statement.js";
import { dataNeedsOf, isDataFor, namesGivenBy } from "../src/text/data-files.js";
import { noticeOf, noticeText } from "../src/text/notice.js";
import { spanAfter } from "../src/text/ranges.js";
import { valueHints } from "../src/text/value-hints.js";
import { edited, marked } from "./marked-text.js";

describe("data files", () => {
  const needs = dataNeedsOf("set T; param price{T} >= 0; param cap default 3; param fixed := 2; # param gone;\n");

  test.each([
    ["data; set T := 1 2; param price := 1 5  2 6; end;", true],
    ["param : T : price := 1 5;", true],
    ["param default 0 : price := 1 5;", true],
    ["param cap := 1; param prize := 1 5;", true],
    ["param fixed := 1;", false],
    ["param gone := 1;", false],
    ["set T := 1; param a := 1; param b := 2;", false],
    ["0.1 0.2 0.3", false],
  ])("%s fits: %s", (data, fits) => expect(isDataFor(needs, namesGivenBy(data))).toBe(fits));

  test("a data section is told from a comment or a string", () => {
    expect(dataNeedsOf("param p;\ndata;\nparam p := 1;").hasOwnData).toBe(true);
    expect(dataNeedsOf('param p; # data;\nprintf "; data;";').hasOwnData).toBe(false);
  });
});

describe("the approximate statement", () => {
  const FUNCTION = "function f(a in [0, 1], b in [0, 2]) := a * b;";
  const f = { name: "f", axes: [{ name: "a" }, { name: "b" }] };

  test.each([
    { method: "rectangle", correction: "mean", grid: [9, 5] },
    { method: "triangle", tolerance: 1e-7, side: "above" },
    { method: "one-dimensional", sample: "midpoint", grid: 3, breakpoints: [undefined, [0, 0.5, 2]] },
  ])("is read back as it was meant: %j", async (options) => {
    const text = FUNCTION + approximateStatement(f, options);
    const { problem } = await translate({ model: { file: "m.fw", text } });
    expect(problem.approximations[0].options).toEqual(options);
  });

  test.each([
    [`${FUNCTION} # MW\r\nvar x;`, `${FUNCTION} # MW\nNEW\r\nvar x;`],
    [`${FUNCTION} var x;`, `${FUNCTION}\nNEW var x;`],
    [`${FUNCTION}\nvar x; approximate f,\n grid 3; # coarse`, `${FUNCTION}\nvar x; NEW # coarse`],
  ])("goes to its place in %j", (before, after) => {
    expect(edited(before, [approximateEdit(marked(before).tree, "f", "NEW")])).toBe(after);
  });
});

test("a selection keeps its text through any edit that lies clear of it", () => {
  const edits = fc.record({ rangeOffset: fc.nat(20), rangeLength: fc.nat(5), text: fc.string() });
  const text = "0123456789<abc>0123456789x";
  const keeps = (edit) => {
    fc.pre(edit.rangeOffset + edit.rangeLength < 10 || edit.rangeOffset > 15);
    const after = text.slice(0, edit.rangeOffset) + edit.text + text.slice(edit.rangeOffset + edit.rangeLength);
    const { start, end } = spanAfter({ start: 10, end: 15 }, edit);
    return after.slice(start, end) === "<abc>";
  };
  fc.assert(fc.property(edits, keeps), { seed: 1 });
  expect(spanAfter({ start: 10, end: 15 }, { rangeOffset: 15, rangeLength: 0, text: "+1" })).toEqual({
    start: 10,
    end: 17,
  });
});

test("value hints stand at the ends of their declarations", async () => {
  const { text, input } = marked('var x "a;b" >= 0; var y{1..5}; # minimize cost\nminimize cost:\n  x; # EUR');
  const { families } = (await translate(input)).problem.variables;
  const values = Float64Array.of(1.5, 1, 2, 1e-13, 4, 5);
  const result = { values, families, objectiveName: "cost", sense: "minimize", objective: 1.5, status: "optimal" };
  expect(valueHints(text, result).map(({ position, label }) => [position.line, position.character, label])).toEqual([
    [0, 17, "x = 1.5"],
    [0, 30, "y = 0 … 5, 4 of 5 nonzero"],
    [2, 4, "cost = 1.5"],
  ]);
});

test("a notice names the editor's setting, and not the command's option", () => {
  let notice;
  try {
    checkLimit({ members: 1 }, "members", 2, () => "S has 2 members");
  } catch (error) {
    notice = noticeOf(error);
  }
  expect(notice.remedy).toContain('"members" in the setting facetwise.limits');
  const placed = new InputError("it is wrong", "Mend it.", { file: "m.fw", line: 2, column: 3 });
  expect(noticeText(noticeOf(placed))).toBe("m.fw:2:3: it is wrong. Mend it.");
});
