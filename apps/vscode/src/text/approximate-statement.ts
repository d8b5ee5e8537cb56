import type { SurfaceOptions, TrueFunction } from "@facetwise/core";
import type { SyntaxTree } from "@facetwise/language/internal";
import type { Position, TextEdit } from "vscode-languageserver";
import { isBefore, rangeOf } from "./ranges.js";

export function approximateStatement(
  { name, axes }: Pick<TrueFunction, "name" | "axes">,
  options: SurfaceOptions,
): string {
  const { method = "triangle", grid, tolerance, breakpoints } = options;
  const parts = [name];
  // A curve has one method. It is named only where the statement would otherwise say nothing.
  if (axes.length === 2 || (grid ?? tolerance ?? breakpoints) === undefined) parts.push(`method ${method}`);
  for (const word of ["pattern", "correction", "sample"] as const) {
    if (options[word]) parts.push(`${word} ${options[word]}`);
  }
  if (grid !== undefined) parts.push(`grid ${[grid].flat().join("x")}`);
  breakpoints?.forEach((points, k) => points && parts.push(`breakpoints ${axes[k].name} (${points.join(", ")})`));
  if (tolerance !== undefined) parts.push(`tolerance ${tolerance}`);
  if (options.side) parts.push(`side ${options.side}`);
  return `approximate ${parts.join(", ")};`;
}

/** Replaces the function's `approximate` statement, or adds one on a line of its own below its declaration. */
export function approximateEdit(tree: SyntaxTree, name: string, statement: string): TextEdit | null {
  const existing = tree.statements.find((node) => node.kind === "approximate" && node.target.text === name);
  if (existing) return { range: rangeOf(existing.place), newText: statement };
  const declaration = tree.statements.find((node) => node.kind === "function" && node.name.text === name);
  if (!declaration) return null;
  const { end } = rangeOf(declaration.place);
  const line = tree.source.text.split(/\r\n?|\n/, end.line + 1)[end.line];
  // A comment that ends the declaration's line stays with the declaration.
  const lineEnd = { line: end.line, character: line.length };
  const position: Position = /^\s*(#|$)/.test(line.slice(end.character)) && !isBefore(lineEnd, end) ? lineEnd : end;
  return { range: { start: position, end: position }, newText: `\n${statement}` };
}
