import type { Family, Subscript } from "./problem.js";

/** Quotes a subscript only where two members could otherwise get the same name. */
function subscriptText(subscript: Subscript): string {
  if (typeof subscript === "number") return String(subscript);
  const ambiguous = /^$|[,'[\]]/.test(subscript) || String(Number(subscript)) === subscript;
  return ambiguous ? `'${subscript.replaceAll("'", "''")}'` : subscript;
}

function nameWithin({ name, dimension, subscripts }: Family, member: number): string {
  if (dimension === 0) return name;
  let text = subscriptText(subscripts[member * dimension]);
  for (let k = 1; k < dimension; k++) text += `,${subscriptText(subscripts[member * dimension + k])}`;
  return `${name}[${text}]`;
}

/** The family that holds the variable or row with this number. */
export function familyOf(families: readonly Family[], index: number): Family {
  let [low, high] = [0, families.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (families[middle].first <= index) low = middle;
    else high = middle - 1;
  }
  return families[low];
}

/** The user's name for a variable or row, such as `ship[Seattle,Chicago]`. */
export function nameOf(families: readonly Family[], index: number): string {
  const family = familyOf(families, index);
  return nameWithin(family, index - family.first);
}

/** The names of all the variables or rows, in order. */
export function namesOf(families: readonly Family[]): string[] {
  const names: string[] = [];
  for (const family of families) for (let k = 0; k < family.count; k++) names.push(nameWithin(family, k));
  return names;
}
