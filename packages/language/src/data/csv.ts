import { InputError } from "@facetwise/core";
import type { Atom } from "../sets/tuple-set.js";
import { numberOrSymbol } from "../syntax/data-scanner.js";
import type { SourceText } from "../syntax/source-text.js";
import { numberText } from "../text/numbers.js";

// MathProg's CSV is typed by its quotes: "12" is text and 12 is a number. General readers drop that difference, and
// do not say where each field is.

export interface CsvRecord {
  readonly values: Atom[];
  readonly offsets: number[];
  /** The number that a field spells in this file's notation, if any. */
  readonly numberIn: (field: string) => Atom;
}

/** The text of the field whose quote is at `open`, and the offset of what ends the field. */
function readQuoted(source: SourceText, open: number, separator: string): [field: string, end: number] {
  const { text } = source;
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  let end = close + 1;
  while (text[end] === " ") end++;
  if (close >= 0 && `${separator}\r\n`.includes(text.charAt(end)))
    return [text.slice(open + 1, close).replaceAll('""', '"'), end];
  throw new InputError(
    close < 0 ? "this quote is never closed" : "a separator must follow this quoted field",
    'Separate fields with commas, and write a quote within a field twice: "a ""b"" c".',
    source.place(open),
  );
}

/** Between semicolons a comma is a decimal point. 1,200 and 1.200 could be read in two ways there, and so stay text. */
function continentalNumber(field: string): Atom {
  return /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/.test(field) ? field : numberOrSymbol(field.replace(",", "."));
}

/** The records of a file, its header first. Lines with no content are skipped, and so are # lines above the header. */
export function* readCsv(source: SourceText): Iterable<CsvRecord> {
  const { text } = source;
  const [, preamble, header] = /^((?:#.*|sep=.|[\r\n])*)(.*)/.exec(text.slice(0, 100_000))!;
  const unquoted = header.replace(/"[^"]*"/g, "");
  const separator = unquoted.includes(",") ? "," : (/[;\t]/.exec(unquoted)?.[0] ?? ",");
  const plain = new RegExp(`[^${separator}\\r\\n]*`, "y");
  const numberIn = separator === ";" ? continentalNumber : numberOrSymbol;
  let at = preamble.length;
  while (at < text.length) {
    const record: CsvRecord = { values: [], offsets: [], numberIn };
    do {
      let open = at;
      while (text[open] === " ") open++;
      record.offsets.push(open);
      if (text[open] === '"') {
        const [field, end] = readQuoted(source, open, separator);
        record.values.push(field);
        at = end;
      } else {
        plain.lastIndex = at;
        const field = plain.exec(text)![0];
        const value = numberIn(field.trim());
        record.values.push(Number.isFinite(value) ? value : field);
        at += field.length;
      }
    } while (text[at++] === separator);
    if (record.values.some((value) => typeof value === "number" || value.trim() !== "")) yield record;
  }
}

export function csvField(atom: Atom): string {
  return typeof atom === "number" ? numberText(atom) : `"${atom.replaceAll('"', '""')}"`;
}
