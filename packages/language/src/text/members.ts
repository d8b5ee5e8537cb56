import type { Atom, Tuple } from "../sets/tuple-set.js";
import { numberText } from "./numbers.js";

export function plainText(atom: Atom): string {
  return typeof atom === "number" ? numberText(atom) : atom;
}

/** An atom as `display` and messages show it: in quotes, unless it is a number or looks like a name. */
export function atomText(atom: Atom): string {
  if (typeof atom === "number") return numberText(atom);
  return /^[A-Za-z_][\w+.-]*$/.test(atom) ? atom : `'${atom.replaceAll("'", "''")}'`;
}

export function tupleText(tuple: Tuple): string {
  return tuple.length === 1 ? atomText(tuple[0]) : `(${tuple.map(atomText).join(",")})`;
}

export function memberText(name: string, tuple: Tuple): string {
  return tuple.length === 0 ? name : `${name}[${tuple.map(atomText).join(",")}]`;
}

/** Such as `1 subscript` or `20,000,000 members`. */
export function counted(count: number, noun: string): string {
  const figure = count < 1e15 ? count.toLocaleString("en-US") : count.toPrecision(3);
  return `${figure} ${noun}${count === 1 ? "" : "s"}`;
}
