import { type Block, type Form, sum, times } from "../block.js";
import { log } from "./log.js";
import { type Groups, type Selector, bitsFor, intervalsAround } from "./selector.js";

/** How often bit k of the Gray code has flipped on the way to interval s. */
const flips = (s: number, k: number): number => (s + (1 << k)) >> (k + 1);

const coded = (groups: Groups, codeOf: (group: number) => number): Form =>
  groups.flatMap((group, v) => times(codeOf(v), sum(group)));

function neighbours(block: Block, name: string, groups: Groups): void {
  const count = groups.length - 1;
  for (let k = 0; k < bitsFor(count); k++) {
    const turn = sum([block.addInteger(`${name}_turn${k}`, flips(count - 1, k))]);
    const [least, most] = [0, 1].map((end) => coded(groups, (v) => flips(intervalsAround(v, count)[end], k)));
    block.addRow(`${name}_turn${k}_least`, least, "<=", turn);
    block.addRow(`${name}_turn${k}_most`, most, ">=", turn);
  }
}

function one(block: Block, name: string, groups: Groups): void {
  for (let k = 0; k < bitsFor(groups.length); k++) {
    const turn = sum([block.addInteger(`${name}_turn${k}`, flips(groups.length - 1, k))]);
    const code = coded(groups, (s) => flips(s, k));
    block.addRow(`${name}_turn${k}_is`, code, "=", turn);
  }
}

/**
 * Numbers d intervals with integers that never fall, so that a branch on any of them cuts the axis in two. With
 * Cₖ(s) = ⌊(s + 2ᵏ⁻¹) / 2ᵏ⌋ for k = 1 … ⌈log₂ d⌉, and breakpoints v = 0 … d:
 *
 *   Σ Cₖ(max(v − 1, 0)) αᵥ ≤ wₖ ≤ Σ Cₖ(min(v, d − 1)) αᵥ
 *
 * Adds ⌈log₂ d⌉ integers and two rows for each. Where each weight has one interval, the two are one equation.
 */
export const zigzag: Selector = { neighbours, one, either: log.either };
