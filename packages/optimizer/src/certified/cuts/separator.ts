import { type Evaluator, compile, heightOn } from "@facetwise/core/internal";
import { type Box, clamp } from "../../bounds/box.js";
import type { Propagator } from "../../bounds/propagator.js";
import { Envelopes } from "../envelope/envelope.js";
import type { LiftedProblem } from "../lifted-problem.js";
import { type ConvexForm, findConvexForms, tangentCut } from "./convex-forms.js";
import { type Cut, excess } from "./cut.js";
import { closedFormCuts, planeCut } from "./term-cuts.js";

/** What a point of the relaxation gets wrong. */
export interface Separation {
  readonly cuts: readonly Cut[];
  /** For each term, how far its value lies from the truth on a side that matters. Infinite where it is undefined. */
  readonly errors: Float64Array;
  /** The part of each error that the cuts remove. The rest needs a smaller box. */
  readonly removed: Float64Array;
}

/** A cut must remove this share of its term's error to be worth a row. */
const LEAST_SHARE = 0.01;
/** Errors below this share of a term's range, or of its size, are the LP's own tolerance. */
const [RANGE_TOLERANCE, SIZE_TOLERANCE] = [3e-8, 1e-11];
const LEAST_SWITCH = 1e-7;

/** Finds the cuts that hold in a box. */
export class Separator {
  private readonly evaluators: readonly Evaluator[];
  private readonly envelopes = new Envelopes();
  private readonly forms: readonly ConvexForm[];
  private readonly on = new Float64Array(4);
  private readonly off = new Float64Array(4);

  constructor(
    private readonly lifted: LiftedProblem,
    private readonly propagator: Propagator,
  ) {
    this.evaluators = lifted.terms.map((term) => compile(term.function));
    this.forms = findConvexForms(lifted);
  }

  /** The cuts in closed form of the terms that `wanted` picks. */
  closedForms(box: Box, wanted: (k: number) => boolean = () => true): Cut[] {
    return this.lifted.terms.flatMap((term, k) => {
      if (!wanted(k)) return [];
      const canBeOff =
        term.switch !== null && box.lower[term.switch] < 1 && this.propagator.rangesOf(k, "off", box, this.off);
      const valueRange = Float64Array.of(box.lower[term.value], box.upper[term.value]);
      return closedFormCuts(k, term, this.canBeOn(k, box) ? this.on : null, canBeOff ? this.off : null, valueRange);
    });
  }

  /** Cuts that are tight, or as tight as the box allows, where the arguments have these values. */
  supportsAt(box: Box, values: ArrayLike<number>): Cut[] {
    const cuts = this.forms.map((form) => tangentCut(form, values));
    this.lifted.terms.forEach((term, k) => {
      if (term.shape === "switched" || term.shape === "product" || !this.canBeOn(k, box)) return;
      const [x, y = 0] = term.arguments.map((column, axis) =>
        clamp(values[column], this.on[2 * axis], this.on[2 * axis + 1]),
      );
      const spread = Math.min(
        box.upper[term.value] - box.lower[term.value],
        1 + Math.abs(this.evaluators[k].value(x, y)),
      );
      for (const side of term.sides) {
        const envelope = this.envelopes.of(term.function, side, this.on);
        const truth = side * this.evaluators[k].value(x, y);
        let plane = null;
        for (let depth = 1e-3; depth < 1e4 && !plane; depth *= 30)
          plane = envelope.planeAt(x, y, truth - depth * spread);
        if (plane) cuts.push(planeCut(k, term, side, plane));
      }
    });
    return cuts.filter((cut) => cut !== null);
  }

  /** `negligible[k]` is an error in term k that is too small to be worth a cut. */
  separate(box: Box, point: Float64Array, negligible?: Float64Array): Separation {
    const { terms } = this.lifted;
    const cuts: Cut[] = [];
    const [errors, removed] = [new Float64Array(terms.length), new Float64Array(terms.length)];
    terms.forEach((term, k) => {
      if (!this.canBeOn(k, box)) return;
      const share = term.switch === null ? 1 : point[term.switch];
      const [x, y] = this.argumentsWhileOn(k, point);
      const value = point[term.value];
      const truth =
        term.shape === "switched"
          ? share * (point[term.arguments[0]] - term.shift)
          : share * this.evaluators[k].value(x, y);
      const range = box.upper[term.value] - box.lower[term.value];
      const size = Math.max(Math.abs(value), 1e-3);
      const tolerance = RANGE_TOLERANCE * Math.min(range, 100 * size) + SIZE_TOLERANCE * size;
      for (const side of term.sides) {
        const error = Number.isFinite(truth) ? side * (truth - value) : share > 0 ? Infinity : -side * value;
        if (!(error > tolerance)) continue;
        errors[k] = error;
        if (term.shape === "switched" || term.shape === "product") continue;
        const least = Math.max(tolerance, negligible?.[k] ?? 0, error < Infinity ? LEAST_SHARE * error : 0);
        if (error <= least) continue;
        const floor =
          share > LEAST_SWITCH
            ? (side * value + least) / share
            : side * this.evaluators[k].value(x, y) - Math.min(range, 1e3 * size);
        const plane = this.envelopes.of(term.function, side, this.on).planeAt(x, y, floor);
        const cut = plane && planeCut(k, term, side, plane);
        if (!cut || excess(cut, point) <= least / 2) continue;
        cuts.push(cut);
        removed[k] = Math.min(error, share * heightOn(plane, x, y) - side * value);
      }
    });
    for (const form of this.forms) {
      const cut = tangentCut(form, point);
      const size = form.reduce((sum, { value, weight }) => sum + Math.abs(weight * point[value]), 1e-3);
      if (!cut || excess(cut, point) <= RANGE_TOLERANCE * size) continue;
      cuts.push(cut);
      for (const { term } of form) removed[term] = errors[term];
    }
    return { cuts, errors, removed };
  }

  /** Leaves the ranges in `this.on`. */
  private canBeOn(k: number, box: Box): boolean {
    const { switch: on } = this.lifted.terms[k];
    return (on === null || box.upper[on] > 0) && this.propagator.rangesOf(k, "on", box, this.on);
  }

  /** Where the relaxed point has the term running. `this.on` must hold its ranges. */
  private argumentsWhileOn(k: number, point: Float64Array): number[] {
    const { switch: on, onParts, arguments: operands } = this.lifted.terms[k];
    const share = on === null ? 1 : point[on];
    const [x = 0, y = 0] = onParts.map(({ column, perSwitch, constant }, axis) => {
      const value = share > LEAST_SWITCH ? (point[column] + constant) / share + perSwitch : point[operands[axis]];
      return clamp(value, this.on[2 * axis], this.on[2 * axis + 1]);
    });
    return [x, y];
  }
}
