import { InputError, type Limits, type Table, type TrueFunction } from "@facetwise/core";
import { checkLimit } from "@facetwise/core/internal";
import { readText } from "./file/read-text.js";
import { findSamples } from "./layout/find-samples.js";
import type { Samples } from "./layout/samples.js";
import { type MergedPoints, mergePoints } from "./points/merge-points.js";
import { toFunction } from "./points/to-table.js";
import { type Sheet, cropSheet, listOf, mistake, quoted, rowWord } from "./sheet.js";

export interface TableOptions {
  /** The file's name, for messages. Its format is told from its bytes. */
  readonly file: string;
  /** The function's name. The default is the header of the values, or the file's name. */
  readonly name?: string;
  /** A workbook's sheet, by name or by position from 1. */
  readonly sheet?: string;
  /** Cells such as "B15:E23". In a text file, a row is a line and a column a field. */
  readonly range?: string;
  /** x, y and the value, or x and the value: header names, or positions from 1 within the range. */
  readonly columns?: readonly (string | number)[];
  /** The decimal mark, for numbers such as 1,234. By default it is told from the other numbers. */
  readonly decimal?: "point" | "comma";
  readonly limits?: Partial<Limits>;
}

export interface TableReading {
  readonly function: TrueFunction;
  /** How the file was read, in a sentence. */
  readonly description: string;
  readonly warnings: string[];
}

const CONFLICTS_NAMED = 5;
const count = (value: number): string => value.toLocaleString("en-US");

/** Reads a CSV, text or xlsx file as the function through its points. Throws an `InputError` rather than guess. */
export async function readTable(bytes: Uint8Array, options: TableOptions): Promise<TableReading> {
  const { file, range, columns, limits } = options;
  checkLimit(limits, "fileBytes", bytes.length, () => `${file} has ${count(bytes.length)} bytes`);
  const whole = await readSheet(bytes, options);
  const sheet = range === undefined ? whole : cropSheet(whole, range);
  const samples = findSamples(sheet, columns, range !== undefined);
  const points = mergePoints(samples.coordinates, samples.values);
  refuseHiddenAxis(sheet, samples, points);

  const stem = file.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, "");
  const name = options.name ?? samples.names[samples.coordinates.length] ?? stem;
  const f = toFunction(points, name, samples.names, (cause, remedy) => mistake(sheet, cause, remedy));
  return {
    function: f,
    description: `${describeTable(f.table)}: ${samples.layout} (${sheet.notes.join(", ")})`,
    warnings: [...sheet.warnings, ...samples.warnings, ...conflictWarnings(sheet, samples, points)].map(
      (warning) => `${file}: ${warning}`,
    ),
  };
}

async function readSheet(bytes: Uint8Array, { file, sheet, decimal, limits }: TableOptions): Promise<Sheet> {
  if (decimal !== undefined && decimal !== "point" && decimal !== "comma")
    throw new InputError(`--decimal cannot be ${quoted(decimal)}`, 'Give "point" or "comma".');
  const mark = decimal && (decimal === "point" ? "." : ",");
  const startsWith = (...signature: number[]): boolean => signature.every((byte, k) => bytes[k] === byte);
  if (startsWith(0x50, 0x4b, 3, 4))
    return (await import("./file/read-workbook.js")).readWorkbook(bytes, file, sheet, limits, mark);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0))
    throw new InputError(
      `${file} is an old .xls workbook, or one with a password`,
      "Save it as .xlsx with no password, or as CSV.",
    );
  if (sheet !== undefined)
    throw new InputError(`--sheet cannot apply to ${file}, which is a text file`, "Leave the sheet out.");
  return readText(bytes, file, mark);
}

function describeTable(table: Table): string {
  if (table.kind === "curve") return `A curve of ${count(table.xs.length)} points`;
  if (table.kind === "grid") return `A ${table.xs.length}×${table.ys.length} grid`;
  return `${count(table.vertices.length / 3)} scattered points`;
}

/** When most points have several values and columns are left over, one of those is likely a third argument. */
function refuseHiddenAxis(
  sheet: Sheet,
  { spareColumns = [], lines }: Samples,
  { conflicts, values }: MergedPoints,
): void {
  if (spareColumns.length === 0 || 2 * conflicts.length <= values.length) return;
  throw mistake(
    sheet,
    `most points have several values: they may be repeats to average, or depend on column ${listOf(spareColumns)} too, so --columns must decide`,
    "Give --columns x, y and the value. For a function of three arguments, keep the rows of one value of the third with --range.",
    lines[conflicts[0][1]],
  );
}

function conflictWarnings(
  sheet: Sheet,
  { coordinates, values, lines }: Samples,
  { conflicts }: MergedPoints,
): string[] {
  const warnings = conflicts.slice(0, CONFLICTS_NAMED).map((samples) => {
    const point = coordinates.map((axis) => axis[samples[0]]).join(", ");
    const places = [...new Set(samples.map((k) => lines[k]))];
    const where = `${rowWord(sheet)}${places.length > 1 ? "s" : ""} ${listOf(places)}`;
    return `The point (${point}) has the values ${listOf([...new Set(samples.map((k) => values[k]))])} on ${where}. Their mean is used.`;
  });
  const more = conflicts.length - CONFLICTS_NAMED;
  return more > 0 ? [...warnings, `Points beyond these whose values were averaged too: ${count(more)}.`] : warnings;
}
