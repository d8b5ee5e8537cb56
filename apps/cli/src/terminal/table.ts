export interface Column {
  readonly header: string;
  readonly cells: readonly string[];
  /** Numbers line up on their decimal points, and words on the left. */
  readonly numeric?: boolean;
}

function widest(cells: readonly string[]): number {
  return cells.reduce((width, cell) => Math.max(width, cell.length), 0);
}

/** What follows the units digit: the decimals, an exponent or a percent sign. */
const tailOf = (cell: string): string => /[.e%].*$/.exec(cell)?.[0] ?? "";

function layOut({ header, cells, numeric }: Column): string[] {
  const tail = numeric ? widest(cells.map(tailOf)) : 0;
  const padded = cells.map((cell) =>
    numeric ? cell + " ".repeat(tail - tailOf(cell).length) : cell.replace(/\s/g, " "),
  );
  const width = Math.max(header.length, widest(padded));
  return [header, "-".repeat(width), ...padded].map((cell) => (numeric ? cell.padStart(width) : cell.padEnd(width)));
}

function join(columns: readonly string[][]): string {
  return columns[0]
    .map(
      (_, row) =>
        `${columns
          .map((column) => column[row])
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}

/**
 * Lays out columns under their headers. A table wider than the terminal is cut into blocks, and each block repeats
 * the first `keys` columns.
 */
export function table(columns: readonly Column[], keys = columns.length): string {
  const laidOut = columns.map(layOut);
  const limit = process.stdout.columns || Infinity;
  const widthOf = (block: readonly string[][]): number => block.reduce((sum, [header]) => sum + header.length + 2, -2);
  const blocks = [laidOut.slice(0, keys)];
  for (const column of laidOut.slice(keys)) {
    const last = blocks[blocks.length - 1];
    if (last.length > keys && widthOf([...last, column]) > limit) blocks.push([...laidOut.slice(0, keys), column]);
    else last.push(column);
  }
  return blocks.map(join).join("\n");
}

/** Labelled figures, one a line, each with its note in brackets. */
export function figureList(figures: readonly { label: string; text: string; note?: string }[]): string {
  const width = widest(figures.map(({ label }) => label));
  return figures
    .map(({ label, text, note }) => `  ${label.padEnd(width)}  ${text}${note ? `  (${note})` : ""}\n`)
    .join("");
}

/** Joins the parts that are not empty, with a blank line between them. */
export function paragraphs(...parts: string[]): string {
  return parts
    .filter(Boolean)
    .map((part) => (part.endsWith("\n") ? part : `${part}\n`))
    .join("\n");
}

/** Breaks a sentence between words, to the width of the terminal if there is one. */
export function wrap(text: string): string {
  const { columns } = process.stdout;
  return columns ? text.replace(new RegExp(`(.{1,${columns}})(?: |$)`, "g"), "$1\n").trimEnd() : text;
}
