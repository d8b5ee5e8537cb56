import { InputError, type Place } from "@facetwise/core";
import type { Atom } from "../sets/tuple-set.js";
import { atomText, plainText } from "./members.js";
import { fixed, general, magnitude, scientific } from "./numbers.js";

interface Conversion {
  readonly written: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
}

/** Plain text and conversions, in turn. */
export type Format = readonly (string | Conversion)[];

const WIDEST = 10_000;

export function parseFormat(format: string, place: Place): Format {
  const pieces = format.matchAll(/\\(.?)|%%|%([-+ #0]*)(\d*)(?:\.(\d*))?(.?)|[^\\%]+/gs);
  return Array.from(pieces, ([written, escaped, flags, width, precision, letter]) => {
    if (escaped !== undefined) return escaped === "n" ? "\n" : escaped === "t" ? "\t" : escaped;
    if (letter === undefined) return written === "%%" ? "%" : written;
    if (!/[difFeEgGs]/.test(letter))
      throw new InputError(
        `printf does not know the conversion ${written}`,
        "Use %d, %i, %f, %e, %g or %s, and write %% for a percent sign.",
        place,
      );
    if (Number(width) > WIDEST || Number(precision) > WIDEST)
      throw new InputError(`${written} is too wide`, `Keep its width and precision to ${WIDEST}.`, place);
    return {
      written,
      flags,
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      letter,
    };
  });
}

function digitsOf(size: number, { flags, precision, letter }: Conversion): string {
  if (letter === "d" || letter === "i")
    return size === 0 && precision === 0 ? "" : fixed(size, 0).padStart(precision ?? 0, "0");
  const [style, decimals, alternate] = [letter.toLowerCase(), precision ?? 6, flags.includes("#")];
  let text =
    style === "f"
      ? fixed(size, decimals)
      : style === "e"
        ? scientific(size, decimals)
        : general(size, decimals, alternate);
  if (alternate && !text.includes(".")) text = text.replace(/e|$/, ".$&");
  return style === letter ? text : text.toUpperCase();
}

function convert(conversion: Conversion, value: Atom | boolean, place: Place): string {
  const { written, flags, width, precision, letter } = conversion;
  const pad = (text: string): string => (flags.includes("-") ? text.padEnd(width) : text.padStart(width));
  if (letter === "s")
    return pad((typeof value === "boolean" ? (value ? "T" : "F") : plainText(value)).slice(0, precision));
  if (typeof value === "string")
    throw new InputError(
      `${written} needs a number, but gets the text ${atomText(value)}`,
      "Print text with %s.",
      place,
    );
  const whole = letter === "d" || letter === "i";
  const number = whole ? Math.floor(Number(value) + 0.5) : Number(value);
  const negative = number < 0 || (!whole && Object.is(number, -0));
  const sign = negative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  const digits = digitsOf(magnitude(number), conversion);
  const zeros = flags.includes("0") && !flags.includes("-") && !(whole && precision !== undefined);
  return pad(sign + (zeros ? digits.padStart(width - sign.length, "0") : digits));
}

/** As in glpsol, spare operands are ignored, and the text ends at the first conversion that has none. */
export function applyFormat(format: Format, operands: readonly (() => Atom | boolean)[], place: Place): string {
  let text = "";
  let next = 0;
  for (const piece of format) {
    if (typeof piece === "string") text += piece;
    else if (next < operands.length) text += convert(piece, operands[next++](), place);
    else break;
  }
  return text;
}
