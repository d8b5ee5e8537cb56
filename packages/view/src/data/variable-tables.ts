import type { Result } from "@facetwise/optimizer";
import type { VariableTable } from "./picture.js";

export type Family = Result["families"][number];

function sameIndex(a: Family, b: Family): boolean {
  return a.subscripts === b.subscripts || a.subscripts.every((subscript, k) => subscript === b.subscripts[k]);
}

/** Two sets with the same members, such as three plants and three months, are told apart by their names. */
function groupByIndex(families: readonly Family[]): Family[][] {
  const groups: Family[][] = [];
  const alike = new Map<string, Family[][]>();
  for (const family of families) {
    const { dimension, count, indexNames, subscripts } = family;
    const key = JSON.stringify([dimension, count, indexNames, subscripts[0], subscripts.at(-1)]);
    const candidates = alike.get(key) ?? [];
    alike.set(key, candidates);
    const group = candidates.find(([first]) => sameIndex(first, family));
    if (group) {
      group.push(family);
    } else {
      candidates.push([family]);
      groups.push(candidates[candidates.length - 1]);
    }
  }
  return groups;
}

function indexOf({ dimension, count, subscripts, indexNames }: Family): VariableTable["index"] {
  const names = Array.from({ length: dimension }, (_, k) => indexNames?.[k] || "index");
  return names.map((name, k) => ({
    name: names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} ${k + 1}`,
    values: Array.from({ length: count }, (_, member) => subscripts[member * dimension + k]),
  }));
}

/**
 * Lays out one number for each variable, or for each row, as tables. The scalars come first, in one table. Families
 * over the same index share a table, in the order of their declarations.
 */
export function variableTables(families: readonly Family[], values: ArrayLike<number> | null): VariableTable[] {
  if (values === null) return [];
  // Adding 0 turns a solver's −0 into 0.
  const valuesOf = ({ first, count }: Family): number[] =>
    Array.from({ length: count }, (_, k) => values[first + k] + 0);
  const present = families.filter(({ count }) => count > 0);
  const scalars = present.filter(({ dimension }) => dimension === 0);

  const tables: VariableTable[] = groupByIndex(present.filter(({ dimension }) => dimension > 0)).map((group) => ({
    scalars: false,
    rowCount: group[0].count,
    index: indexOf(group[0]),
    columns: group.map((family) => ({ name: family.name, values: valuesOf(family) })),
  }));
  if (scalars.length > 0) {
    tables.unshift({
      scalars: true,
      rowCount: scalars.length,
      index: [{ name: "name", values: scalars.map(({ name }) => name) }],
      columns: [{ name: "value", values: scalars.flatMap(valuesOf) }],
    });
  }
  return tables;
}

/** A solver's 3e-14 among values near 30 is a 0. Gives the size up to which to show a column's values as that. */
export function noiseLevel(values: readonly number[]): number {
  let largest = 0;
  for (const value of values) largest = Math.max(largest, Math.abs(value));
  return Math.min(1e-9, 1e-11 * Math.max(1, largest));
}
