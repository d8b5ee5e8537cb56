// The Markdown of a hover. Whatever a user wrote goes into code blocks, where it stays text.
import type { Statement } from "@facetwise/language/internal";
import { counted, formatNumber, formatUpperBound } from "@facetwise/view/internal";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { FunctionFacts, VariableFacts } from "../analysis/tasks.js";
import { rangeOf } from "../text/ranges.js";

const MOST_LINES = 6;
const MOST_CHARACTERS = 600;

export function codeBlock(text: string): string {
  const longestRun = Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = "`".repeat(longestRun + 1);
  return `${fence}facetwise\n${text}\n${fence}`;
}

/** A statement as it is written, with the comment that ends its line. */
export function declarationText(document: TextDocument, statement: Statement): string {
  const range = rangeOf(statement.place);
  const rest = document.getText({ start: range.end, end: { line: range.end.line + 1, character: 0 } });
  const whole = document.getText(range) + (/^\s*#/.test(rest) ? `  ${rest.trim()}` : "");
  const shown = whole.slice(0, MOST_CHARACTERS).split("\n").slice(0, MOST_LINES).join("\n");
  return codeBlock(shown.length < whole.length ? `${shown} …` : shown);
}

const interval = ([lower, upper]: readonly number[]): string =>
  `\`[${formatNumber(lower, 8)}, ${formatNumber(upper, 8)}]\``;

export function variableText({ count, declared, derived }: VariableFacts): string {
  if (count === 0) return "It has no members.";
  const members = count > 1 ? `, over its ${counted(count, "member")}` : "";
  if (derived[0] > derived[1]) return "The constraints leave it no value.";
  const isNarrower = derived[0] !== declared[0] || derived[1] !== declared[1];
  return isNarrower
    ? `Derived bounds ${interval(derived)}${members}. Declared: ${interval(declared)}.`
    : `Bounds ${interval(declared)}${members}. The constraints give none narrower.`;
}

export function functionText({ axes, isFixed, label, pieces, error }: FunctionFacts): string {
  const domain = axes.map(({ name, lower, upper }) => `\`${name}\` in ${interval([lower, upper])}`).join(", ");
  const bound = error.bound === null ? "" : `, proven at most ${formatUpperBound(error.bound)}`;
  return [
    `Domain: ${domain}`,
    `${isFixed ? "Fixed surface" : "Default surface"}: ${counted(pieces, "piece")} (${label})`,
    `Error: mean ${formatNumber(error.mean, 4)}, largest ${formatNumber(error.max, 4)}${bound}`,
  ].join("\n\n");
}
