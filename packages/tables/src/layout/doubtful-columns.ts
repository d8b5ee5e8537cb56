import { type Sheet, isText, mistake } from "../sheet.js";
import { type Body, MISSING, numberAt, spanOf } from "./body.js";
import { type Header, columnsOption } from "./header.js";
import { countsRows, refuseRowLabels } from "./row-labels.js";
import { areDistinct } from "./samples.js";

const REMARKS = /note|comment|remark|source|label|name|descr/i;
const WITH_UNIT = /^[+-]?\d[\d.,]*\s*[\p{L}°][^\d]*\d?$/u;
/** With this many columns and no header, the numbers may as well be a matrix without its axes. */
const WIDE = 6;

/** Refuses a table whose first three numeric columns may well not be x, y and the value. */
export function refuseDoubtfulColumns(
  sheet: Sheet,
  body: Body,
  header: Header,
  numeric: readonly number[],
  label: (column: number) => string,
): void {
  const { rows } = body;
  const [first, second, third, fourth] = numeric;
  const names = numeric.map((column) => header?.[column] ?? "");
  const refuse = (doubt: string, remedy: string, column: number): never => {
    throw mistake(sheet, `${doubt}, so --columns must decide`, remedy, rows[0].line, column);
  };

  // A named column with no number in it may be the very one that was meant.
  const end = third ?? (header?.length ?? 0) - 1;
  for (let column = 0; column <= end; column++) {
    const name = header?.[column] ?? "";
    if (numeric.includes(column) || !/\p{L}/u.test(name) || REMARKS.test(name)) continue;
    if (rows.every(({ cells }) => MISSING.test(String(cells[column] ?? "")) || WITH_UNIT.test(String(cells[column]))))
      refuse(
        `column ${label(column)} has no plain number in it, and may be part of the table or not`,
        `Put numbers there, with no units, or add ${columnsOption(numeric.slice(0, 3))} to leave it out.`,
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

  // So would one whose y values are words or classes, such as "0-1".
  const labels = rows.map(({ cells }) => cells[first - 1]);
  const startsWithDigit = (text: unknown): boolean => typeof text === "string" && /^[<>≤≥]?\s*[+\-−]?\d/.test(text);
  const hasAxisOnTop = header
    ? names.every(startsWithDigit)
    : !labels[0] || (!startsWithDigit(labels[0]) && labels.slice(1).every(startsWithDigit));
  if (rows.length > 2 && labels.slice(1).every(isText) && hasAxisOnTop)
    refuse(
      `the numbers may be a matrix whose y values in column ${first} are text, or a point in each row`,
      `For a matrix, give each row and column one plain number. Else add ${columnsOption(numeric.slice(0, 3))}.`,
      first - 1,
    );
  // In a matrix that lacks both axes, neighbouring columns hold values of the same size.
  const spans = header || numeric.length < WIDE ? [] : numeric.map((column) => spanOf(rows, [column]));
  if (spans.length > 0 && spans.slice(1).every(([low, high], k) => low <= spans[k][1] && high >= spans[k][0]))
    refuse(
      "the numbers may be a matrix without its axes, or a point in each row",
      `For a matrix, put its x values across the top and its y values down the side. Else add ${columnsOption(numeric.slice(0, 3))}.`,
      first,
    );

  refuseRowLabels(sheet, body, header, numeric);

  const apart = fourth !== undefined && second === first + 1 && third > second + 1 && fourth === third + 1;
  if (
    fourth !== undefined &&
    ((names[0] !== "" && names[0] === names[2]) || (apart && numeric.length % 2 === 0 && !areDistinct(names)))
  )
    refuse(
      "the columns may be one table, or curves side by side",
      `Add ${columnsOption([first, second])} for the first curve, or ${columnsOption(numeric.slice(0, 3))} for x, y and the value.`,
      third,
    );

  // Such as "speed, eta_1000, eta_2000, eta_3000".
  const stems = names.map((name) => name.replace(/\d+(?:[.,]\d+)?/, "\0").replace("-\0", "\0"));
  const areAlike =
    stems[1].includes("\0") && stems[0] !== stems[1] && stems.slice(2).every((stem) => stem === stems[1]);
  const areClasses = !startsWithDigit(names[0]) && names.slice(1).every(startsWithDigit);
  // Two names such as T1 and T2 are more likely two quantities.
  const areValues = (): boolean =>
    names.slice(1).every((name) => /\d[.,]?\d/.test(name)) && areDistinct(rows.map(({ cells }) => cells[first]));
  if ((areAlike || areClasses) && (fourth !== undefined || (third !== undefined && areValues())))
    refuse(
      `the columns from ${label(second)} on may be a matrix, or y and the value`,
      `For a matrix, leave only the numbers in the header. Else add ${columnsOption([first, second])} for one curve, or ${columnsOption(numeric.slice(0, 3))}.`,
      second,
    );
}

/** The doubts that are too slight for a refusal. */
export function columnWarnings({ rows }: Body, xs: Float64Array, header: Header, numeric: readonly number[]): string[] {
  if (!header && numeric.length >= WIDE)
    return [
      `Of ${numeric.length} columns with no header, the first three were read as x, y and the value, unless --columns chooses others. A matrix needs its x values across the top and its y values down the side.`,
    ];
  if (numeric.length >= 3 && rows.length >= 4 && countsRows(rows, numeric[0]))
    return [
      `Column ${numeric[0] + 1} was read as x. If it only numbers the rows, add ${columnsOption(numeric.slice(1, 4))}. If the others are curves over it, add ${columnsOption(numeric.slice(0, 2))} for the first.`,
    ];
  const step = xs[1] - xs[0];
  const isEven = xs.every((x, k) => k === 0 || Math.abs(x - xs[k - 1] - step) < 1e-6 * Math.abs(step));
  if (numeric.length < 3 || xs.length < 5 || !isEven) return [];
  return [
    `Column ${numeric[0] + 1} runs in even steps, so the others may be curves over it. They were read as y and the value. For the first curve, add ${columnsOption(numeric.slice(0, 2))}.`,
  ];
}
