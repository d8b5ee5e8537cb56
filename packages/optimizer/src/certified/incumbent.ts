import { FEASIBILITY_TOLERANCE, type TruePoint, checkPoint, rowFloors } from "../check/true-point.js";
import type { Run } from "../run.js";
import type { LiftedProblem } from "./lifted-problem.js";

/** A point this feasible gains nothing worth noticing from the tolerance. */
export const CLEAN = 1e-9;
/** No gap can be proven more closely than this. */
const LEAST_GAP = 1e-9;

/** The best point known that passes the check on the true functions. Its objective is that of the minimization. */
export class Incumbent {
  point: TruePoint | null = null;
  value = Infinity;
  /** The lowest cutoff that has been used to set anything aside. No bound proven with its help can pass it. */
  lowestCutoff = Infinity;
  private readonly floors: Float64Array;

  constructor(
    private readonly run: Run,
    private readonly lifted: LiftedProblem,
    private readonly onBetter: () => void,
  ) {
    this.floors = rowFloors(lifted.problem, lifted.model);
  }

  /** The absolute gap that is allowed at this value. */
  allowance(value = this.value): number {
    return Math.max(this.run.gap, LEAST_GAP) * Math.max(1, Number.isFinite(value) ? Math.abs(value) : 0);
  }

  /** Whatever cannot get below this may be set aside. It leaves a little of the gap for a later, cleaner point. */
  get cutoff(): number {
    return this.value - 0.9 * this.allowance();
  }

  useCutoff(): number {
    return (this.lowestCutoff = Math.min(this.lowestCutoff, this.cutoff));
  }

  check(columns: ArrayLike<number>): TruePoint {
    return checkPoint(this.lifted.problem, columns, this.floors);
  }

  /** Takes the point if it is feasible to the tolerance and better. */
  offer(point: TruePoint, tolerance = CLEAN): boolean {
    const value = this.lifted.sign * point.objective;
    if (!(point.violation <= Math.min(tolerance, FEASIBILITY_TOLERANCE) && value < this.value)) return false;
    this.replace(point);
    return true;
  }

  replace(point: TruePoint): void {
    [this.point, this.value] = [point, this.lifted.sign * point.objective];
    this.onBetter();
  }
}
