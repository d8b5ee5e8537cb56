import { type Block, SWITCH, sum } from "../block.js";
import { type Groups, type Selector, bitsFor, intervalsAround } from "./selector.js";

const grayBit = (interval: number, k: number): number => ((interval ^ (interval >> 1)) >> k) & 1;

function either(block: Block, name: string, first: readonly number[], second: readonly number[]): void {
  const bit = block.addInteger(name);
  block.addRow(`${name}_set`, sum(first), "<=", sum([bit]));
  block.addRow(`${name}_clear`, sum([...second, bit]), "<=", SWITCH);
}

function neighbours(block: Block, name: string, groups: Groups): void {
  const count = groups.length - 1;
  for (let k = 0; k < bitsFor(count); k++) {
    const needing = (bit: number): number[] =>
      groups.filter((_, v) => intervalsAround(v, count).every((s) => grayBit(s, k) === bit)).flat();
    either(block, `${name}_bit${k}`, needing(1), needing(0));
  }
}

function one(block: Block, name: string, groups: Groups): void {
  for (let k = 0; k < bitsFor(groups.length); k++) {
    const bit = block.addInteger(`${name}_bit${k}`);
    block.addRow(`${name}_bit${k}_is`, sum(groups.filter((_, s) => grayBit(s, k) === 1).flat()), "=", sum([bit]));
  }
}

/**
 * Numbers d intervals with a Gray code, so that neighbours differ in one bit. With Lₖ the weights whose intervals all
 * have bit k set, and Rₖ those whose intervals all have it clear:
 *
 *   Σ_Lₖ α ≤ bₖ        Σ_Rₖ α ≤ on − bₖ
 *
 * Adds ⌈log₂ d⌉ binaries and two rows for each. Where each weight has one interval, the two are one equation.
 */
export const log: Selector = { neighbours, one, either };
