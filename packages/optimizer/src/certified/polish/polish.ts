import { type Box, clamp, copyBox } from "../../bounds/box.js";
import type { Propagator } from "../../bounds/propagator.js";
import { FEASIBILITY_TOLERANCE, type TruePoint } from "../../check/true-point.js";
import type { Run } from "../../run.js";
import { extendPoint } from "../../terms/extend.js";
import { CLEAN, type Incumbent } from "../incumbent.js";
import type { LiftedProblem } from "../lifted-problem.js";
import { LinearizedLp } from "./linearized-lp.js";

export interface PolishOptions {
  /** The first radius of the trust region, as a share of each column's range. */
  readonly radius?: number;
  /** It ends when a step moves the objective by less than this share of the gap. */
  readonly settle?: number;
  readonly steps?: number;
}

export interface Polished {
  /** The last feasible point, or null. */
  readonly point: TruePoint | null;
  /** The number of LPs that it took. */
  readonly solves: number;
}

/** Looks for true solutions near a point, by successive LPs in a trust region (Griffith and Stewart, 1961). */
export class Polisher {
  constructor(
    private readonly run: Run,
    private readonly lifted: LiftedProblem,
    private readonly propagator: Propagator,
    private readonly incumbent: Incumbent,
  ) {}

  /** Every feasible point on the way is offered to the incumbent. */
  async polish(
    from: ArrayLike<number>,
    { radius = 0.1, settle = 0.01, steps = 40 }: PolishOptions = {},
  ): Promise<Polished> {
    const { run, lifted, incumbent } = this;
    const box = this.fixIntegers(from);
    if (!box) return { point: null, solves: 1 };
    const inBox = (value: number, j: number): number =>
      clamp(Number.isFinite(value) ? value : 1, box.lower[j], box.upper[j]);
    let point: Float64Array = extendPoint(lifted, Array.from(from, inBox)).map(inBox);
    const reach = point.map((value, j) => Math.min(box.upper[j] - box.lower[j], 4 * Math.max(Math.abs(value), 1)) || 1);
    const lp = new LinearizedLp(run, lifted, box, point, reach);
    const radii = reach.map((size) => radius * size);
    const lastMoves = new Float64Array(radii.length);
    let [found, nearly]: (TruePoint | null)[] = [null, null];
    let [solves, stalls, lastValue, lastMissed, drift] = [0, 0, Infinity, Infinity, Infinity];
    let closing = false;
    try {
      while (solves++ < steps + 12 && !run.stopped) {
        const step = await lp.step(point, radii);
        // Only a start that breaks the linear rows can lie too far from them.
        if (step === "infeasible" && lastValue === Infinity && solves < 5) {
          for (const j of lp.moving) radii[j] *= solves < 4 ? 5 : 1e6;
          continue;
        }
        if (typeof step === "string") break;
        const checked = incumbent.check(step.point);
        const value = lifted.model.columns.cost.reduce(
          (sum, cost, j) => sum + cost * step.point[j],
          lifted.model.objectiveConstant,
        );
        incumbent.offer(checked);
        if (checked.violation <= CLEAN) found = checked;
        else if (checked.violation <= Math.min(nearly?.violation ?? FEASIBILITY_TOLERANCE)) nearly = checked;

        const change = Math.abs(value - lastValue);
        drift = Math.max(change, Number.isFinite(drift) ? drift / 2 : 0);
        stalls = step.missed > 1e-9 && step.missed > 0.9 * lastMissed ? stalls + 1 : 0;
        const hopeless =
          solves > 4 && step.missed <= 1e-9 && value - 10 * drift > incumbent.value + incumbent.allowance();
        closing ||= solves >= steps || drift <= settle * incumbent.allowance(value);
        const still = lp.moving.every((j) => Math.abs(step.point[j] - point[j]) <= 1e-12 * reach[j]);
        if (stalls >= 4 || hopeless || still || (closing && checked.violation <= CLEAN)) break;

        // A column that turns back has passed its best value, and one that keeps going needs more room.
        for (const j of lp.moving) {
          const move = step.point[j] - point[j];
          if (closing || checked.violation === Infinity)
            radii[j] = Math.min(radii[j] * (step.missed > 1e-9 ? 2 : 0.2), reach[j]);
          else if (move * lastMoves[j] < 0) radii[j] /= 2;
          else if (lastMoves[j] !== 0 && Math.abs(move) > 0.99 * radii[j]) radii[j] *= step.missed > 1e-9 ? 2 : 1.4;
          lastMoves[j] = move;
        }
        if (checked.violation < Infinity || !found) point = step.point;
        [lastValue, lastMissed] = [value, step.missed];
      }
    } finally {
      lp.dispose();
    }
    if (nearly && lifted.sign * nearly.objective < incumbent.cutoff) incumbent.offer(nearly, FEASIBILITY_TOLERANCE);
    return { point: found ?? nearly, solves };
  }

  /** Rounds the integers, the most nearly whole first, each within what the others leave it. */
  private fixIntegers(from: ArrayLike<number>): Box | null {
    const { columns } = this.lifted.model;
    const box = copyBox(columns);
    const distance = (j: number): number => Math.abs(from[j] - Math.round(from[j]));
    const integers = Array.from(this.lifted.problem.variables.integer.keys()).filter((j) => columns.integer[j]);
    const fix = (chosen: number[]): boolean => {
      for (const j of chosen) box.lower[j] = box.upper[j] = clamp(Math.round(from[j]), box.lower[j], box.upper[j]);
      return this.propagator.propagate(box, { changed: chosen, steps: 4 });
    };
    const unsettled = integers.filter((j) => distance(j) > 1e-5).sort((a, b) => distance(a) - distance(b));
    return fix(integers.filter((j) => distance(j) <= 1e-5)) && unsettled.every((j) => fix([j])) ? box : null;
  }
}
