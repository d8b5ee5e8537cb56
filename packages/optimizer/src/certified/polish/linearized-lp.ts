import { DX, DY, JET_SIZE, VALUE, compile } from "@facetwise/core/internal";
import { ModelBuilder } from "@facetwise/milp";
import { type Box, clamp, copyBox } from "../../bounds/box.js";
import type { Run } from "../../run.js";
import { makeCut } from "../cuts/cut.js";
import { type LiftedProblem, type LiftedTerm, objectiveRow } from "../lifted-problem.js";
import { ScaledLp } from "../lp/scaled-lp.js";
import { type Inequality, isRedundant, rowOf } from "../lp/scaled-rows.js";

/** A term's linearization may be missed, at this many times the price of anything else. */
const PENALTY = 1000;

export interface Step {
  readonly point: Float64Array;
  /** How far the linearizations were missed, in units of the terms' sizes. */
  readonly missed: number;
}

/** The LP of a problem whose integers are fixed, with each term replaced by its tangent at the latest point. */
export class LinearizedLp {
  /** The columns that are arguments of terms and can move. */
  readonly moving: readonly number[];
  private readonly terms: readonly LiftedTerm[];
  private readonly lp: ScaledLp;
  private readonly outer: Box;
  /** For each column of the problem, its number here, or −1 if it is fixed. */
  private readonly numbers: Int32Array;
  private readonly firstSlack: number;
  private readonly sizes: readonly number[];
  private readonly jet = new Float64Array(JET_SIZE);

  /** `reach` gives each column's scale near `start`. */
  constructor(
    run: Run,
    { model, terms }: LiftedProblem,
    private readonly box: Box,
    start: Float64Array,
    reach: Float64Array,
  ) {
    const { rows, columns } = model;
    const free = (j: number): boolean => box.lower[j] < box.upper[j];
    const kept = Array.from({ length: objectiveRow(model) }, (_, i) => rowOf(rows, i)).filter(
      (row) => !isRedundant(row, box),
    );
    const used = Uint8Array.from(columns.cost, (cost) => Number(cost !== 0));
    for (const row of kept) for (let k = 0; k < row.columns.length; k++) used[row.columns[k]] = 1;
    for (const term of terms) for (const j of term.arguments) used[j] = 1;
    const isOn = (term: LiftedTerm): boolean => term.switch === null || box.lower[term.switch] === 1;
    this.terms = terms.filter((term) => isOn(term) && used[term.value] && [term.value, ...term.arguments].some(free));
    this.moving = [...new Set(this.terms.flatMap((term) => term.arguments))].filter(free);
    const builder = new ModelBuilder();
    this.numbers = Int32Array.from(columns.cost, (cost, j) =>
      free(j) ? builder.addColumn({ lower: box.lower[j], upper: box.upper[j], cost }) : -1,
    );
    for (const row of kept.map((whole) => this.renumber(whole)))
      if (row.columns.length > 0) builder.addRow(row.columns, row.coefficients, row.lower, row.upper);

    this.firstSlack = builder.columnCount;
    this.sizes = this.terms.map((term) => reach[term.value]);
    const price =
      columns.cost.reduce((most, cost, j) => (free(j) ? Math.max(most, Math.abs(cost) * reach[j]) : most), 0) || 1;
    for (const size of this.sizes)
      for (let side = 0; side < 2; side++) builder.addColumn({ lower: 0, cost: (PENALTY * price) / size });
    const reduced = builder.build();
    this.outer = reduced.columns;
    const near = copyBox(this.outer);
    const ranged = new Uint8Array(builder.columnCount).fill(1, this.firstSlack);
    this.sizes.forEach((size, k) => near.upper.fill(size, this.firstSlack + 2 * k, this.firstSlack + 2 * k + 2));
    for (const j of new Set(this.terms.flatMap((term) => [term.value, ...term.arguments]).filter(free))) {
      const at = this.numbers[j];
      [near.lower[at], near.upper[at], ranged[at]] = [start[j], start[j] + reach[j], 1];
    }
    this.lp = new ScaledLp(run, reduced, ranged, near);
  }

  /** The LP's optimum, with each moving column within its radius of the point. */
  async step(point: Float64Array, radii: Float64Array): Promise<Step | "infeasible" | "unbounded" | "unknown"> {
    const region = copyBox(this.outer);
    for (const j of this.moving) {
      region.lower[this.numbers[j]] = Math.max(this.box.lower[j], point[j] - radii[j]);
      region.upper[this.numbers[j]] = Math.min(this.box.upper[j], point[j] + radii[j]);
    }
    this.lp.setBox(region);
    this.lp.setAddedRows(this.terms.flatMap((_, k) => this.tangent(k, point, radii) ?? []));
    const outcome = await this.lp.solve();
    if (outcome.status !== "optimal") return outcome.status;
    const slacks = outcome.point.subarray(this.firstSlack);
    return {
      point: this.box.lower.map((fixed, j) => (this.numbers[j] < 0 ? fixed : outcome.point[this.numbers[j]])),
      missed: slacks.reduce((sum, slack, at) => sum + slack / this.sizes[at >> 1], 0),
    };
  }

  dispose(): void {
    this.lp.dispose();
  }

  /** value − tangent + slack − slack = 0. Where the term has no slope, it is taken from a little further inside. */
  private tangent(k: number, point: Float64Array, radii: Float64Array): Inequality | null {
    const { jet, box } = this;
    const term = this.terms[k];
    for (const share of [0, 1e-4, 0.3]) {
      const [x, y = 0] = term.arguments.map((j, axis) => {
        const { lower, upper } = term.function.axes[axis];
        const inward = clamp((box.lower[j] + box.upper[j]) / 2 - point[j] || radii[j], -radii[j], radii[j]);
        return clamp(point[j] + share * inward, Math.max(lower, box.lower[j]), Math.min(upper, box.upper[j]));
      });
      compile(term.function).differentiate(x, y, jet);
      const slopes = term.arguments.map((j, axis) => (this.numbers[j] < 0 ? 0 : jet[axis === 0 ? DX : DY]));
      const cut = makeCut(k, null, [
        [term.value, 1],
        [null, -jet[VALUE]],
        ...term.arguments.flatMap(
          (j, axis) =>
            [
              [j, -slopes[axis]],
              [null, slopes[axis] * (axis === 0 ? x : y)],
            ] as const,
        ),
      ]);
      if (!cut) continue;
      const { columns, coefficients, upper } = this.renumber({ ...cut, lower: cut.upper });
      const slack = this.firstSlack + 2 * k;
      return { columns: [...columns, slack, slack + 1], coefficients: [...coefficients, 1, -1], lower: upper, upper };
    }
    return null;
  }

  /** Moves the fixed columns to the sides. */
  private renumber(row: Inequality): Inequality & { columns: number[]; coefficients: number[] } {
    const [columns, coefficients]: number[][] = [[], []];
    let fixed = 0;
    for (let k = 0; k < row.columns.length; k++) {
      const j = row.columns[k];
      if (this.numbers[j] < 0) fixed += row.coefficients[k] * this.box.lower[j];
      else coefficients[columns.push(this.numbers[j]) - 1] = row.coefficients[k];
    }
    return { columns, coefficients, lower: row.lower - fixed, upper: row.upper - fixed };
  }
}
