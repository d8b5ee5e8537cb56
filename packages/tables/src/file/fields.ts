import Papa from "papaparse";
import { spellsNumber } from "./numbers.js";

/** In the order in which a tie is decided. A space stands for any run of white space. */
export const SEPARATORS = { "\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas", " ": "spaces" } as const;
export type Separator = keyof typeof SEPARATORS;

const SAMPLE_LINES = 400;
const SAMPLE_LENGTH = 2000;
/** A remark after the last number of a line. */
const REMARK = /(?<=\d[,;]?)[ \t]{1,80}(?:#(?!N\/A|DIV|VALUE|REF|NUM|NAME)|!|\/\/)[^"]*$/;

/** The trimmed fields of one line. */
export function splitLine(line: string, separator: Separator): string[] {
  let text = line.includes("#") || line.includes("!") || line.includes("//") ? line.replace(REMARK, "") : line;
  // A matrix copied from a program has brackets around its rows, or a semicolon after each.
  if (separator !== ";" && /[\];}]$/.test(text.trimEnd()) && !/[a-df-z]/i.test(text))
    text = text.replace(/[[\]{}]|;(?=[\s\]]*$)/g, "");
  if (separator === " ") return splitAtSpaces(text);
  if (text.includes('"')) {
    const tight = text.split(separator).map((field) => (field.trimStart().startsWith('"') ? field.trimStart() : field));
    const { data, errors } = Papa.parse<string[]>(tight.join(separator).trimEnd(), {
      delimiter: separator,
      newline: "\r",
    });
    if (errors.length === 0 && data[0]) return data[0].map(clean);
  }
  const fields = text.split(separator);
  return (text.includes("(") || text.includes("[") ? rejoinBrackets(fields, separator) : fields).map(clean);
}

/** Also undoes the ="0.5" and '0.5 by which spreadsheets keep a number as text. */
function clean(field: string): string {
  const text = field.trim();
  return text[0] === "=" || text[0] === "'" ? text.replace(/^="(.*)"$|^'(.*?)'?$/s, "$1$2") : text;
}

/** A unit in brackets stays with the name before it. */
function splitAtSpaces(line: string): string[] {
  const fields: string[] = [];
  for (const [word] of line.matchAll(/"[^"]*"|\([^()]{0,60}\)|\[[^[\]]{0,60}\]|\S+/g)) {
    const last = fields.at(-1);
    if (/^[([]/.test(word) && last && /^\p{L}/u.test(last)) fields[fields.length - 1] = `${last} ${word}`;
    else fields.push(word.replace(/^"(.*)"$/, "$1").trim());
  }
  return fields;
}

/** Mends a name such as `speed (rpm, input)`, which the separator has cut in two. */
function rejoinBrackets(fields: string[], separator: string): string[] {
  const joined: string[] = [];
  const depthOf = (text: string): number => text.split(/[([]/).length - text.split(/[)\]]/).length;
  for (let k = 0; k < fields.length; k++) {
    let end = k;
    let depth = depthOf(fields[k]);
    while (depth > 0 && end + 1 < fields.length && end < k + 5) depth += depthOf(fields[++end]);
    if (depth !== 0) end = k;
    joined.push(fields.slice(k, end + 1).join(separator));
    k = end;
  }
  return joined;
}

/** The separator that turns the most lines into numbers, and leaves the fewest digits stranded in text. */
export function findSeparator(lines: readonly string[]): Separator {
  const step = Math.ceil(lines.length / SAMPLE_LINES);
  const sample = lines.filter((_, k) => k % step === 0 || k < 40).map((line) => line.slice(0, SAMPLE_LENGTH));
  let [best, bestScore]: [Separator, number] = [",", 0];
  for (const separator of Object.keys(SEPARATORS) as Separator[]) {
    let score = 0;
    const widths = new Set<number>();
    const counts = new Set<number>();
    for (const line of sample) {
      const fields = splitLine(line, separator);
      const withDigits = fields.filter((field) => /\d/.test(field));
      const numbers = withDigits.filter(
        (field) => spellsNumber(field) && (separator === ";" || !/\d[ \t]+\d|,$/.test(field)),
      );
      if (numbers.length < 2) continue;
      // A label with a digit in it is no fault, but two numbers in one field are.
      const stranded = withDigits.filter(
        (field) => !/\p{L}/u.test(field) || /[\t;|]/.test(field) || spellsNumber(field),
      );
      score += numbers.length / Math.max(numbers.length, stranded.length);
      widths.add(fields.findLastIndex((field) => field !== ""));
      counts.add(withDigits.length);
    }
    // Tabs that line numbers up leave empty fields in some lines and not in others.
    if (
      separator === "\t" &&
      widths.size > 1 &&
      counts.size === 1 &&
      !sample.some((line) => /[a-df-z].*\t.*\d|\d\t.*[a-df-z]/i.test(line))
    )
      score *= 0.99;
    if (score > bestScore + 1e-9) [best, bestScore] = [separator, score];
  }
  return best;
}
