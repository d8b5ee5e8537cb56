import type { TrueFunction } from "@facetwise/core";
import { DX, DXX, DXY, DYY, type Evaluator, JET_SIZE, VALUE, compile } from "@facetwise/core/internal";
import { isDefinedThroughout } from "../../bounds/term-range.js";
import { valueOfForm } from "../../terms/extend.js";
import type { LinearForm } from "../../terms/term.js";
import type { LiftedProblem } from "../lifted-problem.js";
import { type Cut, type Entry, makeCut } from "./cut.js";
import { isSemidefinite } from "./semidefinite.js";

/** Larger forms are left to their terms' own cuts, since the test of convexity takes cubic time. */
const MOST_VARIABLES = 300;

/** A term whose function has the same second derivatives everywhere, as x · y and (x − 1)² do. */
interface Quadratic {
  readonly term: number;
  readonly value: number;
  readonly f: Evaluator;
  readonly hessian: readonly (readonly number[])[];
  readonly arguments: readonly number[];
  /** Each argument in the columns that it is a sum of. */
  readonly lines: readonly LinearForm[];
}

/** Σ weight · (the value of a quadratic term), which is convex in the columns that its arguments are sums of. */
export type ConvexForm = readonly (Quadratic & { readonly weight: number })[];

/** Such a form holds a saddle, but the sum is none, and its tangents are far tighter than the saddle's cuts. */
export function findConvexForms(lifted: LiftedProblem): ConvexForm[] {
  const quadratics = quadraticsOf(lifted);
  const { rows } = lifted.model;
  const forms: ConvexForm[] = [];
  for (let i = 0; i < rows.lower.length && quadratics.size > 0; i++) {
    const parts: ConvexForm[number][] = [];
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++)
      if (quadratics.has(rows.column[k]))
        parts.push({ ...quadratics.get(rows.column[k])!, weight: rows.coefficient[k] });
    for (const linked of components(parts, columnsOf))
      for (const sign of [1, -1]) {
        const form = linked.map((part) => ({ ...part, weight: sign * part.weight }));
        const bendsUp = form.filter(({ weight, hessian }) => hessian.some((row, a) => weight * row[a] > 0));
        const needsNoHelp = bendsUp.length === form.length && form.every((part) => part.arguments.length === 1);
        if (bendsUp.length > 0 && !needsNoHelp && isConvex(form)) forms.push(form);
      }
  }
  return forms;
}

const jet = new Float64Array(JET_SIZE);

/** The sum of the terms' tangents at one point. A saddle's tangent does not hold alone, but their sum does. */
export function tangentCut(form: ConvexForm, point: ArrayLike<number>): Cut | null {
  const slopes = new Map<number, number>();
  const entries: Entry[] = [];
  for (const { f, value, weight, lines, arguments: operands } of form) {
    const at = lines.map((line) => valueOfForm(line, point));
    f.differentiate(at[0], at[1] ?? 0, jet);
    entries.push([value, -weight], [null, weight * jet[VALUE]]);
    operands.forEach((column, axis) => {
      const slope = weight * jet[DX + axis];
      slopes.set(column, (slopes.get(column) ?? 0) + slope);
      entries.push([null, -slope * at[axis]]);
    });
  }
  return makeCut(-1, null, [...entries, ...slopes]);
}

/** By the columns of their values. */
function quadraticsOf({ terms, definitions }: LiftedProblem): Map<number, Quadratic> {
  const sums = new Map(definitions.flatMap((added) => ("form" in added ? [[added.column, added.form] as const] : [])));
  const lineOf = (column: number): LinearForm =>
    sums.get(column) ?? { constant: 0, coefficients: new Map([[column, 1]]) };
  const hessians = new Map<TrueFunction, number[][] | null>();
  const quadratics = new Map<number, Quadratic>();
  terms.forEach(({ function: f, switch: on, value, arguments: operands }, term) => {
    if (on !== null) return;
    if (!hessians.has(f)) hessians.set(f, constantHessian(f));
    const hessian = hessians.get(f);
    if (hessian)
      quadratics.set(value, { term, value, f: compile(f), hessian, arguments: operands, lines: operands.map(lineOf) });
  });
  return quadratics;
}

/** Null unless intervals over the whole plane pin each second derivative down to its rounding. */
function constantHessian(f: TrueFunction): number[][] | null {
  if (!isDefinedThroughout(f, Float64Array.of(-Infinity, Infinity, -Infinity, Infinity))) return null;
  const enclosure = new Float64Array(2 * JET_SIZE);
  compile(f).enclose(-Infinity, Infinity, -Infinity, Infinity, 2, enclosure);
  const width = (k: number): number => enclosure[2 * k + 1] - enclosure[2 * k];
  const [xx, xy, yy] = [DXX, DXY, DYY].map((k) => enclosure[2 * k] + width(k) / 2);
  const sizes = [xx, Math.max(Math.abs(xy), Math.sqrt(Math.abs(xx * yy))), yy];
  if (![DXX, DXY, DYY].every((k, at) => width(k) <= 1e-14 * Math.abs(sizes[at]))) return null;
  if (!Number.isFinite(xx + xy + yy)) return null;
  return f.axes.length === 1
    ? [[xx]]
    : [
        [xx, xy],
        [xy, yy],
      ];
}

const columnsOf = ({ lines }: Quadratic): number[] => lines.flatMap(({ coefficients }) => [...coefficients.keys()]);

function isConvex(form: ConvexForm): boolean {
  const places = new Map([...new Set(form.flatMap(columnsOf))].map((column, place) => [column, place]));
  if (places.size > MOST_VARIABLES) return false;
  const matrix = Array.from(places, () => new Float64Array(places.size));
  for (const { weight, hessian, lines } of form)
    hessian.forEach((row, a) =>
      row.forEach((bend, b) => {
        for (const [i, p] of lines[a].coefficients)
          for (const [j, q] of lines[b].coefficients) matrix[places.get(i)!][places.get(j)!] += weight * bend * p * q;
      }),
    );
  return isSemidefinite(matrix);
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
