import type { LinearSolution } from "@facetwise/milp";
import { type Run, gapOf } from "../run.js";

/** A bound may pass a solution by this much, relative to its size, through the solvers' tolerances. */
const TOLERANCE = 1e-5;

/** The phase in which the MILP itself is searched. */
export const SOLVING = "solving the MILP";

export type Advance = Partial<Pick<LinearSolution, "objective" | "bound">> & { readonly values?: Float64Array | null };

/** The best solution and the best bound of one MILP, over all the solves of its parts and relaxations. */
export class Standing {
  best: { readonly values: Float64Array; readonly objective: number } | null = null;
  private bounds: number[] = [];
  private readonly sign: number;

  constructor(
    private readonly run: Run,
    private readonly onImproved: () => void,
  ) {
    this.sign = run.problem.objective.sense === "maximize" ? -1 : 1;
  }

  get bound(): number | null {
    return this.bounds.at(-1) ?? null;
  }

  get gap(): number | null {
    return gapOf(this.best?.objective ?? null, this.bound);
  }

  get closed(): boolean {
    return (this.gap ?? Infinity) <= this.run.gap;
  }

  get solution(): LinearSolution {
    const { best, bound } = this;
    return best
      ? { status: this.closed ? "optimal" : "feasible", ...best, bound }
      : { status: "unknown", values: null, objective: null, bound };
  }

  /** Whether the best solution shows that this bound is false. */
  contradicts(bound: number): boolean {
    const { best, sign } = this;
    return best !== null && sign * (bound - best.objective) > TOLERANCE * Math.max(1, Math.abs(best.objective));
  }

  /** Takes in what a solve has found, and reports it. Some solvers tell an objective before they give its point. */
  advance(phase: string, { values, objective = null, bound = null }: Advance, last = false): void {
    const { sign } = this;
    const better = objective !== null && sign * objective < sign * (this.best?.objective ?? sign * Infinity);
    if (better && values) {
      this.best = { values, objective };
      this.bounds = this.bounds.filter((earlier) => !this.contradicts(earlier));
    }
    if (bound !== null && sign * bound > sign * (this.bound ?? -sign * Infinity) && !this.contradicts(bound))
      this.bounds.push(bound);
    this.run.report(phase, better ? objective : this.best?.objective, this.bound, last);
    if (better && values) this.onImproved();
  }
}
