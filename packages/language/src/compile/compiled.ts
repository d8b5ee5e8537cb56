import type { Sum } from "../problem/terms.js";
import type { Atom, Tuple, TupleSet } from "../sets/tuple-set.js";

/** Holds the current value of a dummy index. Cells are numbered as they are compiled. */
export interface Cell {
  readonly number: number;
  readonly name: string;
  value: Atom;
}

export interface CompiledSet {
  readonly type: "set";
  readonly dimension: number;
  readonly evaluate: () => TupleSet;
  readonly contains: (tuple: Tuple) => boolean;
  /** Whether `contains` needs no list of the members, so that `within V cross V` works however large V is. */
  readonly implicit: boolean;
}

/** Adds `factor` times an expression in the variables to `sum`. */
export type Formula = (sum: Sum, factor: number) => void;

/** An expression whose type is checked, as closures that evaluate it. A symbol may turn out to be a number. */
export type Compiled =
  | { readonly type: "number"; readonly evaluate: () => number }
  | { readonly type: "symbol"; readonly evaluate: () => Atom }
  | { readonly type: "logical"; readonly evaluate: () => boolean }
  | { readonly type: "tuple"; readonly dimension: number; readonly evaluate: () => Tuple }
  | { readonly type: "formula"; readonly add: Formula }
  | CompiledSet;

export const number = (evaluate: () => number): Compiled => ({ type: "number", evaluate });
export const symbol = (evaluate: () => Atom): Compiled => ({ type: "symbol", evaluate });
export const logical = (evaluate: () => boolean): Compiled => ({ type: "logical", evaluate });
export const formula = (add: Formula): Compiled => ({ type: "formula", add });

export function setOf(dimension: number, evaluate: () => TupleSet, contains?: CompiledSet["contains"]): CompiledSet {
  const lookUp = (tuple: Tuple): boolean => evaluate().indexOf(tuple) >= 0;
  return { type: "set", dimension, evaluate, contains: contains ?? lookUp, implicit: contains !== undefined };
}

/**
 * Evaluates again only when one of `cells` has changed, so an inner loop pays once for what only outer ones affect.
 * `onNew` is told of each new result, and of how to forget it.
 */
export function remembered<T>(
  evaluate: () => T,
  cells: readonly Cell[],
  onNew?: (result: T, forget: () => void) => void,
): () => T {
  const seen = cells.map(({ value }) => value);
  let latest: T | undefined;
  const forget = (): void => (latest = undefined);
  return () => {
    let same = 0;
    while (same < cells.length && cells[same].value === seen[same]) same++;
    if (latest !== undefined && same === cells.length) return latest;
    latest = evaluate();
    onNew?.(latest, forget);
    for (let k = 0; k < cells.length; k++) seen[k] = cells[k].value;
    return latest;
  };
}

const EMPTY: Tuple = [];

export function tupleOf(components: readonly (() => Atom)[]): () => Tuple {
  const [first, second] = components;
  if (components.length === 0) return () => EMPTY;
  if (components.length === 1) return () => [first()];
  if (components.length === 2) return () => [first(), second()];
  return () => components.map((component) => component());
}
