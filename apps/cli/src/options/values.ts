// Each parser takes an option's text and gives its value, or says what the text should have been.
import { COLUMNS_ADVICE, parseColumns } from "@facetwise/host/table-columns";
import { InvalidArgumentError } from "commander";

export type Parser<T> = (text: string) => T;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** NaN for anything but a finite decimal number: `Number` alone would take "" for 0. */
function decimal(text: string): number {
  const plain = text.trim().replaceAll("\u2212", "-");
  return DECIMAL.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : NaN;
}

function numberWhere(holds: (value: number) => boolean, advice: string): Parser<number> {
  return (text) => {
    if (holds(decimal(text))) return decimal(text);
    throw new InvalidArgumentError(advice);
  };
}

export const positive = numberWhere((value) => value > 0, "Give a number above 0, such as 0.5.");
export const seconds = numberWhere((value) => value > 0, "Give a number of seconds above 0, such as 60.");
export const gap = numberWhere(
  (value) => value >= 0,
  "Give a share of the objective from 0 up, such as 1e-3 for 0.1%.",
);
export const count = numberWhere((value) => Number.isInteger(value) && value > 0, "Give a whole number above 0.");
export const seed = numberWhere(
  (value) => value === (value | 0),
  "Give a whole number of up to nine digits, such as 7.",
);

export const path: Parser<string> = (text) => {
  // A forgotten value would otherwise turn the next option into a file's name.
  if (text === "" || text.startsWith("--")) throw new InvalidArgumentError("Give a file's path.");
  return text;
};

export function oneOf<T extends string>(choices: readonly T[]): Parser<T> {
  return (text) => {
    if (choices.includes(text as T)) return text as T;
    throw new InvalidArgumentError(`Choose from ${choices.join(", ")}.`);
  };
}

export const grid: Parser<number | [number, number]> = (text) => {
  const counts = text.split(/[x×]/i).map(decimal);
  if (counts.length <= 2 && counts.every((n) => Number.isInteger(n) && n >= 2))
    return counts.length === 1 ? counts[0] : [counts[0], counts[1]];
  throw new InvalidArgumentError("A grid is N or NxM, with 2 or more breakpoints on each axis, such as 9x5.");
};

export const interval: Parser<{ lower: number; upper: number }> = (text) => {
  const [lower, upper, ...rest] = text.split(":").map(decimal);
  if (rest.length === 0 && lower <= upper) return { lower, upper };
  throw new InvalidArgumentError("Give two numbers, the lower one first, such as -1:4.");
};

export const point: Parser<number[]> = (text) => {
  const coordinates = text.split(",").map(decimal);
  if (coordinates.length <= 2 && !coordinates.some(Number.isNaN)) return coordinates;
  throw new InvalidArgumentError("Give X or X,Y, such as 1.5,-2.");
};

export const columns: Parser<(string | number)[]> = (text) => {
  const chosen = parseColumns(text);
  if (chosen) return chosen;
  throw new InvalidArgumentError(COLUMNS_ADVICE);
};

/** For an option that may be given again. */
export function repeated<T>(parse: Parser<T>): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

/** For an option that takes several values, between commas or by being given again. */
export function listOf<T>(parse: Parser<T>): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, ...text.split(",").map((item) => parse(item.trim()))];
}
