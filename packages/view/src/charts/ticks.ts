import { tickStep, ticks } from "d3-array";

export type Range = readonly [number, number];

/** The least and greatest of some values, moved apart where they are as good as equal. */
export function rangeOf(values: Iterable<number | null>): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value === null) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  if (low > high) return [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (high - low > 1e-10 * size) return [low, high];
  return size === 0 ? [-1, 1] : [low - size / 10, high + size / 10];
}

export function shareOf([low, high]: Range, value: number): number {
  return (value - low) / (high - low);
}

export interface Ticks {
  readonly values: number[];
  readonly format: (value: number) => string;
}

const PREFIXES = [
  [1e9, "G"],
  [1e6, "M"],
  [1e3, "k"],
] as const;

/** About `count` round values in a range, written with just the digits that tell them apart. */
export function ticksOf([low, high]: Range, count: number): Ticks {
  // One tick alone gives no scale.
  if (count < 8 && ticks(low, high, count).length < 2) return ticksOf([low, high], count + 1);
  const step = tickStep(low, high, count);
  const size = Math.max(Math.abs(low), Math.abs(high));
  const [unit, prefix] = PREFIXES.find(([unit]) => size >= Math.max(unit, 1e4) && step >= unit / 10) ?? [1, ""];
  const decimals = Math.max(0, -Math.floor(Math.log10(step / unit) + 1e-9));
  const format = (value: number): string => {
    if (value === 0) return "0";
    if (size < 1e-3 || size >= 1e12) return Number(value.toPrecision(12)).toExponential();
    return (value / unit).toFixed(decimals) + prefix;
  };
  return { values: ticks(low, high, count), format };
}

/** Cuts a long name short, for a place that cannot wrap it. */
export function shortened(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, Math.max(1, Math.floor(length) - 1))}…`;
}
