import { InputError } from "@facetwise/core";
import { type Cell, quoted } from "../sheet.js";

export type DecimalMark = "." | ",";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Digits with any marks between them, an exponent (Fortran writes D), and a per cent sign. */
const WRITTEN = /^([+\-−–]?) ?([.,]?\d[\d.,'’\s]{0,400})(?:[ed]([+\-−]?\d+))?\s?(%?)$/i;
const GROUPED_BY_SPACE = /^\d{1,3}(?:['’\s]\d{3})+(?:[.,]\d*)?$/;
/** Such as 1,234 or 12.500: a decimal fraction in one country, and thousands in another. */
const TWO_WAYS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const WITH_MARK = {
  ".": /^(?:\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.\d*)?$/,
  ",": /^(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d*)?$/,
};

/** The number that the text spells with this decimal mark, or NaN. */
export function parseNumber(text: string, mark: DecimalMark): number {
  let value: number;
  if (mark === "." && PLAIN.test(text)) value = Number(text);
  else {
    const [, sign, written, exponent = "0", percent] = WRITTEN.exec(text) ?? [];
    if (written === undefined) return NaN;
    const digits = GROUPED_BY_SPACE.test(written.trim()) ? written.replace(/['’\s]/g, "") : written.trim();
    if (!WITH_MARK[mark].test(digits)) return NaN;
    const plain = mark === "." ? digits.replaceAll(",", "") : digits.replaceAll(".", "").replace(",", ".");
    const power = Number(exponent.replace("−", "-")) - (percent ? 2 : 0);
    value = Number(`${sign && sign !== "+" ? "-" : ""}${plain}e${power}`);
  }
  return Number.isFinite(value) ? value + 0 : NaN;
}

export const spellsNumber = (text: string): boolean =>
  !Number.isNaN(parseNumber(text, ".")) || !Number.isNaN(parseNumber(text, ","));

const otherMark = (mark: DecimalMark): DecimalMark => (mark === "." ? "," : ".");

/**
 * Turns the cells that spell numbers into numbers, in place. A number that can be read in two ways follows those that
 * cannot. With no such evidence a point is a decimal point, and a comma goes by the `custom` of the file's format: where
 * there is none, the file is refused. A mark that the user has `stated` settles everything.
 */
export function convertNumbers(
  rows: readonly { cells: Cell[]; comment?: boolean }[],
  { file, stated, custom }: { file: string; stated?: DecimalMark; custom?: DecimalMark },
): { notes: string[]; warnings: string[] } {
  const evidence = { ".": 0, ",": 0 };
  const open: { cells: Cell[]; column: number; counts: boolean }[] = [];
  let percent = false;
  for (const { cells, comment } of rows) {
    const [points, commas, firstOpen] = [evidence["."], evidence[","], open.length];
    let numbers = 0;
    for (let column = 0; column < cells.length; column++) {
      const text = cells[column];
      if (typeof text === "number") numbers++;
      if (typeof text === "number" || text === "") continue;
      const mark = stated ?? (text.includes(",") && Number.isNaN(parseNumber(text, ".")) ? "," : ".");
      let value = parseNumber(text, mark);
      const millions = !stated && Number.isNaN(value) && mark === ".";
      if (millions) value = parseNumber(text, ",");
      if (Number.isNaN(value)) continue;
      numbers++;
      percent ||= !comment && text.endsWith("%");
      if (!stated && text.length < 11 && TWO_WAYS.test(text.replace(/^[+\-−–] ?|\s?%$/g, ""))) {
        open.push({ cells, column, counts: true });
        continue;
      }
      cells[column] = value;
      if (millions) evidence[","]++;
      else if (text.includes(".") || text.includes(",")) evidence[mark]++;
    }
    // A lone number in a title, such as a version, says nothing of the table.
    if (numbers >= 2 && !comment) continue;
    [evidence["."], evidence[","]] = [points, commas];
    for (let k = firstOpen; k < open.length; k++) open[k].counts = false;
  }

  const known = evidence[","] > 0 ? (evidence["."] > 0 ? "both" : ",") : evidence["."] > 0 ? "." : undefined;
  let doubt: string | undefined;
  let decimalComma = evidence[","] > 0;
  for (const { cells, column, counts } of open) {
    const text = cells[column] as string;
    const own = text.includes(",") ? "," : ".";
    const mark = known === "." || known === "," ? known : own === "," ? (custom ?? own) : own;
    cells[column] = parseNumber(text, mark);
    if (!counts || (own === "." && mark === "." && known !== "both")) continue;
    decimalComma ||= mark === ",";
    if (own === known) continue;
    if (!known && !custom)
      throw new InputError(
        `${file}: ${quoted(text)} may be ${parseNumber(text, ",")} or ${parseNumber(text, ".")}, so --decimal must decide`,
        "Add --decimal comma for the first, or --decimal point for the second.",
      );
    doubt ??=
      `Numbers such as ${quoted(text)} can be read in two ways. It was read as ${cells[column]}. ` +
      `For ${parseNumber(text, otherMark(mark))}, add --decimal ${mark === "." ? "comma" : "point"}.`;
  }
  return {
    notes: [...(decimalComma ? ["decimal commas"] : []), ...(percent ? ["1% read as 0.01"] : [])],
    warnings: doubt ? [doubt] : [],
  };
}
