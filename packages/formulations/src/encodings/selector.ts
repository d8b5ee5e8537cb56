import type { Block } from "../block.js";

/** Weights that are chosen or excluded together. */
export type Groups = readonly (readonly number[])[];

/** The three choices that every method is made of. The weights that take part sum to at most the switch. */
export interface Selector {
  /** Only two neighbouring groups may be positive. */
  neighbours(block: Block, name: string, groups: Groups): void;
  /** Only one group may be positive. */
  one(block: Block, name: string, groups: Groups): void;
  /** Only one of two groups may be positive, and weights in neither stay free. */
  either(block: Block, name: string, first: readonly number[], second: readonly number[]): void;
}

/** ⌈log₂ count⌉. */
export function bitsFor(count: number): number {
  return 32 - Math.clz32(count - 1);
}

/** The first and last of `count` intervals that touch breakpoint v. */
export function intervalsAround(v: number, count: number): [first: number, last: number] {
  return [Math.max(v - 1, 0), Math.min(v, count - 1)];
}
