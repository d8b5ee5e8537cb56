import {
  BUILT_IN_CONSTANTS,
  BUILT_IN_FUNCTIONS,
  RESERVED_WORDS,
  STATEMENT_KEYWORDS,
} from "@facetwise/language/internal";
import { SUFFIXES, SURFACE_OPTIONS, type Statement, type SyntaxTree, walk } from "@facetwise/language/internal";
import { type CompletionItem, CompletionItemKind as Kind, type Position } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { isBefore, rangeOf } from "../text/ranges.js";
import { declaredBy } from "./names.js";
import { kindDeclaredBy } from "./outline.js";

const COMMENTS_AND_STRINGS = /#.*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"?|'[^'\n]*'?/g;
const ITEM_KINDS = { set: Kind.Enum, param: Kind.Constant, var: Kind.Variable, function: Kind.Function };
const ITERATED = ["sum", "prod", "setof", "forall", "exists"];
const ATTRIBUTES: Readonly<Record<string, readonly string[]>> = {
  set: ["dimen", "default"],
  param: ["integer", "binary", "symbolic", "default"],
  var: ["integer", "binary"],
  function: ["from", "sheet", "range", "columns", "decimal"],
};

const keywords = (words: Iterable<string>): CompletionItem[] =>
  [...words].map((label) => ({ label, kind: Kind.Keyword, sortText: `4${label}` }));

/** The statement so far, without comments and with its strings emptied. Null inside a comment or a string. */
function writtenBefore(text: string): string | null {
  let isInside = false;
  const code = text.replace(COMMENTS_AND_STRINGS, (token: string, offset: number) => {
    const isClosed = /^\/\*[^]*\*\/$|^(["']).*\1$/.test(token);
    if (offset + token.length === text.length && !isClosed) isInside = true;
    return /^["']/.test(token) ? '""' : " ";
  });
  return isInside ? null : code.slice(code.lastIndexOf(";") + 1).trimStart();
}

function declarations(tree: SyntaxTree, isWanted: (statement: Statement) => boolean): CompletionItem[] {
  return tree.statements.filter(isWanted).flatMap((statement) => {
    const [name, kind] = [declaredBy(statement), kindDeclaredBy(statement)];
    if (!name || !kind || kind === "table") return [];
    const itemKind = kind === "objective" || kind === "constraint" ? Kind.Reference : ITEM_KINDS[kind];
    const sortText = `${itemKind === Kind.Reference ? 3 : 1}${name.text}`;
    return { label: name.text, kind: itemKind, detail: tree.text.quote(statement.place), sortText };
  });
}

/** The dummy indices and arguments that the statement has declared so far. */
function locals(statement: Statement | undefined, position: Position): CompletionItem[] {
  const labels = new Set<string>();
  walk(statement ?? [], (node) => {
    const isLocal = node.kind === "name" && node.declaration === node && node !== declaredBy(statement!);
    if (isLocal && isBefore(rangeOf(node.place).end, position)) labels.add(node.text);
  });
  return [...labels].map((label) => ({ label, kind: Kind.Field, sortText: `0${label}` }));
}

function inApproximate(tree: SyntaxTree, written: string): CompletionItem[] {
  if (/^approximate\s+\w*$/.test(written)) return declarations(tree, (node) => kindDeclaredBy(node) === "function");
  const [, option] = /,\s*(\w+)\s+[\w-]*$/.exec(written) ?? [];
  if (option === undefined) return /,\s*\w*$/.test(written) ? keywords(Object.keys(SURFACE_OPTIONS)) : [];
  if (option === "breakpoints") {
    const target = tree.statements.find((node) => declaredBy(node)?.text === /^approximate\s+(\w+)/.exec(written)?.[1]);
    return target?.kind === "function"
      ? target.arguments.map(({ name }) => ({ label: name.text, kind: Kind.Field }))
      : [];
  }
  const words = Object.entries(SURFACE_OPTIONS).find(([name]) => name === option)?.[1] ?? [];
  return words.length > 0
    ? words.map((label) => ({ label, kind: Kind.EnumMember }))
    : declarations(tree, ({ kind }) => kind === "param");
}

export function completionsAt(tree: SyntaxTree, document: TextDocument, position: Position): CompletionItem[] {
  const begun = tree.statements.filter(({ place }) => !isBefore(position, rangeOf(place).start));
  const block = tree.data.findLast(({ place }) => !isBefore(position, rangeOf(place).start));
  const last = block ?? begun.at(-1);
  const before = document.getText({
    start: last ? rangeOf(last.place).start : { line: 0, character: 0 },
    end: position,
  });
  const written = writtenBefore(before);
  if (written === null) return [];
  if (block || /(^|;)\s*data\s*;/.test(before.replace(COMMENTS_AND_STRINGS, " "))) {
    if (/^\w*$/.test(written)) return keywords(["set", "param", "var", "end"]);
    const keyword = /^(set|param|var)\b[\s:]*[\w\s]*$/.exec(written)?.[1];
    return declarations(tree, ({ kind }) => kind === keyword);
  }
  if (/^(\w*|s\.t?)$/.test(written)) return keywords(STATEMENT_KEYWORDS);
  // A new name is being made up.
  if (/^(set|param|var|function|minimize|maximize|table|s\.t\.|subject\s+to)\s+\w*$/.test(written)) return [];
  if (/^approximate\s/.test(written)) return inApproximate(tree, written);
  if (/(\]|\b[A-Za-z_]\w*)\.\w*$/.test(written)) return SUFFIXES.map((label) => ({ label, kind: Kind.Property }));
  if (/[\d.]$/.test(written) && !/[A-Za-z_]\w*$/.test(written)) return [];
  const known = new Set(begun);
  return [
    ...locals(begun.at(-1), position),
    ...declarations(tree, (statement) => known.has(statement)),
    ...[...BUILT_IN_FUNCTIONS].map(([label, [detail]]) => ({
      label,
      detail,
      kind: Kind.Function,
      sortText: `2${label}`,
    })),
    ...keywords([...BUILT_IN_CONSTANTS.keys(), ...ITERATED, ...RESERVED_WORDS]),
    ...keywords(Object.entries(ATTRIBUTES).find(([keyword]) => written.startsWith(`${keyword} `))?.[1] ?? []),
  ];
}
