/** A range for each column. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export function copyBox({ lower, upper }: Box): Box {
  return { lower: lower.slice(), upper: upper.slice() };
}

/** The middle of a range with no bound on either side is 0. */
export function middleOf({ lower, upper }: Box): Float64Array {
  return lower.map((bound, j) => (bound + upper[j]) / 2 || 0);
}

/** The ranges of a term's arguments as x₀, x₁, y₀, y₁. A term of one argument has y₀ = y₁ = 0. */
export type Ranges = Float64Array;

export const clamp = (value: number, lower: number, upper: number): number => Math.min(Math.max(value, lower), upper);

/** The ends of an integer's range. A stated bound may miss a whole number by round-off, as 0.3 / 0.1 does. */
export const leastWhole = (lower: number): number => Math.ceil(lower - 1e-9) + 0;
export const greatestWhole = (upper: number): number => Math.floor(upper + 1e-9);
