import { splitLine } from "../file/fields.js";
import { type Row, type Sheet, isText, listOf, mistake, numberCount, quoted } from "../sheet.js";
import { type Body, countIn, findBody } from "./body.js";

/** The name of each column, if the table has names. */
export type Header = readonly string[] | undefined;

/** The option that chooses these columns, which count from 0. */
export const columnsOption = (columns: readonly number[]): string =>
  `--columns ${columns.map((column) => column + 1).join(",")}`;

/** A header is looked for in this many rows above the numbers. */
const REACH = 6;
const UNIT =
  /^(?:[[(].*[\])]|[-–%1]|[°º]?\s?[CFK]|[kMGm]?(?:Wh?|Pa|J|N\.?m?|g|m|s|V|A|Hz|l|t)|bar[ag]?|psi[ag]?|rpm|h|ft|lbf?|deg\w?|p\.?u\.?|.*\/.*)$/;

/** The name of each column: from the nearest row above the numbers that has names, and is not one of units. */
export function findHeader(sheet: Sheet, { above, core, rows }: Body): Header {
  const width = rows[0].cells.length;
  const candidates = above
    .slice(0, REACH)
    .filter((row) => 2 * countIn(row, core) <= core.length)
    .map((row) => ({ row, names: namesOf(sheet, row, width) }))
    .filter(({ row, names }) => {
      const named = core.filter((column) => names[column]).length;
      // Prose splits into fields too, so in a comment or between spaces their number must be right.
      if (row.comment || sheet.spaced) return named === core.length && names.filter(Boolean).length <= width;
      return named >= 2 || (named === 1 && !names[core[0]]);
    });
  const isUnits = (names: readonly string[]): boolean =>
    core.every((column) => !names[column] || UNIT.test(names[column]));
  const plain = candidates.filter(({ row }) => !row.comment);
  return (
    [...plain, ...candidates].find(({ names }) => !isUnits(names))?.names ?? (plain.at(-1) ?? candidates.at(-1))?.names
  );
}

function namesOf(sheet: Sheet, row: Row, width: number): string[] {
  const names = row.cells.map(String);
  if (names.length === width || sheet.columnShift > 0) return names;
  if (names.length === width - 1 && hasRowNames(sheet, row)) return ["", ...names];
  if (!sheet.spaced) return names;
  // Between spaces, names of several words are told apart by wider gaps.
  const line = sheet.lines?.[row.line - 1].replace(/^\s*[#!%/]+/, "").trim() ?? "";
  const resplit = [line.split(/\s{2,}|\t/), splitLine(line, ",")].find((fields) => fields.length === width);
  return resplit ?? (names.length === width - 1 ? names : []);
}

/** R quotes the rows' labels but not the numbers after them, and leaves the labels' column out of the header. */
const hasRowNames = (sheet: Sheet, header: Row): boolean =>
  /^"/.test(sheet.lines?.[header.line - 1] ?? "") &&
  /^(?:"[^"]*"[\s,;])+[^"]/.test(sheet.lines?.[header.line]?.slice(0, 2000) ?? "");

const folded = (name: string): string => name.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
/** From the strictest to the loosest way in which a name may match a header's. */
const SPELLINGS: readonly ((name: string) => string)[] = [
  (name) => name,
  folded,
  (name) =>
    folded(name)
      .replace(/[([].*/, "")
      .replace(/[\s_<>]/g, ""),
];

/** The columns that `--columns` names, from 0, and the part of the sheet that lies at or below their header. */
export function resolveColumns(
  sheet: Sheet,
  wanted: readonly (string | number)[],
): { columns: number[]; sheet: Sheet; header?: readonly string[] } {
  const usage = "Give x and the value for a curve, or x, y and the value: header names, or positions from 1.";
  if (wanted.length < 2 || wanted.length > 3)
    throw mistake(sheet, `--columns needs two or three columns, but has ${wanted.length}`, usage);
  const width = sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const positions = wanted.map((entry) =>
    /^\s*[1-9]\d*\s*$/.test(String(entry)) && Number(entry) <= width ? Number(entry) - 1 : undefined,
  );
  const found = positions.includes(undefined)
    ? findNames(
        sheet,
        wanted.map((entry) => String(entry).trim()),
        positions,
      )
    : { columns: positions as number[], sheet };
  if (new Set(found.columns).size < wanted.length) throw mistake(sheet, "--columns gives the same column twice", usage);
  return found;
}

function findNames(
  sheet: Sheet,
  wanted: readonly string[],
  positions: readonly (number | undefined)[],
): ReturnType<typeof resolveColumns> {
  const width = sheet.rows.findLast((row) => !row.comment && numberCount(row.cells) >= 2)?.cells.length ?? 0;
  const headers = sheet.rows.filter(({ cells }) => cells.some(isText));
  const matches = (header: readonly string[], name: string): number[] =>
    SPELLINGS.map((spell) =>
      [...header.keys()].filter((column) => header[column] && spell(header[column]) === spell(name)),
    ).find((columns) => columns.length > 0) ?? [];
  for (const row of [
    ...headers.filter((row) => !row.comment).slice(0, 1000),
    ...headers.filter((row) => row.comment).slice(0, 1000),
  ]) {
    const header = namesOf(sheet, row, width);
    const options = wanted.map((name, k) => (positions[k] === undefined ? matches(header, name) : [positions[k]]));
    if (options.some((columns) => columns.length === 0)) continue;
    const twice = options.findIndex((columns) => columns.length > 1);
    if (twice >= 0)
      throw mistake(
        sheet,
        `${quoted(wanted[twice])} names the columns ${listOf(options[twice].map((column) => column + 1))}, so --columns must give a position`,
        "Use the column's position, counted from 1, in place of its name.",
        row.line,
        options[twice][1],
      );
    return {
      columns: options.map(([column]) => column),
      sheet: { ...sheet, rows: sheet.rows.filter(({ line }) => line >= row.line) },
      header,
    };
  }
  const header = findHeader(sheet, findBody(sheet)) ?? [];
  const missing = wanted.filter((name, k) => positions[k] === undefined && matches(header, name).length === 0);
  const known = header.filter(Boolean).map(quoted);
  throw mistake(
    sheet,
    `--columns asks for ${listOf(missing.map(quoted))}, which the table does not have`,
    `${known.length > 0 ? `Its columns are ${listOf(known, 20)}.` : "It has no header."} Positions, counted from 1, will also do.`,
  );
}
