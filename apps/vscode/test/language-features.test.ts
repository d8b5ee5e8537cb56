import { parseData } from "@facetwise/language/internal";
import { describe, expect, test } from "vitest";
import { completionsAt } from "../src/server/completion.js";
import { codeBlock } from "../src/server/hover.js";
import { checkNewName, mentionsOf, nameAt, renameEdits } from "../src/server/names.js";
import { lensesOf, outlineOf } from "../src/server/outline.js";
import { edited, marked } from "./marked-text.js";

function offered(source) {
  const { tree, document, position } = marked(source);
  return completionsAt(tree, document, position).map(({ label }) => label);
}

function renamed(source, name) {
  const { tree, text, position } = marked(source);
  const { declaration } = nameAt(tree, position);
  checkNewName(tree, declaration, name);
  return edited(text, renameEdits(declaration, name, tree));
}

describe("completion", () => {
  const HEAD = "set T; param p{T}; var x{T}; function f(a in [0, 1], b in [0, 1]) := a * b;\n";

  test("offers keywords at the start of a statement, and no names", () => {
    expect(offered(`${HEAD}ma‸`)).toContain("maximize");
    expect(offered(`${HEAD}ma‸`)).not.toContain("x");
  });

  test("offers earlier names, indices and built-ins in a half-written statement", () => {
    const labels = offered(`${HEAD}s.t. c{hour in T}: x[hour] + ‸\nparam later;`);
    expect(labels).toEqual(expect.arrayContaining(["hour", "x", "p", "f", "sqrt", "sum"]));
    expect(labels).not.toContain("a");
    expect(labels).not.toContain("later");
  });

  test("knows the parts of an approximate statement", () => {
    expect(offered(`${HEAD}approximate ‸`)).toEqual(["f"]);
    expect(offered(`${HEAD}approximate f, ‸`)).toContain("tolerance");
    expect(offered(`${HEAD}approximate f, method ‸;`)).toEqual(["triangle", "rectangle", "one-dimensional"]);
    expect(offered(`${HEAD}approximate f, breakpoints ‸`)).toEqual(["a", "b"]);
  });

  test("offers suffixes after a dot, and declared names in the data", () => {
    expect(offered(`${HEAD}solve; display{t in T} x[t].‸`)).toContain("dual");
    expect(offered(`${HEAD}data; param ‸`)).toEqual(["p"]);
  });

  test.each(["# a ‸", "/* a ‸ */", 'param s symbolic := "a; ‸";', "param q := 1.‸", "set S := 1..‸", "var ne‸"])(
    "offers nothing at %s",
    (source) => expect(offered(HEAD + source)).toEqual([]),
  );
});

describe("rename", () => {
  test("reaches the data section, and leaves comments and strings", () => {
    expect(renamed('param ‸p; var x >= p; # p\nprintf "p"; data; param p := 1;', "q")).toBe(
      'param q; var x >= q; # p\nprintf "p"; data; param q := 1;',
    );
  });

  test("keeps a dummy index to its scope", () => {
    expect(renamed("param a{i in 1..2} := ‸i; param b{i in 1..2} := i;", "k")).toBe(
      "param a{k in 1..2} := k; param b{i in 1..2} := i;",
    );
  });

  test("follows an argument into breakpoints", () => {
    expect(renamed("function f(‸a in [0, 1]) := a^2; approximate f, breakpoints a (0, 1);", "u")).toBe(
      "function f(u in [0, 1]) := u^2; approximate f, breakpoints u (0, 1);",
    );
  });

  test("keeps the name of a table's column", () => {
    const source = 'set S; param ‸p{S}; param r{S}; table t IN "CSV" "t.csv": S <- [k], p, r ~ p;';
    expect(renamed(source, "q")).toContain("[k], q ~ p, r ~ p;");
  });

  test.each(["x", "i", "union", "2p", "a b"])("refuses %s", (name) => {
    expect(() => renamed("param ‸p; var x{i in 1..2} >= p * i;", name)).toThrow(name);
  });

  test("finds a parameter in a data file, but not a dummy of the same name", () => {
    const data = parseData({ file: "d.dat", text: "param: S: p q := p 1 2;" });
    const global = marked("set S; param ‸p{S}; param q{S};");
    expect(mentionsOf(nameAt(global.tree, global.position), global.tree, data)).toHaveLength(1);
    const local = marked("set S; param q{‸p in S};");
    expect(mentionsOf(nameAt(local.tree, local.position), local.tree, data)).toHaveLength(0);
  });
});

test("the outline and the lenses outlast a broken statement", () => {
  const { tree } = marked("function f(a in [0, 1]) := a * ;\nvar x;\nmaximize gain: x + ;\ns.t. cap: x <= 1;");
  expect(outlineOf(tree).map(({ name }) => name)).toEqual(["f", "x", "gain", "cap"]);
  const lenses = lensesOf(tree, "file:///m.fw").map(({ range, command }) => `${range.start.line} ${command.title}`);
  expect(lenses).toEqual(["0 Preview", "2 Solve", "2 Compare methods"]);
});

test("a model's text cannot close a hover's code block", () => {
  expect(codeBlock("# ```\n![](x)")).toBe("````facetwise\n# ```\n![](x)\n````");
});
