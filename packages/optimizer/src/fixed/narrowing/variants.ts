import { embed } from "@facetwise/formulations";
import { embedHull } from "@facetwise/formulations/internal";
import type { LinearModel } from "@facetwise/milp";
import { type Box, clamp, copyBox } from "../../bounds/box.js";
import type { BoxedTerm, Range } from "../../bounds/derive.js";
import type { FixedOptions } from "../../options.js";
import type { SurfaceModel } from "../surface-model.js";
import { type SurfaceWriter, writeMilp } from "../write-milp.js";
import { cornersWithin } from "../clip.js";
import { crop } from "../crop.js";

/** A range is widened by this share of its axis, so that a solver's tolerance loses no facet beside it. */
const MARGIN = 1e-4;
const WHOLE = 1e-6;

function onAxis({ boxed }: BoxedTerm, axis: number, [from, to]: Range): Range {
  const { lower, upper } = boxed.axes[axis];
  const margin = MARGIN * (upper - lower);
  return [clamp(from, lower, upper) - margin, clamp(to, lower, upper) + margin];
}

function rangesIn({ lower, upper }: Box, term: BoxedTerm): Range[] {
  return term.arguments.map((column, axis) => onAxis(term, axis, [lower[column], upper[column]]));
}

/** Each surface gives way to its convex hull over the box. No solution of the MILP in the box beats this LP's. */
export function relaxationIn(model: SurfaceModel, options: FixedOptions, box: Box): LinearModel {
  const write: SurfaceWriter = (builder, surface, term, own) =>
    embedHull(builder, cornersWithin(surface, rangesIn(box, term), term.pushed), term.arguments, own);
  return writeMilp(model, { ...options, box, write });
}

/** The MILP within the box, without the facets outside it. */
export function milpIn(model: SurfaceModel, options: FixedOptions, box: Box): LinearModel {
  const write: SurfaceWriter = (builder, surface, term, own) =>
    embed(builder, crop(surface, rangesIn(box, term)), term.arguments, own);
  return writeMilp(model, { ...options, box, write });
}

/** A small part of the MILP: the integers that are whole at a relaxed point stay, and each call keeps the facets there. */
export function milpNear(model: SurfaceModel, options: FixedOptions, within: Box, point: Float64Array): LinearModel {
  const box = copyBox(within);
  model.split.model.columns.integer.forEach((integer, j) => {
    if (integer && Math.abs(point[j] - Math.round(point[j])) < WHOLE)
      box.lower[j] = box.upper[j] = Math.round(point[j]);
  });
  const write: SurfaceWriter = (builder, surface, term, own) => {
    const on = term.switch === null ? 1 : point[term.switch];
    const ranges = term.arguments.map((column, axis) => {
      // An argument that rests at one value while off says little of where it would run.
      const rests = on < 1 - WHOLE && term.whileOff[axis][0] === term.whileOff[axis][1];
      return onAxis(term, axis, rests && on > WHOLE ? [-Infinity, Infinity] : [point[column], point[column]]);
    });
    embed(builder, crop(surface, ranges), term.arguments, own);
  };
  return writeMilp(model, { ...options, box, write });
}

/**
 * The MILP with the split's integers held at a solution and the terms' arguments close to it, which leaves little to
 * solve. Arguments held exactly would have to meet their rows more closely than the solution does.
 */
export function heldAt(milp: LinearModel, { split, terms }: SurfaceModel, solution: Float64Array): LinearModel {
  const { lower, upper } = copyBox(milp.columns);
  const hold = (j: number, room: number): void => {
    [lower[j], upper[j]] = [-room, room].map((step) => clamp(solution[j] + step, lower[j], upper[j]));
  };
  split.model.columns.integer.forEach((integer, j) => integer && hold(j, 0));
  for (const { arguments: operands, boxed } of terms)
    operands.forEach((j, axis) => hold(j, MARGIN * (boxed.axes[axis].upper - boxed.axes[axis].lower)));
  return { ...milp, columns: { ...milp.columns, lower, upper } };
}
