import type { TrueFunction } from "@facetwise/core";
import { compile } from "@facetwise/core/internal";
import { type LinearModel, ModelBuilder } from "@facetwise/milp";
import type { Box } from "../bounds/box.js";
import type { Propagator } from "../bounds/propagator.js";
import { pushedSides } from "../terms/pushed.js";
import { shiftedIdentity } from "../terms/term-functions.js";
import type { Definition, Pushed, SplitProblem, Term } from "../terms/term.js";

/** switch · argument = column + perSwitch · switch + constant. Without a switch it is the argument itself. */
export interface OnPart {
  readonly column: number;
  readonly perSwitch: number;
  readonly constant: number;
}

export interface LiftedTerm extends Term {
  /** For each argument. Planes in the on-parts hold whether the switch is on or off. Empty for shape `switched`. */
  readonly onParts: readonly OnPart[];
  /** The sides on which the term needs cuts: 1 for below the function, and −1 for above it. */
  readonly sides: readonly (1 | -1)[];
  /** What a `switched` term takes from its argument. */
  readonly shift: number;
}

/** A split problem as the certified solve wants it: a minimization, whose last row is the objective, left free. */
export interface LiftedProblem extends SplitProblem {
  readonly terms: readonly LiftedTerm[];
  /** The user's objective is this times the model's. */
  readonly sign: 1 | -1;
  /** False if a plain JavaScript function stands in it. */
  readonly provable: boolean;
}

const SIDES: Record<Pushed, (1 | -1)[]> = { down: [1], up: [-1], both: [1, -1] };

/** `box` holds every solution, and the propagator has probed it. */
export function liftProblem(split: SplitProblem, propagator: Propagator, box: Box): LiftedProblem {
  const { rows, columns } = split.model;
  const sign = split.model.sense === "minimize" ? 1 : -1;
  const builder = new ModelBuilder();
  builder.objectiveConstant = sign * split.model.objectiveConstant;
  columns.cost.forEach((cost, j) =>
    builder.addColumn({
      lower: box.lower[j],
      upper: box.upper[j],
      cost: sign * cost,
      integer: columns.integer[j] === 1,
    }),
  );
  for (let i = 0; i < rows.lower.length; i++) {
    const [from, to] = [rows.start[i], rows.start[i + 1]];
    builder.addRow(rows.column.subarray(from, to), rows.coefficient.subarray(from, to), rows.lower[i], rows.upper[i]);
  }

  const copies = new Map<string, LiftedTerm>();
  const identities = new Map<number, TrueFunction>();
  const [on, off] = [new Float64Array(4), new Float64Array(4)];
  const onPart = (term: Term, k: number, axis: number): OnPart => {
    const column = term.arguments[axis];
    if (term.switch === null || box.lower[term.switch] === 1 || box.upper[term.switch] === 0)
      return { column, perSwitch: 0, constant: 0 };
    const rest = propagator.rangesOf(k, "off", box, off) ? off[2 * axis] : NaN;
    if (Number.isFinite(rest) && off[2 * axis + 1] - rest <= 1e-13 * Math.abs(rest) + 1e-300)
      return { column, perSwitch: rest, constant: -rest };
    const key = `${term.switch} ${column}`;
    if (!copies.has(key)) {
      // Measured from the range's own end, the copy keeps its precision however far from 0 the range lies.
      const shift = propagator.rangesOf(k, "on", box, on) ? Math.max(on[2 * axis], Math.min(on[2 * axis + 1], 0)) : 0;
      if (!identities.has(shift)) identities.set(shift, shiftedIdentity(shift));
      const copy = { ...term, function: identities.get(shift)!, arguments: [column], value: builder.addColumn() };
      copies.set(key, { ...copy, shape: "switched", onParts: [], sides: SIDES.both, shift });
    }
    const { value, shift } = copies.get(key)!;
    return { column: value, perSwitch: shift, constant: 0 };
  };

  const pushed = pushedSides(split);
  const terms = split.terms.map((term, k): LiftedTerm => {
    const neverOn = term.switch !== null && box.upper[term.switch] === 0;
    const onParts = term.shape === "switched" ? [] : term.arguments.map((_, axis) => onPart(term, k, axis));
    if (!neverOn) addHullRows(builder, term, onParts);
    return { ...term, onParts, sides: pushed[k] ? SIDES[pushed[k]] : [], shift: 0 };
  });

  const priced = Array.from(columns.cost.keys()).filter((j) => columns.cost[j] !== 0);
  builder.addRow(
    priced,
    priced.map((j) => sign * columns.cost[j]),
    -Infinity,
    Infinity,
  );
  const definitions: Definition[] = [...split.definitions, ...[...copies.values()].map((term) => ({ term }))];
  const provable = terms.every((term) => compile(term.function).provable);
  return {
    problem: split.problem,
    model: builder.build(),
    terms: [...terms, ...copies.values()],
    definitions,
    sign,
    provable,
  };
}

/** Keeps the arguments of a scattered table to the left of each edge of its hull. */
function addHullRows(builder: ModelBuilder, { function: f, switch: on }: Term, [x, y]: readonly OnPart[]): void {
  if (f.kind !== "table" || f.table.kind !== "scattered") return;
  const { hull } = f.table;
  for (let at = 0; at < hull.length; at += 2) {
    const next = (at + 2) % hull.length;
    const [a, b] = [hull[at + 1] - hull[next + 1], hull[next] - hull[at]];
    const least = a * hull[at] + b * hull[at + 1];
    const constant = a * x.constant + b * y.constant;
    if (on === null) builder.addRow([x.column, y.column], [a, b], least, Infinity);
    else
      builder.addRow([x.column, y.column, on], [a, b, a * x.perSwitch + b * y.perSwitch - least], -constant, Infinity);
  }
}

export const objectiveRow = (model: LinearModel): number => model.rows.lower.length - 1;
