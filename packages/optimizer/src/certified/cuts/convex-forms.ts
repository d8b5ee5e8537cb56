import type { LiftedProblem } from "../lifted-problem.js";
import { type Cut, type Entry, makeCut } from "./cut.js";

/** Larger forms are left to their terms' own cuts, since the test of convexity takes cubic time. */
const MOST_VARIABLES = 300;

/** A convex quadratic xᵀQx that a row holds as Σ coefficient · (the value of a product or a square). */
export interface ConvexForm {
  readonly entries: readonly Entry[];
  readonly variables: readonly number[];
  readonly matrix: readonly Float64Array[];
  /** The numbers of its terms. */
  readonly terms: readonly number[];
}

/** Each product in such a form is a saddle, but the sum is not, and its tangents are far tighter than their cuts. */
export function findConvexForms({ model, terms }: LiftedProblem): ConvexForm[] {
  const termOf = new Map<number, number>();
  terms.forEach(({ shape, switch: on, value }, k) => {
    if (on === null && (shape === "product" || shape === "square")) termOf.set(value, k);
  });
  const { rows } = model;
  const forms: ConvexForm[] = [];
  for (let i = 0; i < rows.lower.length && termOf.size > 0; i++) {
    const parts: { term: number; coefficient: number }[] = [];
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++)
      if (termOf.has(rows.column[k]))
        parts.push({ term: termOf.get(rows.column[k])!, coefficient: rows.coefficient[k] });
    for (const linked of components(parts, (part) => terms[part.term].arguments)) {
      const variables = [...new Set(linked.flatMap((part) => terms[part.term].arguments))];
      if (variables.length < 2 || variables.length > MOST_VARIABLES || linked.length <= variables.length) continue;
      const sign = Math.sign(linked.find((part) => terms[part.term].shape === "square")?.coefficient ?? 0);
      const matrix = variables.map(() => new Float64Array(variables.length));
      for (const { term, coefficient } of linked) {
        const [a, b = a] = terms[term].arguments.map((column) => variables.indexOf(column));
        matrix[a][b] += (sign * coefficient) / 2;
        matrix[b][a] += (sign * coefficient) / 2;
      }
      if (sign === 0 || !isSemidefinite(matrix)) continue;
      const entries = linked.map(({ term, coefficient }): Entry => [terms[term].value, sign * coefficient]);
      forms.push({ entries, variables, matrix, terms: linked.map((part) => part.term) });
    }
  }
  return forms;
}

/** xᵀQx ≥ 2 pᵀQx − pᵀQp, the tangent at the point p. */
export function tangentCut({ entries, variables, matrix }: ConvexForm, point: ArrayLike<number>): Cut | null {
  const slopes = matrix.map((row) => 2 * row.reduce((sum, q, b) => sum + q * point[variables[b]], 0));
  return makeCut(-1, null, [
    ...entries.map(([column, coefficient]): Entry => [column, -coefficient]),
    ...slopes.flatMap((slope, a): Entry[] => [
      [variables[a], slope],
      [null, (-slope * point[variables[a]]) / 2],
    ]),
  ]);
}

/** Groups the items that are linked by sharing a key. */
function components<T>(items: readonly T[], keysOf: (item: T) => readonly number[]): T[][] {
  const holders = new Map<number, T[]>();
  for (const item of items)
    for (const key of keysOf(item)) (holders.get(key) ?? holders.set(key, []).get(key)!).push(item);
  const groups: T[][] = [];
  for (const first of holders.keys()) {
    const [keys, members] = [new Set([first]), new Set<T>()];
    for (const key of keys) {
      for (const item of holders.get(key)!) for (const next of keysOf(item)) if (members.add(item)) keys.add(next);
      holders.delete(key);
    }
    groups.push([...members]);
  }
  return groups;
}

/** By symmetric elimination. A pivot that is 0 to within rounding is allowed only if its whole row is. */
function isSemidefinite(matrix: readonly Float64Array[]): boolean {
  const rest = matrix.map((row) => row.slice());
  const rounding = (a: number, b: number): number => 1e-14 * Math.sqrt(Math.abs(matrix[a][a] * matrix[b][b]));
  return rest.every((row, a) => {
    if (row[a] <= rounding(a, a)) return row.every((q, b) => b < a || Math.abs(q) <= rounding(a, b));
    for (let b = a + 1; b < rest.length; b++)
      for (let c = b; c < rest.length; c++) rest[b][c] -= (row[b] * row[c]) / row[a];
    return true;
  });
}
