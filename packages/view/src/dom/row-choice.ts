export type Cell = number | string | null;

export interface Column {
  readonly name: string;
  readonly values: readonly Cell[];
  readonly format: (value: Cell) => string;
  /** Given for the values of a solution, which count as 0 up to this size. A filter's words do not look in them. */
  readonly zeroWithin?: number;
}

export interface RowChoice {
  /** Words that a row must hold, and comparisons such as `flow > 10`. */
  filter: string;
  hideZeros: boolean;
  sort: { readonly column: number; readonly descending: boolean } | null;
}

type RowTest = (row: number) => boolean;

const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  "=": (a, b) => a === b,
  ">=": (a, b) => a >= b,
  ">": (a, b) => a > b,
};

/** A solution's values are compared as they are shown, so that 0.9999999999 passes `running = 1`. */
function comparison(columns: readonly Column[], word: string): RowTest | null {
  const [, name, sign, limit] = /^(.+?)(<=|>=|<|>|=)(.+)$/.exec(word) ?? [];
  const column = columns.find((candidate) => candidate.name.toLowerCase().replaceAll(" ", "") === name);
  if (!column || Number.isNaN(Number(limit))) return null;
  const { values, format, zeroWithin } = column;
  return (row) => {
    const value = values[row];
    if (typeof value !== "number") return false;
    return COMPARISONS[sign](zeroWithin === undefined ? value : Number(format(value)), Number(limit));
  };
}

function mention(columns: readonly Column[], word: string): RowTest {
  const searched = columns.filter(({ zeroWithin }) => zeroWithin === undefined);
  return (row) => searched.some(({ values, format }) => format(values[row]).toLowerCase().includes(word));
}

function testsOf(columns: readonly Column[], { filter, hideZeros }: RowChoice): RowTest[] {
  const words =
    filter
      .toLowerCase()
      .replace(/\s*([<>=])\s*/g, "$1")
      .match(/\S+/g) ?? [];
  const tests = words.map((word) => comparison(columns, word) ?? mention(columns, word));
  if (hideZeros) {
    tests.push((row) =>
      columns.some(({ values, zeroWithin = Infinity }) => Math.abs(Number(values[row])) > zeroWithin),
    );
  }
  return tests;
}

/** A number for each cell that sorts as the cell does: "unit 2" before "unit 10". An empty cell gets NaN. */
function sortKeys(values: readonly Cell[]): Float64Array {
  if (!values.some((value) => typeof value === "string"))
    return Float64Array.from(values, (value) => Number(value ?? NaN));
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const texts = [...new Set(values)].filter((value) => value !== null).sort((a, b) => compare(String(a), String(b)));
  const ranks = new Map<Cell, number>(texts.map((text, rank) => [text, rank]));
  return Float64Array.from(values, (value) => ranks.get(value) ?? NaN);
}

/** The numbers of the rows to show, in order. Empty cells sort last either way. */
export function chooseRows(columns: readonly Column[], choice: RowChoice): Uint32Array {
  const tests = testsOf(columns, choice);
  const all = new Uint32Array(columns[0].values.length).map((_, row) => row);
  const rows = all.filter((row) => tests.every((passes) => passes(row)));
  if (!choice.sort) return rows;
  const sign = choice.sort.descending ? -1 : 1;
  const keys = sortKeys(columns[choice.sort.column].values).map((key) => (Number.isNaN(key) ? Infinity : sign * key));
  return rows.sort((a, b) => keys[a] - keys[b] || a - b);
}
