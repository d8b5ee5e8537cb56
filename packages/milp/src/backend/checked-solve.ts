import { checkSolution } from "../check-solution.js";
import type { LinearModel } from "../linear-model.js";
import { SolverError } from "../solver-error.js";
import type { LinearProgress, LinearSolution, LinearSolveOptions } from "../solver.js";
import { balance } from "./balance.js";
import { type Claim, claimOf, judge } from "./claim.js";
import { Deadline } from "./deadline.js";
import type { Engine, EngineAnswer, EngineOptions } from "./engine.js";
import { hasOpenSet, isImprovingRay, rayModel } from "./rays.js";
import { type Point, solutionOf, withoutPoint } from "./solution.js";
import { type StandardForm, objectiveAt } from "./standard-form.js";
import { isStrained } from "./strain.js";

/** A point that breaches the model by more than this is never returned. One within a tenth of it needs no repair. */
const TOLERANCE = 1e-5;
/** An LP that repairs a point or tests a claim is worth this many seconds even after a stop. */
const GRACE_SECONDS = 1;
/** A second opinion gets as long as the first took, and at least this. */
const LEAST_PATIENCE_SECONDS = 1;

/** A way to put a model to the engine. */
interface Attempt {
  readonly careful: boolean;
  readonly balanced: boolean;
}

const PLAIN: Attempt = { careful: false, balanced: false };
const CAREFUL: Attempt = { careful: true, balanced: false };
/** The second is the most unlike the first, and so the least likely to share its mistake. */
const EVERY_WAY = [PLAIN, { careful: true, balanced: true }, { careful: false, balanced: true }, CAREFUL];

/** One solve of one model: asks the engine, checks what it says, and asks in other ways when that does not hold. */
export class CheckedSolve {
  private readonly deadline: Deadline;
  private readonly gap: number;
  private readonly start: Float64Array | undefined;
  private readonly claims: Claim[] = [];
  private best: Point | null = null;
  private strain: boolean | undefined;
  /** What the caller's `onProgress` threw. It must not unwind through a solver. */
  private thrown: { error: unknown } | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly form: StandardForm,
    private readonly options: LinearSolveOptions,
  ) {
    const { lower, upper } = form.model.columns;
    this.deadline = new Deadline(options);
    this.gap = options.gap ?? 1e-4;
    if (engine.capabilities.start && form.discrete && options.start?.every(Number.isFinite))
      this.start = this.rounded(options.start).map((value, j) => Math.min(upper[j], Math.max(lower[j], value)));
  }

  async run(): Promise<LinearSolution> {
    const { form } = this;
    const { model } = form;
    if (model.columns.lower.length === 0) {
      this.offer(new Float64Array(0), TOLERANCE);
      const duals = new Float64Array(model.rows.lower.length);
      return solutionOf(form, "optimal", this.best, { bound: model.objectiveConstant, duals });
    }
    if (this.start) this.offer(this.start, TOLERANCE / 10);

    const began = performance.now();
    for (const attempt of form.discrete && !this.strained ? [PLAIN, CAREFUL] : EVERY_WAY) {
      if (this.deadline.passed) return this.unconfirmed();
      const spent = (performance.now() - began) / 1000;
      const patience = this.claimsThatAre("closed").length > 0 ? Math.max(LEAST_PATIENCE_SECONDS, spent) : Infinity;
      const answer = await this.ask(model, attempt, {
        timeLimit: Math.min(patience, this.deadline.secondsLeft),
        start: this.start,
        heuristics: this.options.heuristics,
        onProgress: this.options.onProgress && ((progress) => this.report(progress)),
      });
      if (await this.hasNoOptimum(answer, attempt)) return this.unboundedOrInfeasible(attempt);
      if (answer.values) await this.accept(answer.values, attempt);
      this.claims.push(claimOf(form, answer, this.gap));

      const closed = this.claimsThatAre("closed");
      if (closed.some((claim) => claim.duals) || closed.length > (this.strained ? 1 : 0)) return this.settled(closed);
      // A second opinion that runs out of patience may yet have disproved the first. Then the search goes on.
      if (answer.outcome === "stopped" && (patience === Infinity || closed.length > 0)) return this.unconfirmed();
    }
    if (this.best || this.deadline.passed || this.claimsThatAre("closed").length > 0) return this.unconfirmed();
    throw new SolverError(
      `${this.engine.name} ran into numerical trouble and found no point that meets the model. ` +
        "Bring very large and very small numbers closer together, or try another solver.",
    );
  }

  private get strained(): boolean {
    return (this.strain ??= isStrained(this.form.model));
  }

  private claimsThatAre(verdict: ReturnType<typeof judge>): Claim[] {
    return this.claims.filter((claim) => judge(this.form, claim, this.best?.objective, this.gap) === verdict);
  }

  private settled(closed: readonly Claim[]): LinearSolution {
    if (!this.best) return this.infeasible();
    const bound = Math.min(...closed.map((claim) => claim.bound));
    return solutionOf(this.form, "optimal", this.best, { bound, duals: closed.at(-1)?.duals });
  }

  /** A lone claim stands, unless the engine has been caught in a false one on this very model. */
  private unconfirmed(): LinearSolution {
    const trusted = this.claimsThatAre("disproved").length === 0;
    const closed = this.claimsThatAre("closed");
    if (trusted && closed.length > 0) return this.settled(closed);
    const bounds = trusted ? this.claims.map((claim) => claim.bound) : [];
    return solutionOf(this.form, "feasible", this.best, { bound: Math.max(-Infinity, ...bounds) });
  }

  private async ask(model: LinearModel, attempt: Attempt, overrides?: Partial<EngineOptions>): Promise<EngineAnswer> {
    const aborted = (): boolean => this.thrown !== undefined || this.options.signal?.aborted === true;
    const options: EngineOptions = {
      relativeGap: this.gap,
      absoluteGap: this.gap * Math.abs(this.form.objectiveScale),
      timeLimit: this.deadline.secondsLeft,
      signal: {
        get aborted() {
          return aborted();
        },
      },
      careful: attempt.careful,
      ...overrides,
    };
    const balanced = attempt.balanced ? balance(model) : null;
    // Balancing was all that set this attempt apart from another, which must not count twice.
    if (attempt.balanced && !balanced) return { outcome: "failed" };
    const answer = await this.engine.minimize(balanced?.model ?? model, balanced?.there(options) ?? options);
    if (this.thrown) throw this.thrown.error;
    return balanced?.back(answer) ?? answer;
  }

  /**
   * Solvers take 0.000001 for a whole number, which beside a large coefficient switches on what should be off. So the
   * integers are rounded, and if that breaks a row they are fixed and the other columns solved for again.
   */
  private async accept(found: Float64Array, attempt: Attempt): Promise<void> {
    const values = this.rounded(found);
    if (this.offer(values, TOLERANCE / 10)) return;
    const { model } = this.form;
    const { lower, upper, integer } = model.columns;
    if (integer.includes(1) && values.every((value, j) => !integer[j] || (value >= lower[j] && value <= upper[j]))) {
      const fix = (bound: number, j: number): number => (integer[j] ? values[j] : bound);
      const columns = { ...model.columns, lower: lower.map(fix), upper: upper.map(fix), integer: integer.map(() => 0) };

      const repaired = await this.ask({ ...model, columns }, attempt, this.grace);
      if (repaired.values && this.offer(this.rounded(repaired.values), TOLERANCE)) return;
    }
    this.offer(values, TOLERANCE);
  }

  /** Keeps the point if it is the best so far. Tells whether it meets the model. */
  private offer(values: Float64Array, tolerance: number): boolean {
    if (!checkSolution(this.form.original, values, tolerance).feasible) return false;
    const objective = objectiveAt(this.form, values);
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

  /**
   * On unbounded models, cbc has been seen to say "infeasible" and HiGHS's presolve "optimal". On bounded ones with large
   * numbers, all three may say "unbounded". So a ray decides.
   */
  private async hasNoOptimum({ outcome }: EngineAnswer, attempt: Attempt): Promise<boolean> {
    const { model, discrete } = this.form;
    if (outcome === "no-optimum" && hasOpenSet(model)) return true;
    if (outcome === "stopped" || (outcome === "optimal" && !discrete && attempt === PLAIN)) return false;
    const rays = rayModel((attempt.balanced && balance(model)?.model) || model);
    const found = rays && (await this.ask(rays, { ...attempt, balanced: false }, this.grace)).values;
    return !!found && isImprovingRay(rays, found);
  }

  private get grace(): Partial<EngineOptions> {
    return this.deadline.passed ? { timeLimit: GRACE_SECONDS, signal: { aborted: false } } : {};
  }

  /** A MILP with rational data whose relaxation has a ray is unbounded as soon as it has any point at all. */
  private async unboundedOrInfeasible(attempt: Attempt): Promise<LinearSolution> {
    const { model, relaxed, inexact } = this.form;
    if (!this.best) {
      const columns = { ...model.columns, cost: model.columns.cost.map(() => 0) };
      const answers: EngineAnswer["outcome"][] = [];
      for (const way of this.strained ? EVERY_WAY.slice(0, 2) : [attempt]) {
        const { outcome, values } = await this.ask({ ...model, columns }, way);
        if (values && this.offer(this.rounded(values), TOLERANCE)) break;
        answers.push(outcome);
      }
      if (!this.best)
        return answers.every((said) => said === "infeasible") ? this.infeasible() : withoutPoint("unknown");
    }
    // The ray may end at a bound that was taken for infinite, or leave a set.
    if (!(relaxed || inexact || hasOpenSet(model))) return withoutPoint("unbounded");
    return solutionOf(this.form, "feasible", this.best, { bound: -Infinity });
  }

  private infeasible(): LinearSolution {
    return withoutPoint(this.form.inexact ? "unknown" : "infeasible");
  }

  private rounded(values: Float64Array): Float64Array {
    const { integer } = this.form.model.columns;
    return values.map((value, j) => (integer[j] ? Math.round(value) : value) + 0);
  }
}
