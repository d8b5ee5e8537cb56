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
}

function closingQuote(source: SourceText, open: number): number {
  let close = source.text.indexOf('"', open + 1);
  while (close >= 0 && source.text[close + 1] === '"') close = source.text.indexOf('"', close + 2);
  if (close >= 0 && /^[,\r\n]?$/.test(source.text.charAt(close + 1))) return close;
  throw new InputError(
    close < 0 ? "this quote is never closed" : "a comma must follow this quoted field",
    'Separate fields with commas, and write a quote within a field twice: "a ""b"" c".',
    source.place(open),
  );
}

/** The records of a file, its header first. Lines with no content are skipped, and so are # lines above the header. */
export function* readCsv(source: SourceText): Iterable<CsvRecord> {
  const { text } = source;
  const plain = /[^,\r\n]*/y;
  let at = /^(?:#.*|[\r\n])*/.exec(text.slice(0, 100_000))![0].length;
  while (at < text.length) {
    const record: CsvRecord = { values: [], offsets: [] };
    do {
      record.offsets.push(at);
      if (text[at] === '"') {
        const close = closingQuote(source, at);
        record.values.push(text.slice(at + 1, close).replaceAll('""', '"'));
        at = close + 1;
      } else {
        plain.lastIndex = at;
        const field = plain.exec(text)![0];
        const value = numberOrSymbol(field.trim());
        record.values.push(Number.isFinite(value) ? value : field);
        at += field.length;
      }
    } while (text[at++] === ",");
    if (record.values.some((value) => typeof value === "number" || value.trim() !== "")) yield record;
  }
}

export function csvField(atom: Atom): string {
  return typeof atom === "number" ? numberText(atom) : `"${atom.replaceAll('"', '""')}"`;
}
