// Says why subscripts lie outside a domain.
import { InputError, type Place } from "@facetwise/core";
import type { Tuple } from "../sets/tuple-set.js";
import { didYouMean } from "../syntax/nearest.js";
import { lineOf } from "../syntax/source-text.js";
import type { ExpressionNode } from "../syntax/tree.js";
import { memberText, tupleText } from "../text/members.js";
import type { CompiledSet } from "./compiled.js";
import type { Compiler } from "./compiler.js";
import type { Domain } from "./domain.js";

const USUAL = "Correct the subscript or the set, or leave this case out with a condition.";

/** `subscripts` evaluates the tuple again, so that the message can name the data behind it. */
export function outOfRange(
  { name, domain }: { readonly name: string; readonly domain: Domain },
  tuple: Tuple,
  place: Place,
  subscripts?: () => Tuple,
): InputError {
  const { compiler, node } = domain;
  const [cause, remedy] = domain.aside(() => {
    domain.bind(tuple);
    const entry = domain.entries.find(({ set, tuple }) => !set.contains(tuple()));
    if (!entry) return [`the condition in ${compiler.quote(node!)} (${lineOf(node!.place)}) excludes it`, USUAL];
    const missing = entry.tuple();
    return [
      `${tupleText(missing)} is not in ${describeSet(compiler, entry.node.set)}`,
      suggestMember(entry.set, missing),
    ];
  });
  const data = subscripts ? compiler.run.dataBehind(subscripts) : "";
  return new InputError(`${memberText(name, tuple)} is out of range: ${cause}${data}`, remedy, place);
}

/** A set as it is written, and the line that gives its members. */
export function describeSet(compiler: Compiler, node: ExpressionNode): string {
  const object = node.kind === "reference" ? compiler.objects.get(node.name.text) : undefined;
  const place = object?.kind === "set" ? object.origin : node.place;
  return `${compiler.quote(node)} (${lineOf(place)})`;
}

function suggestMember(set: CompiledSet, [atom, ...rest]: Tuple): string {
  if (typeof atom !== "string" || rest.length > 0) return USUAL;
  if (set.contains([Number(atom)])) return `The set holds the number ${atom}. Remove the quotes.`;
  try {
    const members = set.evaluate();
    const symbols = members.size > 10_000 ? [] : members.flat().filter((member) => typeof member === "string");
    return didYouMean(atom, symbols, USUAL);
  } catch (error) {
    if (error instanceof InputError) return USUAL;
    throw error;
  }
}
