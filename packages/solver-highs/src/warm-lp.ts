import { type LinearSolution, type Rows, SolverError } from "@facetwise/milp";
import {
  type ConditionedRows,
  type Deadline,
  type EditableLp,
  HUGE_BOUND,
  conditionRows,
  costScale,
  mergeRepeats,
  selectRows,
  withoutPoint,
} from "@facetwise/milp/internal";
import type { Highs, Model } from "highs";
import { createNative, interruptSimplexWhen, matrixOf } from "./runtime.js";

/** Below this many coefficients, presolve costs more than it saves. */
const PRESOLVE_FROM = 5000;
/** With fewer rows and columns, the iteration limit ends a solve soon enough. A first callback takes longer to install. */
const INTERRUPT_FROM = 200;

/** Whether HiGHS takes these bounds at their word. */
export const isOrdinary = (lower: number, upper: number): boolean =>
  lower <= upper &&
  (lower === -Infinity || Math.abs(lower) < HUGE_BOUND) &&
  (upper === Infinity || Math.abs(upper) < HUGE_BOUND);

/** The copy of a session's LP inside HiGHS: a minimization, with conditioned rows. */
export class WarmLp {
  private readonly native: Model;
  /** The columns as HiGHS has them, but with the session's own costs. */
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly cost: Float64Array;
  private objectiveScale = 1;
  private rowScale: number[] = [];
  /** How large each column may grow before a term that was left out as negligible is so no longer. */
  private readonly reach: Float64Array;
  /** False once a change could not be passed on. */
  private faithful = true;
  private inexact = false;
  private presolve: boolean;
  private deadline: Deadline | undefined;
  private iterationLimit = 0;
  private interruptible = false;

  constructor(
    readonly highs: Highs,
    private readonly lp: EditableLp,
  ) {
    const { columns, rows } = lp.model;
    this.lower = columns.lower.slice();
    this.upper = columns.upper.slice();
    this.cost = new Float64Array(columns.cost.length);
    this.reach = new Float64Array(columns.cost.length).fill(Infinity);
    this.presolve = rows.column.length >= PRESOLVE_FROM;
    this.native = createNative(highs, {
      sense: "minimize",
      objectiveConstant: 0,
      columns: { ...columns, cost: this.cost },
      rows: selectRows(rows, []),
      sets: [],
    });
    // Strategy 0 takes the primal simplex when the basis is still feasible, as it is after a change of costs.
    this.native.options.set({ solver: "simplex", simplex_strategy: 0, presolve: this.presolve ? "on" : "off" });
    this.addRows(rows);
    this.followColumns();
  }

  /** Passes on the bounds and costs that have changed. False if this copy can no longer stand for the LP. */
  followColumns(): boolean {
    const { lower, upper, cost } = this.lp.columns;
    const changed: number[] = [];
    let newCosts = false;
    for (let j = 0; j < cost.length; j++) {
      newCosts ||= cost[j] !== this.cost[j];
      if (-lower[j] > this.reach[j] || upper[j] > this.reach[j]) this.faithful = false;
      if (lower[j] !== this.lower[j] || upper[j] !== this.upper[j]) changed.push(j);
    }
    if (!this.faithful) return false;
    if (changed.length > 0)
      this.native.changeColsBounds(
        { kind: "set", indices: changed },
        changed.map((j) => (this.lower[j] = lower[j])),
        changed.map((j) => (this.upper[j] = upper[j])),
      );
    if (newCosts) {
      this.cost.set(cost);
      this.objectiveScale = (this.lp.sense === "maximize" ? -1 : 1) * costScale(cost);
      const scaled = cost.map((value) => value * this.objectiveScale);
      this.native.changeColsCost({ kind: "range", from: 0, to: cost.length - 1 }, scaled);
    }
    return true;
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    const scale = this.rowScale[row];
    this.faithful &&= isOrdinary(lower * scale, upper * scale);
    if (this.faithful) this.native.changeRowBounds(row, lower * scale, upper * scale);
  }

  addRows(added: Rows): void {
    if (!this.faithful || added.lower.length === 0) return;
    const { columns } = this.lp;
    let conditioned: ConditionedRows;
    try {
      conditioned = conditionRows(mergeRepeats(added, this.cost.length), columns);
    } catch (error) {
      if (!(error instanceof SolverError)) throw error;
      this.faithful = false;
      return;
    }
    const { rows, scale, neglected, inexact } = conditioned;
    this.faithful = rows.lower.every((lower, i) => isOrdinary(lower, rows.upper[i]));
    if (!this.faithful) return;
    this.inexact ||= inexact;
    for (const j of neglected) {
      // What is neglected lies far below the tolerance, so there is room to spare.
      const reach = 10 * Math.max(Math.abs(columns.lower[j]), Math.abs(columns.upper[j]));
      this.reach[j] = Math.min(this.reach[j], reach);
    }
    for (let i = 0; i < rows.lower.length; i++) this.rowScale.push(scale?.[i] ?? 1);
    const matrix = matrixOf(rows, this.cost.length) as Parameters<Model["addRows"]>[0]["matrix"];
    this.native.addRows({ lower: rows.lower, upper: rows.upper, matrix });
  }

  deleteRows(rows: Int32Array): void {
    if (!this.faithful || rows.length === 0) return;
    let next = 0;
    this.rowScale = this.rowScale.filter((_, i) => i !== rows[next] || ++next < 0);
    this.native.deleteRows({ kind: "set", indices: rows });
  }

  /** Null unless the simplex method reached a clear end. This copy is then of no more use. */
  solve(deadline: Deadline): LinearSolution | null {
    if (!this.faithful) return null;
    const { native, objectiveScale, presolve } = this;
    const codes = this.highs.constants.modelStatus;
    this.limit(deadline);
    native.raw.run();
    const status = native.getModelStatus();
    if (presolve) {
      native.options.set("presolve", "off");
      this.presolve = false;
      if (status === codes.infeasible) return this.solve(deadline);
    }
    if (status === codes.infeasible && !this.inexact) {
      const ray = native.raw.getDualRay().value?.values;
      return { ...withoutPoint("infeasible"), dualRay: ray?.map((value, i) => value * this.rowScale[i]) };
    }
    if (status !== codes.optimal) return null;

    const { colValue: values, colDual: reducedCosts, rowDual: duals } = native.getSolution();
    let objective = this.lp.objectiveConstant;
    for (let j = 0; j < values.length; j++) {
      objective += this.cost[j] * values[j];
      reducedCosts[j] = reducedCosts[j] / objectiveScale + 0;
    }
    for (let i = 0; i < duals.length; i++) duals[i] = (duals[i] * this.rowScale[i]) / objectiveScale + 0;
    return Number.isFinite(objective)
      ? { status: "optimal", values, objective, bound: objective, duals, reducedCosts }
      : null;
  }

  dispose(): void {
    this.native.dispose();
  }

  private limit(deadline: Deadline): void {
    const { options } = this.native;
    const size = this.cost.length + this.rowScale.length;
    this.deadline = deadline;
    // Far more than any sound solve takes, so that cycling ends.
    const iterations = 10_000 + 50 * size;
    if (iterations > this.iterationLimit) options.set("simplex_iteration_limit", (this.iterationLimit = iterations));
    if (this.interruptible || size < INTERRUPT_FROM) return;
    interruptSimplexWhen(this.highs, this.native, () => this.deadline?.passed);
    this.interruptible = true;
  }
}
