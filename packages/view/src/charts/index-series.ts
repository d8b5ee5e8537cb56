import type { VariableTable } from "../data/picture.js";

type Subscript = number | string;

/** So few numbers are more likely names, such as those of three stations, than a scale. */
const MOST_LISTED_NUMBERS = 6;

/** How the rows of a table lie in a plot: along one subscript, with a line for each value of the others. */
export interface IndexLayout {
  readonly along: VariableTable["index"][number];
  /** For a subscript that is no scale: its members, whose positions are 0, 1, 2 and so on. */
  readonly members: readonly Subscript[] | null;
  readonly position: (row: number) => number;
  /** The rows of each line, by ascending position. */
  readonly lines: readonly { readonly name: string; readonly rows: readonly number[] }[];
}

/** Runs along the numeric subscript with the most members, which is mostly time, or else along the longest. */
export function layOutIndex({ index, rowCount }: VariableTable): IndexLayout {
  const candidates = index.map((subscript) => ({
    subscript,
    members: [...new Set(subscript.values)],
    numeric: subscript.values.every((value) => typeof value === "number"),
  }));
  const rank = ({ numeric, members }: (typeof candidates)[number]): number =>
    members.length + (numeric && members.length > 2 ? rowCount : 0);
  const {
    subscript: along,
    members,
    numeric,
  } = candidates.reduce((best, next) => (rank(next) >= rank(best) ? next : best));
  const scaled = numeric && members.length > MOST_LISTED_NUMBERS;
  if (numeric) members.sort((a, b) => Number(a) - Number(b));
  const places = new Map(scaled ? [] : members.map((member, k) => [member, k]));
  const position = (row: number): number => places.get(along.values[row]) ?? (along.values[row] as number);

  const others = index.filter((subscript) => subscript !== along);
  const rowsByName = new Map<string, number[]>();
  for (let row = 0; row < rowCount; row++) {
    const name = others.map(({ values }) => values[row]).join(", ");
    const rows = rowsByName.get(name);
    if (rows) rows.push(row);
    else rowsByName.set(name, [row]);
  }
  const lines = [...rowsByName].map(([name, rows]) => ({ name, rows: rows.sort((a, b) => position(a) - position(b)) }));
  return { along, members: scaled ? null : members, position, lines };
}

/** Keeps the lowest and highest row of each of `runs` equal runs, so that a thinned line still shows every peak. */
export function peaksOf(rows: readonly number[], values: readonly number[], runs: number): readonly number[] {
  if (rows.length <= 2 * runs) return rows;
  const kept: number[] = [];
  const length = Math.ceil(rows.length / runs);
  for (let start = 0; start < rows.length; start += length) {
    let [low, high] = [start, start];
    for (let k = start; k < Math.min(rows.length, start + length); k++) {
      if (values[rows[k]] < values[rows[low]]) low = k;
      if (values[rows[k]] > values[rows[high]]) high = k;
    }
    kept.push(rows[Math.min(low, high)], rows[Math.max(low, high)]);
  }
  return kept;
}
