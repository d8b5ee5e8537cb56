import { InputError, type Place } from "@facetwise/core";
import { atomText } from "./members.js";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
/** The years 1 to 4000, in seconds since 1970. */
const [EARLIEST, LATEST] = [-62135596800, 64092211199];
const DAY = 86_400_000;

function utcDate(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month, day);
  return date;
}

const dayOfYear = (date: Date): number => Math.floor((+date - +utcDate(date.getUTCFullYear(), 0, 1)) / DAY);
const two = (value: number, fill = "0"): string => String(value).padStart(2, fill);

/** MathProg's `time2str`. */
export function timeToText(time: number, format: string, place: Place): string {
  if (!(time >= EARLIEST && time <= LATEST))
    throw new InputError(
      `time2str cannot show the time ${time}`,
      "Give seconds since 1970, for the years 1 to 4000.",
      place,
    );
  const date = new Date(1000 * Math.floor(time + 0.5));
  const [year, month, weekday, hour] = [
    date.getUTCFullYear(),
    date.getUTCMonth(),
    date.getUTCDay(),
    date.getUTCHours(),
  ];
  const sinceMonday = (weekday + 6) % 7;
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(+date + (3 - sinceMonday) * DAY);
  const week = (daysIntoWeek: number): string => two(Math.floor((dayOfYear(date) + 7 - daysIntoWeek) / 7));
  // prettier-ignore
  const fields: Record<string, string | number> = {
    a: WEEKDAYS[weekday].slice(0, 3), A: WEEKDAYS[weekday], u: sinceMonday + 1, w: weekday,
    b: MONTHS[month].slice(0, 3), h: MONTHS[month].slice(0, 3), B: MONTHS[month], m: two(month + 1),
    C: two(Math.floor(year / 100)), y: two(year % 100), Y: String(year).padStart(4, "0"),
    d: two(date.getUTCDate()), e: two(date.getUTCDate(), " "), j: String(dayOfYear(date) + 1).padStart(3, "0"),
    g: two(thursday.getUTCFullYear() % 100), G: String(thursday.getUTCFullYear()).padStart(4, "0"),
    V: two(Math.floor(dayOfYear(thursday) / 7) + 1), U: week(weekday), W: week(sinceMonday),
    H: two(hour), k: two(hour, " "), I: two(hour % 12 || 12), l: two(hour % 12 || 12, " "),
    p: hour < 12 ? "AM" : "PM", P: hour < 12 ? "am" : "pm",
    M: two(date.getUTCMinutes()), S: two(date.getUTCSeconds()), "%": "%",
  };
  const { Y, y, m, d, H, M, S } = fields;
  Object.assign(fields, { D: `${m}/${d}/${y}`, F: `${Y}-${m}-${d}`, R: `${H}:${M}`, T: `${H}:${M}:${S}` });
  return format.replace(/%(.?)/gs, (written, letter: string) => {
    if (letter in fields) return String(fields[letter]);
    throw new InputError(`time2str does not know ${written}`, "Use a format such as %Y-%m-%d %H:%M:%S.", place);
  });
}

// prettier-ignore
const NUMERIC_FIELDS: Record<string, readonly [least: number, most: number]> = {
  d: [1, 31], m: [1, 12], y: [0, 99], Y: [1, 4000], H: [0, 23], M: [0, 59], S: [0, 60],
};

/** MathProg's `str2time`. */
export function textToTime(text: string, format: string, place: Place): number {
  const found: Record<string, number> = { Y: 1970, m: 1, d: 1, H: 0, M: 0, S: 0 };
  let rest = text;
  let offset = 0;
  const mismatch = (wanted: string): InputError =>
    new InputError(
      `str2time expects ${wanted} at character ${text.length - rest.length + 1} of ${atomText(text)}`,
      `Make the text and the format ${atomText(format)} agree.`,
      place,
    );
  const take = (pattern: RegExp, wanted: string, valid: (match: string[]) => boolean = () => true): string[] => {
    rest = rest.replace(/^ +/, "");
    const match = pattern.exec(rest);
    if (!match || !valid(match)) throw mismatch(wanted);
    rest = rest.slice(match[0].length);
    return match;
  };
  for (const [written, letter] of format.matchAll(/%([^%]|$)|%%|[^ ]/gs)) {
    if (letter === undefined) {
      take(/^./s, `"${written[0]}"`, ([character]) => character === written[0]);
    } else if (letter in NUMERIC_FIELDS) {
      const [least, most] = NUMERIC_FIELDS[letter];
      const inRange = ([digits]: string[]): boolean => +digits >= least && +digits <= most;
      const value = Number(
        take(letter === "Y" ? /^\d{1,4}/ : /^\d{1,2}/, `a number from ${least} to ${most}`, inRange)[0],
      );
      if (letter === "y") found.Y = value + (value < 69 ? 2000 : 1900);
      else found[letter] = value;
    } else if (letter === "b" || letter === "h") {
      const names = MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3).replace(/./g, "$&?")})`);
      const start = take(new RegExp(`^(?:${names.join("|")})`, "i"), "the name of a month")[0].slice(0, 3);
      found.m = 1 + MONTHS.findIndex((name) => name.toLowerCase().startsWith(start.toLowerCase()));
    } else if (letter === "z") {
      const [, sign, hours = 0, minutes = 0] = take(
        /^(?:Z|([-+])([01]\d|2[0-3])(?::?([0-5]\d))?)/,
        "Z or an offset such as +01:00",
      );
      offset = (sign === "-" ? -60 : 60) * (60 * Number(hours) + Number(minutes));
    } else throw new InputError(`str2time does not know ${written}`, "Use a format such as %Y-%m-%d %H:%M:%S.", place);
  }
  const date = utcDate(found.Y, found.m - 1, found.d);
  if (date.getUTCDate() !== found.d)
    throw new InputError(`${atomText(text)} is no day of the calendar`, "Correct the date.", place);
  return +date / 1000 + 3600 * found.H + 60 * found.M + found.S - offset;
}
