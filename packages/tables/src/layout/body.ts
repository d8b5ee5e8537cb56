import type { InputError } from "@facetwise/core";
import {
  type Cell,
  type Row,
  type Sheet,
  addressOf,
  isNumber,
  isText,
  listOf,
  mistake,
  numberCount,
  quoted,
  rowWord,
} from "../sheet.js";

/** The rows that hold a table's numbers. */
export interface Body {
  readonly rows: readonly Row[];
  /** The columns in which most of them have numbers. */
  readonly core: readonly number[];
  /** What comes before, nearest first, comments included. */
  readonly above: readonly Row[];
  readonly warnings: readonly string[];
}

export const TOTAL =
  /^(?:(?:grand )?totals?|sum|summe|gesamt|mean|average|avg|mittel(?:wert)?|min(?:imum)?|max(?:imum)?)\s*:?$/i;
export const MISSING = /^(?:|-+|–|—|\?|x|#?n\/?a|n\.a\.|nan|null|none|[+-]?inf(?:inity)?|#.*[!?])$/i;

export const countIn = (row: Row, columns: readonly number[]): number =>
  columns.reduce((count, column) => count + +isNumber(row.cells[column]), 0);

/** The least and the greatest number in the columns. */
export function spanOf(rows: readonly Row[], columns: readonly number[]): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const { cells } of rows)
    for (const column of columns) {
      const cell = cells[column];
      if (isNumber(cell)) [low, high] = [Math.min(low, cell), Math.max(high, cell)];
    }
  return [low, high];
}

/** Text in every one of the columns. */
export const covers = (row: Row, columns: readonly number[]): boolean =>
  columns.every((column) => isText(row.cells[column]));

const isMostlyNumbers = ({ cells }: Row): boolean => numberCount(cells) >= Math.max(2, cells.filter(isText).length + 1);

/** Finds the one block of numbers among titles, headers and footers. `chosen` are the columns that the user named. */
export function findBody(sheet: Sheet, chosen?: readonly number[]): Body {
  const rows = sheet.rows.filter((row) => !row.comment);
  const core = chosen ?? commonestColumns(rows);
  const isFull = (row: Row): boolean => core.length > 0 && countIn(row, core) === core.length;
  const runs = splitRuns(rows, core, isFull);
  if (runs.length === 0) {
    const where = chosen ? `in the columns ${listOf(chosen.map((column) => column + 1))}` : "with two or more in a row";
    throw mistake(
      sheet,
      `there are no numbers ${where}`,
      "A table needs two columns of numbers or more. Check the file, and any --sheet, --range or --columns.",
    );
  }
  // A lone row of numbers beyond a line of text is a title or a footnote.
  const large = runs.filter(([first, last]) => last > first);
  const blocks = large.length > 0 ? large : runs;
  if (blocks.length > 1)
    throw severalTables(
      sheet,
      blocks.map(([first, last]) => rows.slice(first, last + 1)),
      core,
    );
  let [first, last] = blocks[0];

  const isTotal = (row: Row): boolean => row.cells.some((cell) => isText(cell) && TOTAL.test(cell));
  while (last > first && isTotal(rows[last]) && !isTotal(rows[first])) last--;
  // A row with a hole at either end still belongs to the table, so that the hole is reported.
  const continues = (row: Row | undefined): boolean =>
    !!row &&
    !isTotal(row) &&
    (isNumber(row.cells[core[0]]) || countIn(row, core) >= Math.max(1, core.length - 1)) &&
    (row.line === rows[last].line + 1 || row.cells.every((cell) => !isText(cell) || MISSING.test(cell)));
  while (continues(rows[last + 1])) last++;
  const precedes = (row: Row | undefined): boolean =>
    !!row &&
    isNumber(row.cells[core[0]]) &&
    (isMostlyNumbers(row) || (first >= 2 && covers(rows[first - 2], core) && !isUnits(row, core)));
  // Some programs state the table's size above it.
  const statesSize = (row: Row): boolean => {
    const numbers = row.cells.filter(isNumber);
    const count = last + 1 - first;
    return (
      row === rows[0] &&
      numbers.length === 2 &&
      core.length > 2 &&
      numbers.every(Number.isInteger) &&
      (numbers[0] * numbers[1] === count || (numbers[0] === count && numbers[1] === core.length))
    );
  };
  while (precedes(rows[first - 1]) && !statesSize(rows[first - 1])) first--;

  const others = [
    // A few rows with a label each are the table's particulars, such as "rated speed, 1450, 1750".
    ...groupsOfNumbers(rows.slice(0, Math.max(0, first - 1))).filter(
      (group) => group.length > 4 || !group.every(({ cells }) => isText(cells[0])),
    ),
    ...groupsOfNumbers(rows.slice(last + 1).filter((row) => !isTotal(row))),
  ];
  const body = rows.slice(first, last + 1);
  if (others.length > 0 && !chosen)
    throw severalTables(
      sheet,
      [...others, body].sort((a, b) => a[0].line - b[0].line),
    );
  const passed = rows
    .filter((row, k) => (k < first ? isFull(row) : k > last && countIn(row, core) > 0))
    .map(({ line }) => line);
  const warning = `The numbers on ${rowWord(sheet)} ${listOf(passed)} were left out, as no part of the table.`;
  return {
    rows: body,
    core,
    above: sheet.rows.filter(({ line }) => line < body[0].line).reverse(),
    warnings: passed.length > 0 ? [warning] : [],
  };
}

/** "1" is the unit of a pure number. */
const isUnits = (row: Row, core: readonly number[]): boolean =>
  core.every((column) => !isNumber(row.cells[column]) || row.cells[column] === 1) &&
  core.filter((column) => isText(row.cells[column])).length >= 2;

/** The pattern of numeric columns that accounts for the most numbers. Of equals, the later, since titles come first. */
function commonestColumns(rows: readonly Row[]): number[] {
  const patterns = new Map<string, number>();
  let [best, most] = ["", 0];
  for (const { cells } of rows) {
    let [pattern, count] = ["", 0];
    for (let column = 0; column < cells.length; column++)
      if (isNumber(cells[column])) [pattern, count] = [`${pattern},${column}`, count + 1];
    if (count < 2) continue;
    const seen = (patterns.get(pattern) ?? 0) + 1;
    patterns.set(pattern, seen);
    const weight = (seen - 0.9) * count;
    if (weight >= most) [best, most] = [pattern, weight];
  }
  return best.split(",").slice(1).map(Number);
}

/** The first and last full row of each stretch that no heading interrupts. */
function splitRuns(rows: readonly Row[], core: readonly number[], isFull: (row: Row) => boolean): [number, number][] {
  const runs: [number, number][] = [];
  let open = false;
  let opener: Cell | undefined;
  rows.forEach((row, k) => {
    const lead = row.cells[core[0]] ?? "";
    if (isFull(row)) {
      if (runs.length === 0) opener = rows[k - 1]?.cells[core[0]];
      if (open) runs[runs.length - 1][1] = k;
      else runs.push([k, k]);
      open = true;
    } else if (countIn(row, core) === 0)
      open &&=
        core.every((column) => MISSING.test(String(row.cells[column] ?? ""))) &&
        row.cells.some((cell, column) => isNumber(cell) || (cell !== "" && core.includes(column)));
    // A row that starts as the first block's heading did, such as "speed,1500", opens another block.
    else if (
      !isNumber(lead) &&
      lead === opener &&
      countIn(row, core) === core.length - 1 &&
      (lead !== "" || core.length > 3)
    )
      open = false;
  });
  return runs;
}

/** Runs of rows with no other line between them. */
export function splitAtGaps(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  rows.forEach((row, k) =>
    k > 0 && row.line === rows[k - 1].line + 1 ? runs[runs.length - 1].push(row) : runs.push([row]),
  );
  return runs;
}

const groupsOfNumbers = (rows: readonly Row[]): Row[][] =>
  splitAtGaps(rows.filter(isMostlyNumbers)).filter((run) => run.length >= 2);

export function severalTables(sheet: Sheet, blocks: readonly (readonly Row[])[], core?: readonly number[]): InputError {
  const ranges = blocks.map((rows) => {
    const last = rows[rows.length - 1];
    const [left, right] = [
      core?.[0] ?? last.cells.findIndex(isNumber),
      core?.at(-1) ?? last.cells.findLastIndex(isNumber),
    ];
    return `${addressOf(sheet, rows[0].line, left)}:${addressOf(sheet, last.line, right)}`;
  });
  return mistake(
    sheet,
    `the file holds ${blocks.length} blocks of numbers (${listOf(ranges)}), so --range must choose one`,
    "Give --range the cells of one block, with its header. To use them all, save them as one table with a point in each row.",
    blocks[1][0].line,
  );
}

/** The cell's number. A hole or a text is an error, never a 0. */
export function numberAt(sheet: Sheet, { line, cells }: Row, column: number): number {
  const cell = cells[column] ?? "";
  if (isNumber(cell)) return cell;
  throw mistake(
    sheet,
    `row ${line}, column ${column + sheet.columnShift + 1} (${addressOf(sheet, line, column)}) ${cell === "" ? "is empty" : `holds ${quoted(cell)}`}, ` +
      "where the table needs a number unless --range or --columns leaves it out",
    "Put a number there. A hole is never filled in: for a ragged region, list the known points, one in each row.",
    line,
    column,
  );
}
