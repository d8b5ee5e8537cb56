import { type LinearModel, type LinearSolution, type LpSession, ModelBuilder, SolverError } from "@facetwise/milp";
import { openLp, withoutPoint } from "@facetwise/milp/internal";
import { type Box, clamp, copyBox } from "../../bounds/box.js";
import type { Run } from "../../run.js";
import { dualBound, elasticModel, provesInfeasible } from "./dual-bound.js";
import {
  type Inequality,
  RowScaler,
  type ScaledRow,
  compress,
  isRedundant,
  rowOf,
  setSides,
  solverLower,
} from "./scaled-rows.js";
import { type Scaling, chooseScaling, powerOfTwoNear, scaleOfRange } from "./scaling.js";

export interface LpOptimum {
  readonly status: "optimal";
  /** No point of the LP has a lower cost. */
  readonly bound: number;
  readonly point: Float64Array;
  /** cost ≥ bound + |reducedCosts[j]| · (the distance of column j from the bound that it presses on). */
  readonly reducedCosts: Float64Array;
  /** The multiplier of one of the added rows. It is good until the LP changes. */
  dualOf(row: Inequality): number;
}

export type LpOutcome = LpOptimum | { readonly status: "infeasible" | "unbounded" | "unknown" };

/** The largest cost that the solver sees. Its dual tolerance is absolute, so larger costs are solved more closely. */
const LARGEST_COST = 1024;
/** The columns are scaled afresh when a range has shrunk or grown by this factor. */
const RESCALE_RATIO = 3000;

/** A model with added rows, in a box that changes. The solver sees it scaled, and keeps its basis where it can. */
export class ScaledLp {
  private box: Box;
  private outer: Box;
  private readonly scaledBox: Box;
  private scaling!: Scaling;
  private scaler!: RowScaler;
  /** The model's rows, and then the added ones. A row that was taken away stays for a while, with free sides. */
  private rows: ScaledRow[] = [];
  private readonly added = new Map<Inequality, ScaledRow>();
  private wanted = new Set<Inequality>();
  private session: LpSession | undefined;
  private positions = new Map<ScaledRow, number>();
  private cost: Float64Array | undefined;
  private scaledCost = { cost: new Float64Array(0), unit: 1, constant: 0 };
  private stale = true;

  /** `ranged` marks the columns whose scale follows their range. Every box lies within the model's own bounds. An LP
   * with a `reference` box keeps that box's scaling, and serves a heuristic: its infeasibility is not confirmed. */
  constructor(
    private readonly run: Run,
    private readonly model: LinearModel,
    private readonly ranged: Uint8Array,
    private readonly reference?: Box,
  ) {
    this.box = this.outer = copyBox(model.columns);
    this.scaledBox = copyBox(model.columns);
  }

  setBox(box: Box): void {
    this.box = copyBox(box);
    this.stale ||= !this.scaler.holdsIn(box) || (!this.reference && this.isBadlyScaled());
  }

  setAddedRows(rows: Iterable<Inequality>): void {
    this.wanted = new Set(rows);
  }

  /** Promises that every later box lies in this one, so that the rows and columns it settles can be left out. */
  confine(box: Box): void {
    const free = ({ lower, upper }: Box): number =>
      lower.reduce((count, bound, j) => count + Number(bound < upper[j]), 0);
    if (free(box) > 0.8 * free(this.outer)) return;
    this.outer = copyBox(box);
    this.stale = true;
  }

  /** Minimizes `cost`. The model's own cost comes with its constant. */
  async solve(cost = this.model.columns.cost): Promise<LpOutcome> {
    let solution: LinearSolution;
    try {
      await this.synchronize(cost);
      solution = await this.session!.solve(this.run.limits);
      if (solution.status === "infeasible" && !this.reference && !(await this.confirms(solution)))
        return { status: "unknown" };
    } catch (fault) {
      await this.noteFailure(fault);
      return { status: "unknown" };
    }
    const { status, values, duals } = solution;
    if (status !== "optimal" || !values)
      return { status: status === "infeasible" || status === "unbounded" ? status : "unknown" };
    const { unit, constant } = this.scaledCost;
    const reducedCosts = new Float64Array(values.length);
    const scaledBound = duals
      ? dualBound(this.rows, this.scaledBox, this.scaledCost.cost, { values, duals }, reducedCosts)
      : solution.objective!;
    for (let j = 0; j < values.length; j++) reducedCosts[j] *= unit / this.scaling.scale[j];
    const dualOf = (row: Inequality): number => {
      const scaled = this.added.get(row);
      return scaled && duals ? (duals[this.positions.get(scaled)!] * unit) / scaled.divisor : 0;
    };
    return { status, bound: constant + unit * scaledBound, point: this.unscale(values), reducedCosts, dualOf };
  }

  /** The model as the solver sees it, with its integers. Its objective counts in units of `unit`. */
  async wholeModel(): Promise<{ model: LinearModel; unit: number; scaling: Scaling }> {
    const { columns } = this.model;
    await this.synchronize(columns.cost);
    const { cost, unit, constant } = this.scaledCost;
    const model: LinearModel = {
      sense: "minimize",
      objectiveConstant: constant / unit,
      columns: { ...copyBox(this.scaledBox), cost, integer: columns.integer },
      rows: compress(this.rows.filter((row) => row.lower > -Infinity || row.upper < Infinity)),
      sets: [],
    };
    return { model, unit, scaling: this.scaling };
  }

  dispose(): void {
    this.session?.dispose();
    this.session = undefined;
    this.stale = true;
  }

  /** One relaxation that a solver cannot take proves nothing. A solver that can take none is at fault. */
  async noteFailure(fault: unknown): Promise<LinearSolution> {
    if (!(fault instanceof SolverError)) throw fault;
    const trivial = new ModelBuilder();
    trivial.addRow([trivial.addColumn({ cost: 1 })], [1], 0, 1);
    await this.run.options.solver.solve(trivial.build());
    if (!this.reference)
      this.run.warnings.add(
        `${this.run.options.solver.name} failed on a relaxation, so nothing was taken from it: ${fault.message}`,
      );
    this.stale = true;
    return withoutPoint("unknown");
  }

  private async confirms({ dualRay }: LinearSolution): Promise<boolean> {
    const { rows, scaledBox, run } = this;
    if (dualRay && provesInfeasible(rows, scaledBox, dualRay)) return true;
    const { duals } = await run.options.solver.solve(elasticModel(rows, scaledBox), run.limits);
    return duals !== undefined && provesInfeasible(rows, scaledBox, duals);
  }

  unscale(values: Float64Array): Float64Array {
    const { offset, scale } = this.scaling;
    const { lower, upper } = this.box;
    const point = new Float64Array(scale.length);
    for (let j = 0; j < point.length; j++) point[j] = clamp(offset[j] + scale[j] * values[j], lower[j], upper[j]);
    return point;
  }

  private isBadlyScaled(): boolean {
    const { lower, upper } = this.box;
    const { offset, scale } = this.scaling;
    for (let j = 0; j < scale.length; j++) {
      if (!this.ranged[j] || this.model.columns.integer[j]) continue;
      const ratio =
        (lower[j] === upper[j]
          ? Math.min(scale[j], Math.max(1, Math.abs(lower[j])))
          : scaleOfRange(lower[j], upper[j])) / scale[j];
      if (
        ratio > RESCALE_RATIO ||
        ratio < 1 / RESCALE_RATIO ||
        Math.abs(clamp(offset[j], lower[j], upper[j]) - offset[j]) > 1e6 * scale[j]
      )
        return true;
    }
    return false;
  }

  private async synchronize(cost: Float64Array): Promise<void> {
    if (this.stale) await this.rebuild();
    const session = this.session!;
    this.followBox(session);
    this.followRows(session);
    if (cost === this.cost) return;
    const { offset, scale } = this.scaling;
    let [largest, constant] = [0, cost === this.model.columns.cost ? this.model.objectiveConstant : 0];
    const { lower, upper } = this.outer;
    const scaled = cost.map((price, j) => {
      constant += price * offset[j];
      const moving = lower[j] < upper[j] ? price * scale[j] : 0;
      largest = Math.max(largest, Math.abs(moving));
      return moving;
    });
    const unit = powerOfTwoNear(largest || 1) / LARGEST_COST;
    this.scaledCost = { cost: scaled.map((price) => price / unit), unit, constant };
    session.setCosts(this.scaledCost.cost);
    this.cost = cost;
  }

  private async rebuild(): Promise<void> {
    this.dispose();
    const { rows, columns } = this.model;
    this.scaling = chooseScaling(this.model, this.reference ?? this.box, this.ranged);
    this.scaler = new RowScaler(this.scaling, this.outer);
    const needed = Array.from(rows.lower, (_, i) => rowOf(rows, i)).filter((row) => !isRedundant(row, this.outer));
    this.rows = needed.map((row) => this.scaler.scale(row, this.box));
    this.positions = new Map(this.rows.map((row, i) => [row, i]));
    this.added.clear();
    this.followBox();
    const cost = new Float64Array(columns.cost.length);
    const continuous = { ...copyBox(this.scaledBox), cost, integer: new Uint8Array(cost.length) };
    const model: LinearModel = {
      sense: "minimize",
      objectiveConstant: 0,
      columns: continuous,
      rows: compress(this.rows),
      sets: [],
    };
    this.session = await openLp(this.run.options.solver, model);
    this.cost = undefined;
    this.stale = false;
  }

  private followBox(session?: LpSession): void {
    const { offset, scale } = this.scaling;
    const { lower, upper } = this.scaledBox;
    const moved: number[] = [];
    for (let j = 0; j < scale.length; j++) {
      const low = solverLower((this.box.lower[j] - offset[j]) / scale[j]);
      const high = -solverLower((offset[j] - this.box.upper[j]) / scale[j]);
      if (low === lower[j] && high === upper[j]) continue;
      lower[j] = low;
      upper[j] = high;
      moved.push(j);
    }
    if (!session || moved.length === 0) return;
    const pick = (bounds: Float64Array): Float64Array => new Float64Array(moved.map((j) => bounds[j]));
    session.setColumnBounds(new Int32Array(moved), pick(lower), pick(upper));
  }

  private followRows(session: LpSession): void {
    // A row that was freed before the last solve has left the basis by now, so deleting it keeps the warm start.
    const isFree = (row: ScaledRow): boolean => row.lower === -Infinity && row.upper === Infinity;
    const spent = [...this.added].filter(([row, scaled]) => isFree(scaled) && !this.wanted.has(row));
    if (spent.length > 10 + this.rows.length / 5) {
      const gone = new Set(spent.map(([, scaled]) => scaled));
      session.deleteRows(new Int32Array([...gone].map((row) => this.positions.get(row)!)).sort());
      for (const [row] of spent) this.added.delete(row);
      this.rows = this.rows.filter((row) => !gone.has(row));
      this.positions = new Map(this.rows.map((row, i) => [row, i]));
    }
    for (const [row, scaled] of this.added) {
      const wanted = this.wanted.has(row);
      if (wanted === isFree(scaled))
        this.changeSides(scaled, wanted ? row.lower : -Infinity, wanted ? row.upper : Infinity);
    }
    const fresh: ScaledRow[] = [];
    for (const row of this.wanted) {
      if (this.added.has(row) || isRedundant(row, this.outer)) continue;
      const scaled = this.scaler.scale(row, this.box);
      this.added.set(row, scaled);
      this.positions.set(scaled, this.rows.push(scaled) - 1);
      fresh.push(scaled);
    }
    if (fresh.length > 0) session.addRows(compress(fresh));
  }

  private changeSides(row: ScaledRow, lower: number, upper: number): void {
    setSides(row, lower, upper);
    this.session!.setRowBounds(this.positions.get(row)!, row.lower, row.upper);
  }
}
