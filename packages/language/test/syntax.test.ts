import { expect, test } from "vitest";
import { parseData, parseModel, walk } from "../src/internal.js";

/** Each name in order, with the line and column that declare it. */
function namesIn({ statements, data }) {
  const names = [];
  walk([...statements, ...data], ({ kind, text, declaration }) => {
    if (kind === "name")
      names.push(`${text}@${declaration ? `${declaration.place.line}:${declaration.place.column}` : "?"}`);
  });
  return names.join(" ");
}

const parse = (...lines) => parseModel({ file: "m.fw", text: lines.join("\n") });

test("every name leads to its declaration", () => {
  const tree = parse(
    "set E dimen 2; var x{E};",
    "c{(i,j) in E}: sum{(j,k) in E} x[j,k] <= pi;",
    "function f(x) := exp(x); approximate f, breakpoints x (0, 1);",
    "data; set E := 1 2;",
  );
  expect(tree.errors).toEqual([]);
  expect(namesIn(tree)).toBe(
    "E@1:5 x@1:20 E@1:5 c@2:1 i@2:4 j@2:6 E@1:5 j@2:6 k@2:23 E@1:5 x@1:20 j@2:6 k@2:23 pi@? " +
      "f@3:10 x@3:12 exp@? x@3:12 f@3:10 x@3:12 E@1:5",
  );
});

test("a broken statement keeps its declaration and its names", () => {
  const tree = parse("param a;", "param b := a + ;", "param c := b;");
  expect(tree.statements.map(({ kind }) => kind)).toEqual(["param", "broken", "param"]);
  expect(tree.errors).toHaveLength(1);
  expect(namesIn(tree)).toBe("a@1:7 b@2:7 a@1:7 c@3:7 b@2:7");
});

test("a statement's place spans its lines, and a walk gives the ancestors", () => {
  const { statements } = parse("var x;", "subject to c:", "  x >= 1;");
  expect(statements[1].place).toEqual({ file: "m.fw", line: 2, column: 1, endLine: 3, endColumn: 10 });
  const paths = [];
  walk(statements[1], (node, ancestors) => void paths.push([...ancestors, node].map(({ kind }) => kind).join("/")));
  expect(paths).toEqual([
    "constraint",
    "constraint/name",
    "constraint/reference",
    "constraint/reference/name",
    "constraint/number",
  ]);
});

test("a data file gives the heads of its blocks", () => {
  const tree = parseData({ file: "d.dat", text: "param: S: a, b := x 1 2;\nset T := 'a;b' /* ; */ c;\nend; ignored" });
  expect(tree.errors).toEqual([]);
  expect(namesIn(tree)).toBe("S@? a@? b@? T@?");
});
