import type { Place } from "@facetwise/core";

const WIDEST = 110;
const LEAD = 40;

/** The line of `text` that a place starts on, with carets under the place. Empty if there is no such line. */
export function excerpt(text: string, { line, column, endLine = line, endColumn = column + 1 }: Place): string {
  const whole = text.split(/\r\n|\r|\n/, line)[line - 1];
  if (whole === undefined) return "";
  const start = Math.min(Math.max(column - 1, 0), whole.length);
  const stop = endLine > line ? whole.trimEnd().length : endColumn - 1;

  const from = whole.length > WIDEST ? Math.max(0, start - LEAD) : 0;
  const to = Math.min(whole.length, from + WIDEST);
  const [before, after] = [from > 0 ? "…" : "", to < whole.length ? "…" : ""];
  // Tabs stay tabs under the line, so the carets fall in place whatever their width.
  const indent = (before + whole.slice(from, start)).replace(/\p{M}/gu, "").replace(/[^\t]/gu, " ");
  const carets = "^".repeat(Math.max(1, Math.min(stop, to) - start));
  const margin = " ".repeat(String(line).length);
  return `  ${line} | ${before}${whole.slice(from, to)}${after}\n  ${margin} | ${indent}${carets}\n`;
}
