import { type Row, type Sheet, addressOf, isNumber, isText, listOf, mistake, quoted, rowWord } from "../sheet.js";
import { type Body, countIn, covers, numberAt, severalTables, splitAtGaps } from "./body.js";
import { columnWarnings, refuseDoubtfulColumns } from "./doubtful-columns.js";
import type { Header } from "./header.js";
import { type Samples, areDistinct, isMonotonic } from "./samples.js";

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
    warnings: [...body.warnings, ...(chosen ? [] : columnWarnings(body, data[0], header, numeric))],
  };
}

/** Two rows, or three labelled ones, with a point in each column. Null if the body is not that. */
export function readSideways(sheet: Sheet, { rows, core, warnings }: Body): Samples | null {
  const names = rows.map(({ cells }) => cells[core[0] - 1]);
  if (rows.length < 2 || rows.length > 3 || core.length <= rows.length) return null;
  const labelled = names.every(isText) && areDistinct(names);
  // Two rows are too few for the points of a surface, and so need no labels.
  const isCurve =
    rows.length === 2 &&
    core.length > 3 &&
    countIn(rows[0], core) === core.length &&
    isMonotonic(core.map((column) => rows[0].cells[column] as number));
  if (!labelled && !isCurve) return null;
  const columns = numericColumns(rows);
  const data = rows.map((row) => Float64Array.from(columns, (column) => numberAt(sheet, row, column)));
  return {
    coordinates: data.slice(0, -1),
    values: data[data.length - 1],
    lines: new Int32Array(columns.length).fill(rows[0].line),
    names: labelled ? names.map(String) : [],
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
