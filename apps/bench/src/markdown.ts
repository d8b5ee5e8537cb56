type Cells = readonly unknown[];

const isFigure = (cell: unknown): boolean => /^(-?\d[\d,.e+-]*[%×]?|)$/.test(String(cell ?? ""));

/** A cell that is null or undefined is left empty. Columns of figures are aligned to the right. */
export function table(headings: readonly string[], rows: readonly Cells[]): string {
  const rules = headings.map((_, k) => (rows.every((cells) => isFigure(cells[k])) ? "--:" : "---"));
  return [headings, rules, ...rows].map((cells) => `| ${cells.map((cell) => cell ?? "").join(" | ")} |`).join("\n");
}

export const blocks = (...parts: readonly string[]): string => parts.join("\n\n");

export const section = (title: string, ...parts: readonly string[]): string => blocks(`### ${title}`, ...parts);

export const times = (ratio: number, digits = 1): string => `${ratio.toFixed(digits)}×`;
