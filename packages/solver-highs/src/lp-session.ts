import {
  type LinearModel,
  type LinearSolution,
  type LpSession,
  type Rows,
  type Solver,
  SolverError,
} from "@facetwise/milp";
import { Deadline, EditableLp, type StopOptions, type WasmInstance, withoutPoint } from "@facetwise/milp/internal";
import type { Highs } from "highs";
import { WarmLp, isOrdinary } from "./warm-lp.js";

/**
 * Keeps the LP twice: as plain arrays, which are the truth, and inside HiGHS with its basis. Whatever the native copy
 * cannot follow or settle goes to an ordinary checked solve from scratch.
 */
export class HighsLpSession implements LpSession {
  private state: EditableLp | undefined;
  private warm: WarmLp | undefined;

  constructor(
    private readonly instance: WasmInstance<Highs>,
    private readonly cold: Solver,
    model: LinearModel,
  ) {
    this.state = new EditableLp(model);
  }

  setColumnBounds(columns: Int32Array, lower: Float64Array, upper: Float64Array): void {
    this.lp.setColumnBounds(columns, lower, upper);
  }

  setCosts(cost: Float64Array): void {
    this.lp.setCosts(cost);
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.lp.setRowBounds(row, lower, upper);
    this.withWarm((warm) => warm.setRowBounds(row, lower, upper));
  }

  addRows(rows: Rows): void {
    this.lp.addRows(rows);
    this.withWarm((warm) => warm.addRows(rows));
  }

  deleteRows(rows: Int32Array): void {
    this.lp.deleteRows(rows);
    this.withWarm((warm) => warm.deleteRows(rows));
  }

  async solve(options?: StopOptions): Promise<LinearSolution> {
    const { model } = this.lp;
    const deadline = new Deadline(options);
    if (model.columns.cost.length > 0 && allOrdinary(model.columns) && allOrdinary(model.rows)) {
      if (deadline.passed) return withoutPoint("unknown");
      if (!this.withWarm((warm) => warm.followColumns())) {
        this.dropWarm();
        this.warm = await this.instance.use((highs) => new WarmLp(highs, this.lp));
      }
      const solution = this.withWarm((warm) => warm.solve(deadline));
      if (solution) return solution;
      this.dropWarm();
    }
    return this.cold.solve(model, deadline.rest);
  }

  dispose(): void {
    this.dropWarm();
    this.state = undefined;
  }

  private get lp(): EditableLp {
    if (!this.state) throw new SolverError("The LP session was used after dispose()");
    return this.state;
  }

  private withWarm<R>(work: (warm: WarmLp) => R): R | undefined {
    const { warm } = this;
    return warm && this.instance.isCurrent(warm.highs) ? this.instance.guard(() => work(warm)) : undefined;
  }

  private dropWarm(): void {
    this.withWarm((warm) => warm.dispose());
    this.warm = undefined;
  }
}

function allOrdinary({ lower, upper }: Pick<Rows, "lower" | "upper">): boolean {
  for (let i = 0; i < lower.length; i++) if (!isOrdinary(lower[i], upper[i])) return false;
  return true;
}
