import { existsSync, readFileSync } from "node:fs";
import { BUILT_IN_FUNCTIONS, RESERVED_WORDS, SURFACE_OPTIONS, parseModel } from "@facetwise/language/internal";
import { expect, test } from "vitest";
import { VARIANTS } from "../src/webview/surface-choice.js";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const manifest = JSON.parse(read("manifest.json"));

test("every file that the manifest names is packed", () => {
  const paths = read("manifest.json").match(/(?<=")[\w./-]+\.(png|svg|md|json)(?=")/g);
  expect(paths.length).toBeGreaterThan(5);
  expect(paths.filter((path) => !existsSync(new URL(`../static/${path}`, import.meta.url)))).toEqual([]);
});

test("only .fw is claimed, and an untrusted workspace cannot name a program", () => {
  expect(manifest.contributes.languages.flatMap(({ extensions }) => extensions)).toEqual([".fw"]);
  expect(manifest.capabilities.untrustedWorkspaces.restrictedConfigurations).toContain("facetwise.cbcPath");
});

test("the docs list every command and setting", () => {
  const { commands, configuration } = manifest.contributes;
  const names = [...commands.map(({ command }) => command), ...Object.keys(configuration.properties)];
  expect(names.filter((name) => !read("../../docs/editor.md").includes(`\`${name}\``))).toEqual([]);
});

test("the grammar and the controls know the language's words", () => {
  const known = new Set(
    read("static/language/grammar.json")
      .replaceAll("\\\\b", " ")
      .match(/[\w-]+/g),
  );
  const words = [...RESERVED_WORDS, ...BUILT_IN_FUNCTIONS.keys(), ...Object.entries(SURFACE_OPTIONS).flat(2)];
  expect(words.filter((word) => !known.has(word))).toEqual([]);
  expect(Object.keys(VARIANTS)).toEqual(SURFACE_OPTIONS.method);
  for (const { option, values } of Object.values(VARIANTS)) expect(values).toEqual(SURFACE_OPTIONS[option]);
});

test.each(Object.entries(JSON.parse(read("static/language/snippets.json"))))(
  "the snippet %s parses",
  (name, { body }) => {
    const filled = body
      .replace(/\$\d/g, name === "Constraint" ? "1 <= 2" : "1")
      .replace(/\$\{\d[:|]([^},|]*)[^}]*\}/g, "$1");
    const text = filled.endsWith(";") ? filled : `param p := ${filled};`;
    expect(parseModel({ file: "m.fw", text }).statements.map(({ kind }) => kind)).not.toContain("broken");
  },
);
