// Places count from 1, and the editor's positions from 0. Both count UTF-16 code units.
import type { Place } from "@facetwise/core";
import type { Position, Range } from "vscode-languageserver";

export function rangeOf({ line, column, endLine = line, endColumn = column + 1 }: Place): Range {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}

export function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}

/** A cursor at either end counts as inside. */
export function holds(place: Place, position: Position): boolean {
  const { start, end } = rangeOf(place);
  return !isBefore(position, start) && !isBefore(end, position);
}

/** Offsets of a stretch of text. `end` is one past its last character. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where a stretch lies after an edit. What is typed at either of its ends becomes part of it. */
export function spanAfter(
  { start, end }: Span,
  edit: { rangeOffset: number; rangeLength: number; text: string },
): Span {
  const [from, to] = [edit.rangeOffset, edit.rangeOffset + edit.rangeLength];
  const growth = edit.text.length - edit.rangeLength;
  if (from > end) return { start, end };
  if (from < start && to <= start) return { start: start + growth, end: end + growth };
  return { start: Math.min(start, from), end: Math.max(end, to) + growth };
}
