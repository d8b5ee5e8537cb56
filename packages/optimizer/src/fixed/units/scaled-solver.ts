import type { LinearModel, LinearSolution, LinearSolveOptions, LpSession, Rows, Solver } from "@facetwise/milp";
import { openLp } from "@facetwise/milp/internal";
import { LARGE, chooseUnits, powerOfTwoNear } from "./choose-units.js";

export type ScaledLp = Omit<LpSession, "setRowBounds" | "deleteRows">;

/** One model's columns in other units. They are powers of two, so nothing is rounded on the way there or back. */
class Scaling {
  private readonly units: Float64Array;

  constructor(
    private readonly original: LinearModel,
    private readonly sizes: Float64Array,
  ) {
    this.units = chooseUnits(original, sizes);
  }

  get model(): LinearModel {
    const { original, units } = this;
    if (units.every((unit) => unit === 1)) return original;
    const { columns } = original;
    const [lower, upper, cost] = [this.point(columns.lower), this.point(columns.upper), this.costs(columns.cost)];
    return { ...original, columns: { ...columns, lower, upper, cost }, rows: this.rows(original.rows) };
  }

  /** `columns` says whose the values are, if they are not those of all columns. */
  point(values: Float64Array, columns?: Int32Array): Float64Array {
    return values.map((value, k) => value / this.units[columns?.[k] ?? k]);
  }

  costs(cost: Float64Array): Float64Array {
    return cost.map((value, j) => value * this.units[j]);
  }

  /** A row with a scaled column takes the unit of its finest quantity, so that it is no looser than that one's bounds. */
  rows(rows: Rows): Rows {
    const { units, sizes } = this;
    const { integer } = this.original.columns;
    const coefficient = rows.coefficient.map((factor, k) => factor * units[rows.column[k]]);
    const [lower, upper] = [rows.lower.slice(), rows.upper.slice()];
    for (let i = 0; i < lower.length; i++) {
      let [least, most, scaled] = [Infinity, 0, false];
      for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
        const [j, size] = [rows.column[k], Math.abs(coefficient[k])];
        if (size === 0 || (units[j] === 1 && (integer[j] || j >= sizes.length))) continue;
        [least, most, scaled] = [Math.min(least, size), Math.max(most, size), scaled || units[j] !== 1];
      }
      if (!scaled) continue;
      const unit = powerOfTwoNear(Math.max(least, most / LARGE));
      for (let k = rows.start[i]; k < rows.start[i + 1]; k++) coefficient[k] /= unit;
      [lower[i], upper[i]] = [lower[i] / unit, upper[i] / unit];
    }
    return { ...rows, coefficient, lower, upper };
  }

  pointBack(values: Float64Array): Float64Array {
    return values.map((value, j) => value * this.units[j]);
  }

  solutionBack({ status, values, objective, bound }: LinearSolution): LinearSolution {
    return { status, values: values && this.pointBack(values), objective, bound };
  }
}

/**
 * Solves the MILPs of one surface model in units of its own. A solver's tolerances are absolute: where a column runs to
 * 1e9 it takes slopes for 0 and round-off for a breach, and so misses the optimum or every solution.
 */
export class ScaledSolver {
  /** `sizes` is what `surfaceSizes` gives. */
  constructor(
    private readonly solver: Solver,
    private readonly sizes: Float64Array,
  ) {}

  /** The model as the solver gets it. */
  scaled(model: LinearModel): LinearModel {
    return new Scaling(model, this.sizes).model;
  }

  async solve(model: LinearModel, { start, onProgress, ...options }: LinearSolveOptions): Promise<LinearSolution> {
    const scaling = new Scaling(model, this.sizes);
    const solution = await this.solver.solve(scaling.model, {
      ...options,
      start: start && scaling.point(start),
      onProgress: onProgress && ((now) => onProgress({ ...now, values: now.values && scaling.pointBack(now.values) })),
    });
    return scaling.solutionBack(solution);
  }

  async openLp(model: LinearModel): Promise<ScaledLp> {
    const scaling = new Scaling(model, this.sizes);
    const session = await openLp(this.solver, scaling.model);
    return {
      setColumnBounds: (columns, lower, upper) =>
        session.setColumnBounds(columns, scaling.point(lower, columns), scaling.point(upper, columns)),
      setCosts: (cost) => session.setCosts(scaling.costs(cost)),
      addRows: (rows) => session.addRows(scaling.rows(rows)),
      solve: async (options) => scaling.solutionBack(await session.solve(options)),
      dispose: () => session.dispose(),
    };
  }
}
