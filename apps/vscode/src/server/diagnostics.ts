import type { Place } from "@facetwise/core";
import type { SyntaxTree } from "@facetwise/language/internal";
import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import type { Check } from "../analysis/tasks.js";
import { rangeOf } from "../text/ranges.js";
import { declaredBy } from "./names.js";

/** A warning is plain text. It goes to the line that it starts with, or else to the first variable that it names. */
function placeOfWarning(
  warning: string,
  { source: { file }, statements }: SyntaxTree,
): { place?: Place; text: string } {
  const [start, named, line, column = "1"] = /^(\S.*?\.\w+|Untitled-\d+):(\d+)(?::(\d+))?: /.exec(warning) ?? [];
  if (start)
    return { place: { file: named, line: Number(line), column: Number(column) }, text: warning.slice(start.length) };
  const candidates = statements.filter(({ kind }) => kind === "var" || kind === "function").map(declaredBy);
  const words: string[] = warning.match(/[A-Za-z_]\w*/g) ?? [];
  const name = words.map((word) => candidates.find((candidate) => candidate?.text === word)).find(Boolean);
  return { place: name && { ...name.place, file }, text: warning };
}

/** The marks for each file of a model, by the name that messages call it. What has no place goes to the first line. */
export function diagnosticsOf(
  { errors, warnings }: Pick<Check, "errors" | "warnings">,
  tree: SyntaxTree,
): Map<string, Diagnostic[]> {
  const top = { file: tree.source.file, line: 1, column: 1 };
  const files = new Map<string, Diagnostic[]>([[top.file, []]]);
  const add = (severity: DiagnosticSeverity, message: string, place: Place = top): void => {
    if (!files.has(place.file)) files.set(place.file, []);
    files.get(place.file)!.push({ range: rangeOf(place), severity, message, source: "Facetwise" });
  };
  for (const { message, remedy, place } of errors) add(DiagnosticSeverity.Error, `${message}\n${remedy}`, place);
  for (const warning of warnings) {
    const { place, text } = placeOfWarning(warning, tree);
    add(DiagnosticSeverity.Warning, text, place);
  }
  return files;
}
