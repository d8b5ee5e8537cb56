import { InputError } from "@facetwise/core";
import { Formula, type Scope } from "./formula.js";
import type { Family, Subscript } from "./problem.js";

/** A member of an index: one subscript, or a tuple of them. */
export type Key = Subscript | readonly Subscript[];

const subscriptsOf = (key: Key): readonly Subscript[] => (Array.isArray(key) ? key : [key as Subscript]);
const textOf = (key: Key): string => JSON.stringify(subscriptsOf(key));

/** The family of these keys, and the place of each key in it. */
export function indexFamily(name: string, first: number, keys: readonly Key[]): [Family, Map<string, number>] {
  const dimension = keys.length > 0 ? subscriptsOf(keys[0]).length : 1;
  const places = new Map<string, number>();
  for (const key of keys) {
    const subscripts = subscriptsOf(key);
    if (subscripts.length === 0 || !subscripts.every((part) => typeof part === "string" || Number.isFinite(part)))
      throw new InputError(
        `${name} cannot have the key ${textOf(key)}`,
        "A key is a number, a text or a list of them.",
      );
    if (subscripts.length !== dimension)
      throw new InputError(
        `${name} has the keys ${textOf(keys[0])} and ${textOf(key)}, which differ in length`,
        "Give every key the same number of subscripts.",
      );
    if (places.has(textOf(key))) throw new InputError(`${name}${textOf(key)} is listed twice`, "List each key once.");
    places.set(textOf(key), places.size);
  }
  return [{ name, first, count: keys.length, dimension, subscripts: keys.flatMap(subscriptsOf) }, places];
}

/** One variable for each key. */
export interface IndexedVariables<K extends Key> extends Iterable<Formula> {
  at(key: K): Formula;
}

export function indexedVariables<K extends Key>(
  { name, first, count }: Family,
  places: ReadonlyMap<string, number>,
  scope: Scope,
): IndexedVariables<K> {
  return {
    at(key) {
      const place = places.get(textOf(key));
      if (place !== undefined) return Formula.variable(first + place, scope);
      const [example] = places.keys();
      throw new InputError(
        `There is no variable ${name}${textOf(key)}`,
        example ? `Use a key that ${name} was declared with, as in ${name}${example}.` : `Give ${name} some keys.`,
      );
    },
    *[Symbol.iterator]() {
      for (let k = 0; k < count; k++) yield Formula.variable(first + k, scope);
    },
  };
}
