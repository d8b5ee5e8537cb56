/*
 * pandas and R save a label in front of each row. It counts from 0 or 1 until the rows are sorted, filtered or joined,
 * and then it is any whole number. Its header is empty, missing, or a name that a program made up on reading it back.
 */
import { type Row, type Sheet, isNumber, isText, mistake } from "../sheet.js";
import type { Body } from "./body.js";
import { type Header, columnsOption } from "./header.js";
import { areDistinct } from "./samples.js";

const MADE_UP = /^(?:unnamed.*|index|idx|level_\d|\.\.\.\d|row[ ._]?(?:names?|id|number))$/i;
/** Names that a real argument may have too. R calls a column with no name X, and the next one X.1. */
const NUMBERING = /^(?:id|no\.?|nr\.?|#|point|row)$/i;
const R_NAME = /^X(?:\.\d)?$/;

export function countsRows(rows: readonly Row[], column: number): boolean {
  const start = rows[0].cells[column];
  return (start === 0 || start === 1) && rows.every(({ cells }, k) => cells[column] === start + k);
}

const areWhole = (rows: readonly Row[], column: number): boolean =>
  rows.every(({ cells }) => Number.isInteger(cells[column]) && (cells[column] as number) >= 0);

const filledWidth = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== "") + 1;

/** The row of names above the numbers, if it has one field fewer than each of them and their first may be a label. */
export function shortHeaderOf(sheet: Sheet, { rows, above }: Body): Row | undefined {
  const [header] = above;
  if (!header || header.comment || !sheet.lines || sheet.columnShift > 0) return undefined;
  const width = filledWidth(header);
  const isShort =
    width >= 2 && header.cells.slice(0, width).every(isText) && rows.every((row) => filledWidth(row) === width + 1);
  const labels = rows.map(({ cells }) => cells[0]);
  const mayBeLabels = areWhole(rows, 0) || (labels.every(isText) && areDistinct(labels));
  return isShort && mayBeLabels && header.line === rows[0].line - 1 ? header : undefined;
}

/** Refuses names that may each belong one column further right. */
export function refuseShortHeader(sheet: Sheet, header: Row, columns: readonly number[]): never {
  const shifted = columns.map((column) => column + 1);
  throw mistake(
    sheet,
    "the header is one field short, so its names may start at column 1, or at column 2 if column 1 only labels the rows",
    `Give positions: ${columnsOption(columns)} in the first case, or ${columnsOption(shifted)} in the second.`,
    header.line,
  );
}

/** Refuses a table whose first numeric column may be x, or may only label the rows. */
export function refuseRowLabels(sheet: Sheet, body: Body, header: Header, numeric: readonly number[]): void {
  const { rows } = body;
  const hasName = (column: number): boolean => !!header?.[column];
  const mayLabel = (column: number, k: number): boolean => {
    const name = header?.[column] ?? "";
    if (column === 0 && isNumber(rows[0].cells[0]) && shortHeaderOf(sheet, body)) return true;
    if (!header) return numeric.length - k > 3 && countsRows(rows, column);
    if (name === "") return (hasName(numeric[k + 1]) && areWhole(rows, column)) || countsRows(rows, column);
    if (MADE_UP.test(name)) return areWhole(rows, column);
    const isRName = R_NAME.test(name) && (numeric.length - k > 3 || !/^y$/i.test(header[numeric[k + 1]]));
    return (isRName || NUMBERING.test(name)) && countsRows(rows, column);
  };
  let count = 0;
  while (numeric.length - count > 2 && mayLabel(numeric[count], count)) count++;
  if (count === 0) return;
  throw mistake(
    sheet,
    `column ${numeric[0] + 1} may be x, or may only number the rows, so --columns must decide`,
    `Add ${columnsOption(numeric.slice(count, count + 3))} to leave it out, or ${columnsOption(numeric.slice(0, 3))} to use it.`,
    rows[0].line,
    numeric[0],
  );
}
