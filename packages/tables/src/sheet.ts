import { InputError, type Place } from "@facetwise/core";

/** A finite number, or trimmed text. An empty cell is "", or lies past the end of its row. */
export type Cell = number | string;

export interface Row {
  /** The line of a text file or the row of a workbook, from 1. */
  readonly line: number;
  readonly cells: readonly Cell[];
  /** The line starts with # or !. Its cells are what follows the mark. */
  readonly comment?: boolean;
}

/** The cells of a file, whatever its format, before anything is known of their layout. */
export interface Sheet {
  readonly file: string;
  /** The rows that are not empty. */
  readonly rows: readonly Row[];
  /** How many columns `--range` has cut off on the left. */
  readonly columnShift: number;
  /** Spaces separate the fields, so no cell can be empty and a row may have slipped to the left. */
  readonly spaced: boolean;
  /** How the file was read, such as "UTF-8" or "sheet Pumps". */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  /** The lines of a text file. A workbook has none. */
  readonly lines?: readonly string[];
  /** Where a field starts in its line, from 0. */
  readonly offsetOf?: (line: number, field: number) => number;
}

export const isNumber = (cell: Cell | undefined): cell is number => typeof cell === "number";
export const isText = (cell: Cell | undefined): cell is string => typeof cell === "string" && cell !== "";

export function numberCount(cells: readonly Cell[]): number {
  let count = 0;
  for (const cell of cells) if (typeof cell === "number") count++;
  return count;
}

export function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

export const addressOf = (sheet: Sheet, line: number, column: number): string =>
  `${columnLetters(column + sheet.columnShift)}${line}`;

export const rowWord = (sheet: Sheet): string => (sheet.lines ? "line" : "row");

/** A user's text, made short and plain enough for a message. */
export function quoted(cell: Cell): string {
  const text = String(cell).replace(/[\p{Cc}\s]+/gu, " ");
  return `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
}

export function listOf(items: readonly (string | number)[], most = 6): string {
  if (items.length > most)
    return `${items.slice(0, most).join(", ")} and ${(items.length - most).toLocaleString("en-US")} more`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** A workbook has no lines to point at, so its mistakes name the file in the message instead. */
export function mistake(sheet: Sheet, message: string, remedy: string, line?: number, column = 0): InputError {
  const { file, offsetOf, columnShift } = sheet;
  if (line === undefined || !offsetOf) return new InputError(`${file}: ${message}`, remedy);
  const place: Place = { file, line, column: offsetOf(line, column + columnShift) + 1 };
  return new InputError(message, remedy, place);
}

/** Keeps the cells of a range such as B15:E23. */
export function cropSheet(sheet: Sheet, range: string): Sheet {
  const { top, bottom, left, right } = parseRange(range);
  const rows = sheet.rows
    .filter(({ line }) => line >= top && line <= bottom)
    .map((row) => ({ ...row, cells: row.cells.slice(left, right + 1) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ""));
  return { ...sheet, rows, columnShift: left, notes: [...sheet.notes, `range ${range.trim().toUpperCase()}`] };
}

export function parseRange(range: string): { top: number; bottom: number; left: number; right: number } {
  const parts = /^([A-Z]{0,3})([1-9]\d*|):([A-Z]{0,3})([1-9]\d*|)$/.exec(range.toUpperCase().replace(/[\s$]/g, ""));
  if (!parts || !(parts[1] || parts[2]) || !(parts[3] || parts[4]))
    throw new InputError(
      `--range ${quoted(range)} is not a range of cells`,
      "Give its first and last cell, such as B15:E23. In a text file, A is the first field and 1 the first line.",
    );
  const indexOf = (letters: string): number => [...letters].reduce((sum, c) => 26 * sum + c.charCodeAt(0) - 64, 0) - 1;
  const lines = [Number(parts[2] || 1), Number(parts[4] || Infinity)];
  const columns = [indexOf(parts[1] || "A"), parts[3] ? indexOf(parts[3]) : Infinity];
  return {
    top: Math.min(...lines),
    bottom: Math.max(...lines),
    left: Math.min(...columns),
    right: Math.max(...columns),
  };
}
