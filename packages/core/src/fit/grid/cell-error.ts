import { boundDeviation } from "../../error/bound-deviation.js";
import { interpolate, intervalOf } from "../../geometry/breakpoints.js";
import { clipToPolygon } from "../../geometry/polygon.js";
import type { FitTask } from "../task.js";

/** A method's plane on a cell: its heights at the ends of the lower edge, and its rise to the upper edge. */
export type CellPlane = (x0: number, x1: number, y0: number, y1: number) => [left: number, right: number, rise: number];

/** The least steps of the lattice across a cell, and across a whole axis. */
const [PER_CELL, PER_AXIS] = [4, 24];

/** On a scattered table with fewer points, a cell's exact error costs about as much as its samples. */
const FEW_POINTS = 2000;

/** Samples the error that a cell would have, in units of the tolerance. */
export class CellError {
  /** Points where a proof found what the samples missed, in ascending x. */
  private witnesses: (readonly number[])[] = [];
  private witnessXs = new Float64Array(0);
  /** The shortest step of the compass search, as a part of the lattice's. */
  private finest = 0.1;
  private readonly isSparseTable: boolean;

  constructor(
    private readonly task: FitTask,
    private readonly plane: CellPlane,
  ) {
    const { f } = task;
    this.isSparseTable = f.kind === "table" && f.table.kind === "scattered" && f.table.vertices.length < 3 * FEW_POINTS;
  }

  addWitnesses(points: readonly (readonly number[])[]): void {
    this.witnesses = [...this.witnesses, ...points].sort((p, q) => p[0] - q[0]);
    this.witnessXs = Float64Array.from(this.witnesses, ([x]) => x);
  }

  /** For a function with kinks, whose peaks are sharp. */
  lookCloser(): void {
    this.finest = 0.01;
  }

  /** The largest on a lattice and at the witnesses, improved by a compass search. Stops once it passes `enough`. */
  of(x0: number, x1: number, y0: number, y1: number, enough: number): number {
    const { task, witnesses } = this;
    const whole = task.hull && [x0, y0, x1, y0, x1, y1, x0, y1];
    const covered = task.hull && whole && clipToPolygon(whole, task.hull.corners);
    if (covered?.length === 0) return 0;
    const [left, right, rise] = this.plane(x0, x1, y0, y1);
    const perX = x1 > x0 ? (right - left) / (x1 - x0) : 0;
    const perY = y1 > y0 ? rise / (y1 - y0) : 0;
    if (covered && this.isSparseTable) {
      const { lower, upper } = boundDeviation(task.f, covered, {
        x: x0,
        y: y0,
        height: left,
        slopeX: perX,
        slopeY: perY,
      });
      return Math.max(upper, -lower) / task.tolerance;
    }

    let largest = 0;
    let atX = x0;
    let atY = y0;
    const visit = (x: number, y: number): void => {
      if (x < x0 || x > x1 || y < y0 || y > y1 || (covered !== whole && !task.covers(x, y))) return;
      const error = Math.abs(task.value(x, y) - left - perX * (x - x0) - perY * (y - y0)) / task.tolerance;
      if (error <= largest) return;
      largest = error;
      atX = x;
      atY = y;
    };

    for (let k = 0; covered && k < covered.length; k += 2) visit(covered[k], covered[k + 1]);
    const ys = this.ticks(1, y0, y1);
    for (const x of this.ticks(0, x0, x1)) {
      for (const y of ys) visit(x, y);
      if (largest > enough) return largest;
    }
    if (witnesses.length > 0) {
      let k = intervalOf(this.witnessXs, x0);
      while (k > 0 && witnesses[k - 1][0] >= x0) k--;
      for (; k < witnesses.length && witnesses[k][0] <= x1; k++) visit(witnesses[k][0], witnesses[k][1]);
    }
    for (let share = 0.5; share > this.finest && largest > enough / 2 && largest <= enough; share /= 2) {
      const dx = (share * (x1 - x0)) / this.steps(0, x0, x1);
      const dy = (share * (y1 - y0)) / this.steps(1, y0, y1);
      const x = atX;
      const y = atY;
      visit(x - dx, y);
      visit(x + dx, y);
      visit(atX, y - dy);
      visit(atX, y + dy);
    }
    return largest;
  }

  private steps(axis: number, from: number, to: number): number {
    const { lower, upper } = this.task.f.axes[axis];
    return Math.max(PER_CELL, Math.ceil((PER_AXIS * (to - from)) / (upper - lower) - 1e-6) || 0);
  }

  /** On a table's grid the error is bilinear between the table's own lines, so those find its largest exactly. */
  private ticks(axis: number, from: number, to: number): number[] {
    const { f } = this.task;
    const ticks = [from];
    if (from === to) return ticks;
    if (f.kind === "table" && f.table.kind === "grid") {
      const lines = axis === 0 ? f.table.xs : f.table.ys;
      for (let k = intervalOf(lines, from) + 1; lines[k] < to; k++) ticks.push(lines[k]);
    } else {
      const steps = this.steps(axis, from, to);
      for (let k = 1; k < steps; k++) ticks.push(interpolate(from, to, k / steps));
    }
    ticks.push(to);
    return ticks;
  }
}
