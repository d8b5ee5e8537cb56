import type { LinearModel } from "@facetwise/milp";
import { type Box, copyBox } from "../../bounds/box.js";
import { Propagator } from "../../bounds/propagator.js";
import type { Run } from "../../run.js";
import { CutPool } from "../cuts/cut-pool.js";
import { type Separation, Separator } from "../cuts/separator.js";
import type { Incumbent } from "../incumbent.js";
import { type LiftedProblem, objectiveRow } from "../lifted-problem.js";
import { type LpOptimum, ScaledLp } from "../lp/scaled-lp.js";

/** A part of the problem: a box, the cuts that hold in it, and a bound on every solution in it below the cutoff. */
export interface Region {
  readonly box: Box;
  readonly pool: CutPool;
  bound: number;
  /** The box for which the pool's closed forms were written. */
  written: Box | null;
}

/** The optimum of a region's LP, and what it gets wrong. */
export interface Relaxed extends Separation {
  readonly point: Float64Array;
  readonly reducedCosts: Float64Array;
  /** The bound that this LP gave. */
  readonly bound: number;
  /** For each term, what a unit of error in it is worth in the objective. */
  readonly weights: Float64Array;
  readonly fractional: readonly number[];
}

/** `empty` means that the region holds no solution below the cutoff. */
export type Outcome = Relaxed | "empty" | "unbounded" | "unknown";

export interface Effort {
  readonly rounds: number;
  /** A round of cuts must close this share of the gap, or the next is not tried. */
  readonly gain: number;
}

const INTEGRALITY = 1e-6;

/** Bounds regions by LPs over the terms' envelopes. */
export class Relaxation {
  readonly propagator: Propagator;
  readonly separator: Separator;
  readonly lp: ScaledLp;
  readonly integers: readonly number[];
  solves = 0;
  /** As the propagator sees it, with the cutoff on its last row. */
  private readonly limited: LinearModel;

  constructor(
    readonly run: Run,
    readonly lifted: LiftedProblem,
    readonly incumbent: Incumbent,
    outer: Box,
  ) {
    const { model, terms } = lifted;
    const boxed = { ...model, columns: { ...model.columns, ...copyBox(outer) } };
    this.limited = { ...boxed, rows: { ...model.rows, upper: model.rows.upper.slice() } };
    this.propagator = new Propagator(this.limited, terms);
    this.separator = new Separator(lifted, this.propagator);
    const ranged = new Uint8Array(outer.lower.length);
    for (const term of terms) for (const column of [term.value, ...term.arguments]) ranged[column] = 1;
    this.lp = new ScaledLp(run, boxed, ranged);
    this.integers = Array.from(ranged.keys()).filter((j) => model.columns.integer[j]);
  }

  newRegion(box: Box): Region {
    return { box: copyBox(box), pool: new CutPool(), bound: -Infinity, written: null };
  }

  /** Takes up the incumbent's cutoff, and gives it as the upper side of the objective's row. */
  applyCutoff(): number {
    const { rows, objectiveConstant } = this.limited;
    return (rows.upper[objectiveRow(this.limited)] = this.incumbent.useCutoff() - objectiveConstant);
  }

  /** Narrows the region's box by propagation. False if nothing is left of it. */
  propagate(region: Region, changed?: number[], steps = 5): boolean {
    this.applyCutoff();
    return this.propagator.propagate(region.box, { changed, steps });
  }

  /** Brings the LP up to date with the region. */
  load(region: Region): void {
    const { box, written } = region;
    const moved = (j: number | null): boolean =>
      j !== null && (!written || written.lower[j] !== box.lower[j] || written.upper[j] !== box.upper[j]);
    const { terms } = this.lifted;
    const outdated = (k: number): boolean =>
      terms[k].arguments.some(moved) ||
      moved(terms[k].switch) ||
      (terms[k].shape === "quotient" && moved(terms[k].value));
    region.pool.add(this.separator.closedForms(box, outdated));
    region.written = copyBox(box);
    this.lp.setBox(box);
    this.lp.setAddedRows(region.pool.cuts);
  }

  /** Solves the region's LP, and adds cuts for as long as they pay. */
  async bound(region: Region, effort: Effort): Promise<Outcome> {
    const { lp, incumbent, run } = this;
    this.load(region);
    for (let round = 1, slow = 0, last = -Infinity, first = NaN; ; round++) {
      this.solves++;
      const optimum = await lp.solve();
      if (optimum.status !== "optimal") return optimum.status === "infeasible" ? "empty" : optimum.status;
      region.bound = Math.max(region.bound, optimum.bound);
      if (region.bound >= incumbent.cutoff) return "empty";
      const relaxed = this.examine(region, optimum);
      const { cuts, errors, removed, weights, fractional } = relaxed;
      region.pool.add(cuts);
      // A long series of rounds must not end at the time limit with no solution to show.
      if (fractional.length === 0 && round > 4) incumbent.offer(incumbent.check(relaxed.point));
      if (cuts.length === 0 || run.stopped) return relaxed;

      first = round === 1 ? optimum.bound : first;
      const room = incumbent.point
        ? incumbent.cutoff - optimum.bound
        : Math.max(optimum.bound - first, incumbent.allowance(first));
      slow = optimum.bound - last < effort.gain * room ? slow + 1 : 0;
      last = optimum.bound;
      let [curable, stubborn] = [0, 0];
      errors.forEach((error, k) => {
        curable += (weights[k] + 1e-9) * removed[k];
        stubborn += (weights[k] + 1e-9) * (error - removed[k]);
      });
      // Where cuts can do it all, as on a convex model, splitting the box would only multiply the work.
      const onlyCuts = fractional.length === 0 && curable > 5 * stubborn;
      const futile = incumbent.point !== null && curable < effort.gain * room;
      if (onlyCuts ? round >= 10 * effort.rounds || slow >= 8 : round >= effort.rounds || slow >= 2 || futile)
        return relaxed;
      lp.setAddedRows(region.pool.cuts);
    }
  }

  /** A column that presses on a bound can move from it only as far as the gap pays for. Gives those that narrowed. */
  narrowByCosts({ box: { lower, upper } }: Region, { bound, reducedCosts }: Relaxed): number[] {
    const room = this.incumbent.useCutoff() - bound;
    const narrowed: number[] = [];
    if (!(room < Infinity && room >= 0)) return narrowed;
    const { integer } = this.lifted.model.columns;
    reducedCosts.forEach((slope, j) => {
      const reach = integer[j]
        ? Math.floor(room / Math.abs(slope) + INTEGRALITY)
        : (room / Math.abs(slope)) * (1 + 1e-9);
      if (slope === 0 || !(reach < 0.9 * (upper[j] - lower[j])) || !Number.isFinite(slope > 0 ? lower[j] : upper[j]))
        return;
      if (slope > 0) upper[j] = lower[j] + reach;
      else lower[j] = upper[j] - reach;
      narrowed.push(j);
    });
    return narrowed;
  }

  private examine({ box, pool }: Region, { point, bound, reducedCosts, dualOf }: LpOptimum): Relaxed {
    const { terms } = this.lifted;
    const pressure = reducedCosts.map(Math.abs);
    pool.age((cut) => {
      const dual = dualOf(cut);
      if (dual !== 0) cut.columns.forEach((j, k) => (pressure[j] += Math.abs(dual * cut.coefficients[k])));
      return dual !== 0;
    });
    const weights = new Float64Array(terms.map((term) => pressure[term.value]));
    const share = (0.05 * this.incumbent.allowance(bound)) / terms.length;
    const negligible = weights.map((weight) => (weight > 0 && this.incumbent.point ? share / weight : 0));
    const fractional = this.integers.filter((j) => Math.abs(point[j] - Math.round(point[j])) > INTEGRALITY);
    return { point, bound, reducedCosts, weights, fractional, ...this.separator.separate(box, point, negligible) };
  }
}
