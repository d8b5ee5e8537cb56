import { ListedSet } from "./listed-set.js";
import type { Atom, Slices, Tuple, TupleSet } from "./tuple-set.js";

/** A counting sort, which keeps the order within each group. */
function slice(set: TupleSet, positions: readonly number[]): Slices {
  const keys = new ListedSet(positions.length);
  const key = new Array<Atom>(positions.length);
  const groups = new Int32Array(set.size);
  for (let member = 0; member < set.size; member++) {
    for (let k = 0; k < key.length; k++) key[k] = set.at(member, positions[k]);
    const group = keys.add(key);
    groups[member] = group < 0 ? keys.size - 1 : group;
  }
  const start = new Int32Array(keys.size + 1);
  for (const group of groups) start[group]++;
  for (let group = 1; group <= keys.size; group++) start[group] += start[group - 1];
  const members = new Int32Array(set.size);
  for (let member = set.size - 1; member >= 0; member--) members[--start[groups[member]]] = member;
  return { keys, start, members };
}

/**
 * The members that have `key` at `positions`, whose name is `pattern`. The second such question builds an index, so
 * that visiting the arcs of each node in turn costs the number of arcs, and not nodes × arcs.
 */
export function matching(set: TupleSet, pattern: string, positions: readonly number[], key: Tuple): readonly number[] {
  const found: number[] = [];
  const asked = (set.slices ??= new Map<string, Slices | undefined>());
  let slices = asked.get(pattern);
  if (!slices && !asked.has(pattern)) {
    asked.set(pattern, undefined);
    for (let member = 0; member < set.size; member++)
      if (positions.every((position, k) => set.at(member, position) === key[k])) found.push(member);
    return found;
  }
  if (!slices) asked.set(pattern, (slices = slice(set, positions)));
  const { keys, start, members } = slices;
  const group = keys.indexOf(key);
  if (group >= 0) for (let k = start[group]; k < start[group + 1]; k++) found.push(members[k]);
  return found;
}
