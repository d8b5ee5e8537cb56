import { type Row, type Sheet, addressOf, isNumber, isText, listOf, mistake, quoted, rowWord } from "../sheet.js";
import { type Body, MISSING, countIn, covers, numberAt, severalTables, splitAtGaps } from "./body.js";
import { type Samples, areDistinct, isMonotonic } from "./samples.js";

type Header = readonly string[] | undefined;

const REMARKS = /note|comment|remark|source|label|name|descr/i;
const WITH_UNIT = /^[+-]?\d[\d.,]*\s*[\p{L}°][^\d]*\d?$/u;
/** With this many columns and no header, the numbers may as well be a matrix without its axes. */
const WIDE = 6;

/** Reads a point from each row: from the `chosen` columns, or else from the first three that hold numbers. */
export function readLong(sheet: Sheet, body: Body, header: Header, chosen?: readonly number[]): Samples {
  const { rows, above } = body;
  const numeric = numericColumns(rows);
  const columns = chosen ?? numeric.slice(0, 3);
  const label = (column: number): string =>
    header?.[column] ? `${column + 1} ${quoted(header[column])}` : `${column + 1}`;
  if (!chosen) refuseDoubtfulColumns(sheet, body, header, numeric, label);
  refuseSlippedRows(sheet, body, columns);
  // Below a header, a row that has some of the numbers is the first point, and is damaged.
  const [before, heading] = above.filter((row) => !row.comment);
  const isDamaged = heading && covers(heading, columns) && countIn(before, columns) === columns.length - 1;
  if (isDamaged && !(columns.length === 2 && columns.some((column) => before.cells[column] === 1)))
    for (const column of columns) numberAt(sheet, before, column);

  const data = columns.map(() => new Float64Array(rows.length));
  rows.forEach((row, k) => columns.forEach((column, c) => (data[c][k] = numberAt(sheet, row, column))));
  refuseStackedBlocks(sheet, body, columns);
  return {
    coordinates: data.slice(0, -1),
    values: data[data.length - 1],
    lines: Int32Array.from(rows, ({ line }) => line),
    names: columns.map((column) => header?.[column] || undefined),
    layout: `a point in each of the ${rowWord(sheet)}s ${rows[0].line} to ${rows[rows.length - 1].line}, from the columns ${listOf(columns.map(label))}`,
    spareColumns: chosen ? [] : numeric.slice(3).map(label),
    warnings:
      chosen || header || numeric.length < WIDE
        ? body.warnings
        : [
            ...body.warnings,
            `Of ${numeric.length} columns with no header, the first three were read as x, y and the value. A matrix needs its x values across the top and its y values down the side.`,
          ],
  };
}

/** Two or three labelled rows, with a point in each column. Null if the body is not that. */
export function readSideways(sheet: Sheet, { rows, core, warnings }: Body): Samples | null {
  const names = rows.map(({ cells }) => cells[core[0] - 1]);
  if (rows.length < 2 || rows.length > 3 || core.length <= rows.length || !names.every(isText) || !areDistinct(names))
    return null;
  const columns = numericColumns(rows);
  const data = rows.map((row) => Float64Array.from(columns, (column) => numberAt(sheet, row, column)));
  return {
    coordinates: data.slice(0, -1),
    values: data[data.length - 1],
    lines: new Int32Array(columns.length).fill(rows[0].line),
    names,
    layout: `a point in each column, from the ${rowWord(sheet)}s ${listOf(rows.map(({ line }) => line))}`,
    warnings,
  };
}

/** Those with any number at all, so that one full of holes is reported and not passed over. */
function numericColumns(rows: readonly Row[]): number[] {
  const found = new Set<number>();
  for (const { cells } of rows)
    for (let column = 0; column < cells.length; column++) if (isNumber(cells[column])) found.add(column);
  return [...found].sort((a, b) => a - b);
}

function refuseDoubtfulColumns(
  sheet: Sheet,
  { rows }: Body,
  header: Header,
  numeric: readonly number[],
  label: (column: number) => string,
): void {
  const [first, second, third, fourth] = numeric;
  const names = numeric.map((column) => header?.[column] ?? "");
  const refuse = (doubt: string, remedy: string, column: number): never => {
    throw mistake(sheet, `${doubt}, so --columns must decide`, remedy, rows[0].line, column);
  };
  const positions = (columns: readonly number[]): string =>
    `--columns ${columns.map((column) => column + 1).join(",")}`;

  // A named column with no number in it may be the very one that was meant.
  const end = third ?? (header?.length ?? 0) - 1;
  for (let column = 0; column <= end; column++) {
    const name = header?.[column] ?? "";
    if (numeric.includes(column) || !/\p{L}/u.test(name) || REMARKS.test(name)) continue;
    if (rows.every(({ cells }) => MISSING.test(String(cells[column] ?? "")) || WITH_UNIT.test(String(cells[column]))))
      refuse(
        `column ${label(column)} has no plain number in it, and may be part of the table or not`,
        `Put numbers there, with no units, or add ${positions(numeric.slice(0, 3))} to leave it out.`,
        column,
      );
  }
  // A matrix whose y values are missing would pass for points.
  if (
    !header &&
    isText(rows[0].cells[first - 1]) &&
    rows.slice(1).every(({ cells }) => !cells[first - 1]) &&
    rows.length > 1
  )
    numberAt(sheet, rows[1], first - 1);

  const start = rows[0].cells[first];
  const counts = (start === 0 || start === 1) && rows.every(({ cells }, k) => cells[first] === start + k);
  const isIndex =
    header &&
    (names[0] === "" ? names[1] !== "" : /^(?:index|idx|id|no\.?|nr\.?|#|point|row|unnamed.*)$/i.test(names[0]));
  if (third !== undefined && counts && isIndex)
    refuse(
      `column ${first + 1} may be x, or may only number the rows`,
      `Add ${positions(numeric.slice(1, 4))} to leave it out, or ${positions(numeric.slice(0, 3))} to use it.`,
      first,
    );

  const apart = fourth !== undefined && second === first + 1 && third > second + 1 && fourth === third + 1;
  if (
    fourth !== undefined &&
    ((names[0] !== "" && names[0] === names[2]) || (apart && numeric.length % 2 === 0 && !areDistinct(names)))
  )
    refuse(
      "the columns may be one table, or curves side by side",
      `Add ${positions([first, second])} for the first curve, or ${positions(numeric.slice(0, 3))} for x, y and the value.`,
      third,
    );

  // Such as "speed, eta_1000, eta_2000, eta_3000".
  const stems = names.map((name) => name.replace(/\d+(?:[.,]\d+)?/, "\0").replace("-\0", "\0"));
  if (
    fourth !== undefined &&
    stems[1].includes("\0") &&
    stems[0] !== stems[1] &&
    stems.slice(2).every((stem) => stem === stems[1])
  )
    refuse(
      `the columns from ${label(second)} on may be a matrix, or y and the value`,
      `For a matrix, leave only the numbers in the header. Else add ${positions([first, second])} for one curve, or ${positions(numeric.slice(0, 3))}.`,
      second,
    );
}

/** Where spaces separate, or decimal commas meet separating ones, a missing or extra field shifts the others. */
function refuseSlippedRows(sheet: Sheet, { rows }: Body, columns: readonly number[]): void {
  if (!sheet.lines) return;
  const widths = rows.map(({ cells }) => cells.findLastIndex(isNumber));
  const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1];
  const fields = rows[widths.indexOf(usual)].cells.length;
  const slipped = rows.find(
    ({ cells }, k) => (widths[k] >= fields && sheet.columnShift === 0) || (sheet.spaced && cells.length <= usual),
  );
  if (!slipped) return;
  for (const column of columns) numberAt(sheet, slipped, column);
  throw mistake(
    sheet,
    `row ${slipped.line} has ${slipped.cells.length} fields where others have ${fields}, so its numbers may be in the wrong columns unless --range leaves it out`,
    `Give each row the same fields, or keep only the first ones with --range ${addressOf(sheet, rows[0].line, 0)}:${addressOf(sheet, rows[rows.length - 1].line, Math.max(...columns))}.`,
    slipped.line,
  );
}

/** Several curves, each under a comment or an empty line, run over the same x again. */
function refuseStackedBlocks(sheet: Sheet, { rows }: Body, columns: readonly number[]): void {
  if (columns.length > 2) return;
  const blocks = splitAtGaps(rows);
  const xs = blocks.map((block) => block.map(({ cells }) => cells[columns[0]] as number));
  if (blocks.length < 2 || xs.some((x) => x.length < 2) || !xs.some((x) => x.length > 2 && isMonotonic(x))) return;
  const spans = xs.map((x) => [x[0], x[x.length - 1]].sort((a, b) => a - b)).sort((a, b) => a[0] - b[0]);
  if (spans.some(([low], k) => k > 0 && low < spans[k - 1][1]))
    throw severalTables(
      sheet,
      blocks,
      columns.toSorted((a, b) => a - b),
    );
}
