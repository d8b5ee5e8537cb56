import { type Block, sum } from "../block.js";
import type { Groups, Selector } from "./selector.js";

function addSet(block: Block, name: string, type: 1 | 2, groups: Groups): void {
  if (groups.length <= type) return;
  block.sets.push({ type, columns: groups.map((group, k) => block.define(`${name}_sum${k}`, sum(group))) });
}

/**
 * Leaves each choice to the solver's special ordered sets.
 *
 *   sᵥ = Σ of the weights of group v        (s₀, s₁, …) is an SOS2 for neighbours, and an SOS1 otherwise
 *
 * Adds one set and no integers, and a column and a row for each group of more than one weight.
 */
export const sos: Selector = {
  neighbours: (block, name, groups) => addSet(block, name, 2, groups),
  one: (block, name, groups) => addSet(block, name, 1, groups),
  either: (block, name, first, second) => addSet(block, name, 1, [first, second]),
};
