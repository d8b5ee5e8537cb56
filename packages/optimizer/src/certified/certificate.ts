import { BoxedFunctions, tidy } from "../bounds/derive.js";
import type { Propagator } from "../bounds/propagator.js";
import { functionUses } from "../function-uses.js";
import type { Result } from "../result.js";
import type { Run } from "../run.js";
import { extendPoint } from "../terms/extend.js";
import { Incumbent } from "./incumbent.js";
import type { LiftedProblem } from "./lifted-problem.js";

/** A bound may pass a feasible point by this much, relative to its size, before that counts as a fault. */
const OVERSHOOT = 2e-6;
/** Seconds between two results given to `onIncumbent`. */
const SNAPSHOT_INTERVAL = 0.2;

/** Keeps the best true point and the best proven bound, and alone decides what may be claimed from them. */
export class Certificate {
  readonly incumbent: Incumbent;
  /** Of the minimization. */
  private bound = -Infinity;
  private phase = "deriving bounds";
  private unsent = false;
  private sentAt = -Infinity;

  constructor(
    private readonly run: Run,
    private readonly lifted: LiftedProblem,
    private readonly propagator: Propagator,
  ) {
    this.incumbent = new Incumbent(run, lifted, () => {
      this.unsent = true;
      this.note(this.phase);
    });
  }

  get isClosed(): boolean {
    const { point, value } = this.incumbent;
    return point !== null && value - this.bound <= this.incumbent.allowance();
  }

  get isInfeasible(): boolean {
    return this.bound === Infinity && !this.incumbent.point;
  }

  get isSettled(): boolean {
    return this.isClosed || this.isInfeasible || this.run.stopped;
  }

  /** The worst objective that a point may have, if it is to take the incumbent's place. */
  get highestAllowed(): number {
    const { value } = this.incumbent;
    return this.isClosed ? this.bound + 0.99 * this.incumbent.allowance() : value + 0.1 * this.incumbent.allowance();
  }

  /** `bound` is proven for all solutions that are below the cutoffs used so far. */
  note(phase: string, bound = -Infinity): void {
    const { run, incumbent, lifted } = this;
    if (lifted.provable) this.bound = Math.max(this.bound, Math.min(bound, incumbent.lowestCutoff));
    const changed = phase !== this.phase;
    this.phase = phase;
    run.report(phase, lifted.sign * incumbent.value, lifted.sign * this.bound);
    if (!this.unsent || !run.options.onIncumbent || (!changed && run.seconds - this.sentAt < SNAPSHOT_INTERVAL)) return;
    run.options.onIncumbent(this.claim());
    [this.unsent, this.sentAt] = [false, run.seconds];
  }

  result(): Result {
    const { run, incumbent, lifted } = this;
    run.report("finished", lifted.sign * incumbent.value, lifted.sign * this.bound, true);
    const result = this.claim();
    return result.status === "optimal" ? result : { ...result, warnings: [...result.warnings, ...this.reasons()] };
  }

  private claim(): Result {
    const { run, lifted, incumbent } = this;
    const { point, value } = incumbent;
    const functions = this.uses();
    if (!point) return run.result({ status: "unknown", bound: lifted.sign * this.bound, functions });
    if (this.bound - value > OVERSHOOT * Math.max(1, Math.abs(value))) {
      const warning =
        `The bound ${lifted.sign * this.bound} passes a feasible point's objective, ${point.objective}, so nothing is proven. ` +
        "Either the model is feasible only within the tolerance of 1e-6, or this is a numerical fault.";
      return run.result({ status: "feasible", point, functions, warnings: [warning] });
    }
    return run.result({
      status: this.isClosed ? "optimal" : "feasible",
      point,
      bound: lifted.sign * this.bound,
      functions,
    });
  }

  private reasons(): string[] {
    const { run, lifted, incumbent } = this;
    const reasons: string[] = [];
    if (!lifted.provable)
      reasons.push(
        "A plain JavaScript function can only be sampled, so no bound is proven. Give it as a formula or a table.",
      );
    if (run.stopped)
      reasons.push(`${run.stopReason} before ${incumbent.point ? "the gap was closed" : "a solution was found"}.`);
    if (reasons.length > 0 || run.warnings.size > 0 || this.isClosed) return reasons;
    return this.bound === -Infinity
      ? [
          "No finite bound could be proven. The objective may be unbounded near a pole, or where a logarithm's argument reaches 0. Bound the variables away from such points.",
        ]
      : [
          "The gap could not be closed within the precision of the arithmetic. Scale the model, narrow its bounds, or ask for a larger gap.",
        ];
  }

  private uses(): Result["functions"] {
    const { lifted, propagator, incumbent } = this;
    const columns = incumbent.point && extendPoint(lifted, incumbent.point.values);
    const [shared, ranges] = [new BoxedFunctions(), new Float64Array(4)];
    const box = lifted.model.columns;
    const terms = lifted.terms.flatMap((term, k) => {
      if (term.shape === "switched" || !propagator.rangesOf(k, "on", box, ranges)) return [];
      const derive = (): (readonly [number, number])[] =>
        term.arguments.map((j, axis) => {
          const [lower, upper] = tidy(ranges[2 * axis], ranges[2 * axis + 1], lifted.problem.variables, j);
          const centre = columns?.[j] ?? Math.max(lower, Math.min(upper, 0));
          const reach = Math.max(1, Math.abs(centre));
          return [Number.isFinite(lower) ? lower : centre - reach, Number.isFinite(upper) ? upper : centre + reach];
        });
      return [{ ...term, boxed: shared.get(term.function, derive) }];
    });
    return functionUses(lifted, terms, columns);
  }
}
