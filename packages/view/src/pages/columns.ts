import { formatCount, formatNumber } from "../data/format.js";
import type { MilpSize } from "../data/picture.js";
import type { Cell, Column } from "../dom/row-choice.js";

export function textColumn(name: string, values: readonly Cell[]): Column {
  return { name, values, format: (value) => String(value ?? "–") };
}

export function numberColumn(
  name: string,
  values: readonly (number | null)[],
  format: (value: number) => string = formatNumber,
): Column {
  return { name, values, format: (value) => (value === null ? "–" : format(value as number)) };
}

/** No columns where no size is known. */
export function sizeColumns(sizes: readonly (MilpSize | null)[]): Column[] {
  if (sizes.every((size) => size === null)) return [];
  return (["rows", "columns", "integers"] as const).map((name) =>
    numberColumn(
      name,
      sizes.map((size) => size?.[name] ?? null),
      formatCount,
    ),
  );
}
