import { checkSolution } from "../check-solution.js";
import type { LinearModel } from "../linear-model.js";
import { SolverError } from "../solver-error.js";
import type { LinearProgress, LinearSolution, LinearSolveOptions } from "../solver.js";
import { Deadline } from "./deadline.js";
import type { Engine, EngineAnswer, EngineOptions } from "./engine.js";
import { isImprovingRay, rayModel } from "./rays.js";
import type { StandardForm } from "./standard-form.js";

/** A point that breaches the model by more than this is never returned. One within a tenth of it needs no repair. */
const TOLERANCE = 1e-5;
/** An LP that repairs a point or tests a claim is worth this many seconds even after a stop. */
const GRACE_SECONDS = 1;

export const withoutPoint = (status: "infeasible" | "unbounded" | "unknown"): LinearSolution => ({
  status,
  values: null,
  objective: null,
  bound: null,
});

interface Point {
  readonly values: Float64Array;
  /** In the standard form. */
  readonly objective: number;
}

/** One solve of one model: asks the engine, checks what it says, and asks again with care when that does not hold. */
export class CheckedSolve {
  private readonly deadline: Deadline;
  private readonly gap: number;
  private readonly discrete: boolean;
  private readonly start: Float64Array | undefined;
  private best: Point | null = null;
  /** What the caller's `onProgress` threw. It must not unwind through a solver. */
  private thrown: { error: unknown } | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly original: LinearModel,
    private readonly form: StandardForm,
    private readonly options: LinearSolveOptions,
  ) {
    const { lower, upper, integer } = form.model.columns;
    this.deadline = new Deadline(options);
    this.gap = options.gap ?? 1e-4;
    this.discrete = integer.includes(1) || form.model.sets.length > 0;
    if (engine.capabilities.start && this.discrete && options.start?.every(Number.isFinite))
      this.start = this.rounded(options.start).map((value, j) => Math.min(upper[j], Math.max(lower[j], value)));
  }

  async run(): Promise<LinearSolution> {
    const { model } = this.form;
    if (model.columns.lower.length === 0) {
      this.offer(new Float64Array(0), TOLERANCE);
      return this.solution("optimal", model.objectiveConstant, new Float64Array(model.rows.lower.length));
    }
    if (this.start) this.offer(this.start, TOLERANCE / 10);

    let bound = -Infinity;
    for (const careful of [false, true]) {
      if (this.deadline.passed) break;
      const answer = await this.ask(model, {
        careful,
        start: this.start,
        heuristics: this.options.heuristics,
        onProgress: this.options.onProgress && ((progress) => this.report(progress)),
      });
      if (answer.outcome === "no-optimum") return this.unboundedOrInfeasible(careful);
      // On unbounded models, cbc has been seen to say "infeasible" and HiGHS's presolve "optimal".
      const suspect = answer.outcome === "infeasible" || (answer.outcome === "optimal" && this.discrete);
      if (suspect && (await this.hasRay())) return this.unboundedOrInfeasible(careful);
      if (answer.outcome === "infeasible" && !this.best) return this.infeasible();
      if (answer.values) await this.accept(answer.values, careful);

      bound = this.boundOf(answer);
      const scale = Math.max(Math.abs(this.form.objectiveScale), Math.abs(this.best?.objective ?? 0));
      const open = ((this.best?.objective ?? Infinity) - bound) / scale;
      // A bound above a checked point is false, so the search that gave it proves nothing.
      if (open < -TOLERANCE) bound = -Infinity;
      else if (open <= this.gap + (answer.outcome === "optimal" ? TOLERANCE : 0))
        return this.solution("optimal", bound, answer.duals);
      if (answer.outcome === "stopped") break;
      if (careful && !this.best)
        throw new SolverError(
          `${this.engine.name} ran into numerical trouble and found no point that meets the model. ` +
            "Bring very large and very small numbers closer together, or try another solver.",
        );
    }
    return this.solution("feasible", bound);
  }

  private async ask(model: LinearModel, overrides: Partial<EngineOptions>): Promise<EngineAnswer> {
    const aborted = (): boolean => this.thrown !== undefined || this.options.signal?.aborted === true;
    const answer = await this.engine.minimize(model, {
      relativeGap: this.gap,
      absoluteGap: this.gap * Math.abs(this.form.objectiveScale),
      timeLimit: this.deadline.secondsLeft,
      signal: {
        get aborted() {
          return aborted();
        },
      },
      careful: false,
      ...overrides,
    });
    if (this.thrown) throw this.thrown.error;
    return answer;
  }

  private boundOf({ outcome, values, bound }: EngineAnswer): number {
    if (outcome !== "optimal" || !values) return outcome === "stopped" ? (bound ?? -Infinity) : -Infinity;
    const objective = this.objectiveAt(values);
    if (!this.discrete) return objective;
    return bound ?? objective - this.gap * Math.max(Math.abs(this.form.objectiveScale), Math.abs(objective));
  }

  /**
   * Solvers take 0.000001 for a whole number, which beside a large coefficient switches on what should be off. So the
   * integers are rounded, and if that breaks a row they are fixed and the other columns solved for again.
   */
  private async accept(found: Float64Array, careful: boolean): Promise<void> {
    const values = this.rounded(found);
    if (this.offer(values, TOLERANCE / 10)) return;
    const { model } = this.form;
    const { lower, upper, integer } = model.columns;
    if (integer.includes(1) && values.every((value, j) => !integer[j] || (value >= lower[j] && value <= upper[j]))) {
      const fix = (bound: number, j: number): number => (integer[j] ? values[j] : bound);
      const columns = { ...model.columns, lower: lower.map(fix), upper: upper.map(fix), integer: integer.map(() => 0) };

      const repaired = await this.ask({ ...model, columns }, { careful, ...this.grace });
      if (repaired.values && this.offer(this.rounded(repaired.values), TOLERANCE)) return;
    }
    this.offer(values, TOLERANCE);
  }

  /** Keeps the point if it is the best so far. Tells whether it meets the model. */
  private offer(values: Float64Array, tolerance: number): boolean {
    if (!checkSolution(this.original, values, tolerance).feasible) return false;
    const objective = this.objectiveAt(values);
    if (!this.best || objective <= this.best.objective) this.best = { values, objective };
    return true;
  }

  private report({ objective, bound, values: found }: LinearProgress): void {
    if (this.thrown) return;
    const before = this.best;
    if (found) this.offer(this.rounded(found), TOLERANCE / 10);
    const better = this.best && this.best.objective < (before?.objective ?? Infinity) ? this.best : null;
    const unscaled = (value: number | null): number | null =>
      value !== null && Number.isFinite(value) ? value / this.form.objectiveScale + 0 : null;
    try {
      this.options.onProgress?.({
        objective: unscaled(better?.objective ?? objective),
        bound: unscaled(bound),
        ...(better && { values: better.values.slice() }),
      });
    } catch (error) {
      this.thrown = { error };
    }
  }

  private async hasRay(): Promise<boolean> {
    const rays = rayModel(this.form.model);
    const found = rays && (await this.ask(rays, this.grace)).values;
    return !!found && isImprovingRay(rays, found);
  }

  private get grace(): Partial<EngineOptions> {
    return this.deadline.passed ? { timeLimit: GRACE_SECONDS, signal: { aborted: false } } : {};
  }

  /** A MILP with rational data whose relaxation has a ray is unbounded as soon as it has any point at all. */
  private async unboundedOrInfeasible(careful: boolean): Promise<LinearSolution> {
    const { model, relaxed, inexact } = this.form;
    if (!this.best) {
      const columns = { ...model.columns, cost: model.columns.cost.map(() => 0) };
      const answer = await this.ask({ ...model, columns }, { careful });
      if (answer.outcome === "infeasible") return this.infeasible();
      if (answer.values) this.offer(this.rounded(answer.values), TOLERANCE);
    }
    if (!this.best) return withoutPoint("unknown");
    // The ray may end at a bound that was taken for infinite, or leave a set.
    const { lower, upper } = model.columns;
    const openSet = model.sets.some((set) => set.columns.some((j) => upper[j] - lower[j] === Infinity));
    return relaxed || inexact || openSet ? this.solution("feasible", -Infinity) : withoutPoint("unbounded");
  }

  private infeasible(): LinearSolution {
    return withoutPoint(this.form.inexact ? "unknown" : "infeasible");
  }

  private solution(status: "optimal" | "feasible", lowerBound: number, scaledDuals?: Float64Array): LinearSolution {
    const { objectiveScale, rowScale } = this.form;
    const least = Math.min(lowerBound, this.best?.objective ?? Infinity);
    const bound = Number.isFinite(least) ? least / objectiveScale + 0 : null;
    if (!this.best) return { ...withoutPoint("unknown"), bound };
    const solution = { status, values: this.best.values, objective: this.best.objective / objectiveScale + 0, bound };
    if (!scaledDuals || this.discrete) return solution;

    const { rows, columns } = this.original;
    const duals = scaledDuals.map((dual, i) => (dual * (rowScale?.[i] ?? 1)) / objectiveScale + 0);
    const reducedCosts = columns.cost.slice();
    const sizes = columns.cost.map(Math.abs);
    for (let i = 0; i < duals.length; i++)
      for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
        reducedCosts[rows.column[k]] -= rows.coefficient[k] * duals[i];
        sizes[rows.column[k]] += Math.abs(rows.coefficient[k] * duals[i]);
      }
    // A basic column's reduced cost is 0, but the sum leaves round-off.
    return { ...solution, duals, reducedCosts: reducedCosts.map((d, j) => (Math.abs(d) <= 1e-13 * sizes[j] ? 0 : d)) };
  }

  private rounded(values: Float64Array): Float64Array {
    const { integer } = this.form.model.columns;
    return values.map((value, j) => (integer[j] ? Math.round(value) : value) + 0);
  }

  private objectiveAt(values: Float64Array): number {
    const { columns, objectiveConstant } = this.form.model;
    return values.reduce((sum, value, j) => sum + columns.cost[j] * value, 0) + objectiveConstant;
  }
}
