import { InputError } from "@facetwise/core";
import { ListedSet } from "../sets/listed-set.js";
import type { IndexingEntry } from "../syntax/tree.js";
import { tupleText } from "../text/members.js";
import { setOf, type Compiled, type CompiledSet } from "./compiled.js";
import type { Compiler } from "./compiler.js";

/** `{a, b, c}` or `{(1, a), (2, b)}`. `first` is the first member, compiled. */
export function compileLiteralSet(compiler: Compiler, entries: readonly IndexingEntry[], first: Compiled): CompiledSet {
  const members = entries.map(({ set }, k) => compiler.tuple(set, k === 0 ? first : undefined));
  const [{ dimension }] = members;
  const odd = entries[members.findIndex((member) => member.dimension !== dimension)];
  if (odd)
    throw new InputError(
      `${compiler.quote(odd)} does not have the dimension ${dimension} of the first member`,
      "Give every member the same number of components.",
      odd.place,
    );
  return setOf(dimension, () => {
    const set = new ListedSet(dimension);
    members.forEach(({ evaluate }, k) => {
      const tuple = evaluate();
      if (set.add(tuple) >= 0)
        throw new InputError(
          `duplicate member ${tupleText(tuple)}`,
          "List each member once, or build the set with union or setof.",
          entries[k].place,
        );
    });
    return set;
  });
}
