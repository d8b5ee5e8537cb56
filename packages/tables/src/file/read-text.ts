import { InputError } from "@facetwise/core";
import { decodeText } from "@facetwise/core/internal";
import type { Cell, Sheet } from "../sheet.js";
import { SEPARATORS, type Separator, findSeparator, splitLine } from "./fields.js";
import { type DecimalMark, convertNumbers } from "./numbers.js";

/** A spreadsheet's error value, such as #N/A, is a cell and no comment. */
const COMMENT = /^\s*(?!#(?:N\/A|DIV\/0|VALUE|REF|NUM|NAME)\b)(?:[#!]+|\/\/|%+(?= ?\p{L}))/u;
const RULER = /^[\s,;|+:]*[-=_*]{3}[-=_*\s,;|+:]*$/;
/** A quoted name may run over this many lines. */
const LONGEST_FIELD = 8;
/** The decimal mark that spreadsheets write with a separator. */
const CUSTOMS: Partial<Record<Separator, DecimalMark>> = { ",": ".", ";": "," };

export function readText(bytes: Uint8Array, file: string, decimal: DecimalMark | undefined): Sheet {
  const { text, encoding } = decodeText(bytes);
  // Old programs end a file with Ctrl-Z or pad it with zeros. Invisible marks come from copying and joining files.
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\x1a" || text[end - 1] === "\0")) end--;
  const visible = text.slice(0, end).replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, "");
  if (visible.includes("\0"))
    throw new InputError(
      `${file} is neither text nor an .xlsx workbook: it has NUL characters in it`,
      "Save the table as CSV or as .xlsx.",
    );
  const lines = visible.split(/\r\n|\r|\n/);

  const stated = /^"?sep=(.)"?[,;]*$/i.exec(lines[0])?.[1];
  const separator =
    stated && stated in SEPARATORS
      ? (stated as Separator)
      : findSeparator(lines.filter((line) => /\d/.test(line) && !COMMENT.test(line)));
  const rows: { line: number; cells: Cell[]; comment?: boolean }[] = [];
  for (let index = stated ? 1 : 0; index < lines.length; index++) {
    const line = index + 1;
    const mark = COMMENT.exec(lines[index]);
    const last = mark ? index : lastLineOfRecord(lines, index);
    const record = last > index ? lines.slice(index, last + 1).join(" ") : lines[index].slice(mark?.[0].length);
    index = last;
    const cells = splitLine(record, separator);
    if (cells.every((cell) => cell === "") || (!/\d/.test(record) && record.length < 5000 && RULER.test(record)))
      continue;
    // A spreadsheet puts quotes around a comment that holds its separator.
    rows.push(mark || (record[0] === '"' && COMMENT.test(cells[0])) ? { line, cells, comment: true } : { line, cells });
  }
  const { notes, warnings } = convertNumbers(rows, { file, stated: decimal, custom: CUSTOMS[separator] });
  return {
    file,
    rows,
    columnShift: 0,
    spaced: separator === " ",
    notes: [encoding, `separated by ${SEPARATORS[separator]}`, ...notes],
    warnings,
    lines,
    offsetOf: (line, field) => offsetOf(lines[line - 1], field, separator),
  };
}

/** A record goes on past its line while a field that opens with a quote is unclosed. */
function lastLineOfRecord(lines: readonly string[], first: number): number {
  const isOdd = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;
  if (!isOdd(lines[first]) || !/(?:^|[,;\t|])"(?:[^"]|"")*$/.test(lines[first].slice(-1000))) return first;
  for (let last = first + 1; last < lines.length && last <= first + LONGEST_FIELD; last++) {
    if (isOdd(lines[last])) return last;
    // A stray quote must not swallow data.
    if (/^[^,;\t|]*[,;\t|]\s*[+-]?\.?\d/.test(lines[last])) break;
  }
  return first;
}

function offsetOf(line: string, field: number, separator: Separator): number {
  if (separator === " ") return [...line.matchAll(/"[^"]*"|\S+/g)][field]?.index ?? line.length;
  let [at, inQuotes] = [0, false];
  for (let passed = 0; passed < field && at < line.length; at++) {
    if (line[at] === '"') inQuotes = !inQuotes;
    else if (line[at] === separator && !inQuotes) passed++;
  }
  while (line[at] === " ") at++;
  return at;
}
