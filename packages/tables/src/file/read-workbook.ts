import { InputError, type Limits } from "@facetwise/core";
import { checkLimit } from "@facetwise/core/internal";
import { unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { type Cell, type Sheet, listOf, numberCount, parseRange, quoted } from "../sheet.js";
import { type DecimalMark, convertNumbers } from "./numbers.js";

/** The reader fills in every empty cell up to the farthest one in use, at about this cost in memory. */
const BYTES_PER_CELL = 10;

export async function readWorkbook(
  bytes: Uint8Array,
  file: string,
  wanted: string | undefined,
  limits: Partial<Limits> | undefined,
  decimal: DecimalMark | undefined,
): Promise<Sheet> {
  let found: { sheet: string; data: unknown[][] }[];
  try {
    // Packed again without compression, so that the reader sees only what was measured, and starts no threads.
    found = await readXlsxFile(zipSync(unpack(bytes, file, limits), { level: 0 }).buffer as ArrayBuffer);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${file} is damaged, or is not an .xlsx workbook (${quoted(error instanceof Error ? error.message : String(error))})`,
      "Open it in a spreadsheet, and save it again as .xlsx or CSV.",
    );
  }
  const names = found.map(({ sheet }) => sheet);
  const sheetAt = (index: number): Sheet => toSheet(file, names[index], found[index].data, decimal);
  if (wanted !== undefined) return sheetAt(indexOfSheet(names, wanted, file));

  const filled = names
    .map((_, index) => sheetAt(index))
    .filter(({ rows }) => rows.filter(({ cells }) => numberCount(cells) >= 2).length >= 2);
  if (filled.length > 1)
    throw new InputError(
      `${file} has numbers on ${listOf(filled.map(({ notes }) => notes[0]))}, so --sheet must choose one`,
      `Add --sheet NAME, or in a model: from "${file}" sheet "NAME".`,
    );
  if (filled.length === 0)
    throw new InputError(`${file}: no sheet holds a table of numbers`, "Save the workbook with its formulas' values.");
  return filled[0];
}

function unpack(bytes: Uint8Array, file: string, limits: Partial<Limits> | undefined): Record<string, Uint8Array> {
  let size = 0;
  const count = (value: number): string => value.toLocaleString("en-US");
  unzipSync(bytes, { filter: (entry) => ((size += Math.max(entry.originalSize, entry.size)), false) });
  checkLimit(limits, "workbookBytes", size, () => `${file} unpacks to ${count(size)} bytes`);
  // Each part is unpacked into a buffer of its stated size, so one that lies about it cannot take more.
  const parts = unzipSync(bytes, { filter: ({ name }) => /^xl\/.*\.(xml|rels)$/.test(name) });
  if (!("xl/workbook.xml" in parts)) throw new Error("it has no xl/workbook.xml");

  let cells = 0;
  for (const part of Object.values(parts)) {
    const [rows, columns] = extentOf(part);
    cells += rows * Math.max(1, columns);
    const describe = (): string =>
      `${file} has a sheet of ${count(rows)} rows and ${count(columns)} columns, and takes ${count(BYTES_PER_CELL * cells)} bytes`;
    checkLimit(limits, "workbookBytes", BYTES_PER_CELL * cells, describe);
  }
  return parts;
}

/** The last row of a sheet's XML, and the last column that holds anything. */
function extentOf(xml: Uint8Array): [rows: number, columns: number] {
  const [slice, overlap] = [1 << 24, 1 << 10];
  let [rows, widest] = [0, ""];
  for (let at = 0; at < xml.length; at += slice) {
    const text = new TextDecoder().decode(xml.subarray(at, at + slice + overlap));
    for (const [, letters, line, empty] of text.matchAll(/\sr=["']([A-Z]*)(\d+)["'][^<>]{0,300}?(\/?)>/g)) {
      rows = Math.max(rows, Number(line));
      if (!empty && (letters.length > widest.length || (letters.length === widest.length && letters > widest)))
        widest = letters;
    }
  }
  return [rows, widest.length > 3 ? 26 ** widest.length : widest ? parseRange(`A:${widest}`).right + 1 : 0];
}

function indexOfSheet(names: readonly string[], wanted: string, file: string): number {
  const plain = (name: string): string => name.trim().toLowerCase().normalize();
  let index = names.indexOf(wanted);
  if (index < 0) index = names.map(plain).indexOf(plain(wanted));
  if (index < 0 && /^\d+$/.test(wanted) && Number(wanted) <= names.length) index = Number(wanted) - 1;
  if (index >= 0) return index;
  throw new InputError(
    `${file} has no sheet ${quoted(wanted)}`,
    `Give --sheet one of ${listOf(names.map(quoted), 20)}.`,
  );
}

function toSheet(file: string, name: string, data: readonly unknown[][], decimal: DecimalMark | undefined): Sheet {
  const rows: { line: number; cells: Cell[]; comment: boolean }[] = [];
  data.forEach((values, index) => {
    const cells = values.slice(0, values.findLastIndex((value) => value !== null) + 1).map(toCell);
    const [first] = cells;
    const comment = typeof first === "string" && /^[#!]/.test(first);
    if (comment) cells[0] = first.replace(/^[#!]+\s*/, "");
    if (cells.some((cell) => cell !== "")) rows.push({ line: index + 1, cells, comment });
  });
  const { notes, warnings } = convertNumbers(rows, { file, stated: decimal, custom: "," });
  return { file, rows, columnShift: 0, spaced: false, notes: [`sheet ${quoted(name)}`, ...notes], warnings };
}

function toCell(value: unknown): Cell {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (value instanceof Date) return `the date ${value.toJSON()?.slice(0, 10)}`;
  return String(value ?? "")
    .replace(/\s+/g, " ")
    .trim();
}
