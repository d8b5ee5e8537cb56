import { GrowingArray } from "./growing-array.js";
import type { LinearModel, Rows } from "./linear-model.js";
import { SolverError } from "./solver-error.js";
import { validateModel, validateRows } from "./validate-model.js";

/** The current state of an `LpSession` as plain arrays. A change that is refused leaves it as it was. */
export class EditableLp {
  readonly sense: LinearModel["sense"];
  readonly objectiveConstant: number;
  readonly columns: LinearModel["columns"];
  private readonly lower = new GrowingArray(Float64Array);
  private readonly upper = new GrowingArray(Float64Array);
  private readonly start = new GrowingArray(Int32Array);
  private readonly column = new GrowingArray(Int32Array);
  private readonly coefficient = new GrowingArray(Float64Array);

  constructor(model: LinearModel) {
    validateModel(model);
    const { lower, upper, cost, names } = model.columns;
    const integer = new Uint8Array(cost.length);
    this.sense = model.sense;
    this.objectiveConstant = model.objectiveConstant;
    this.columns = { lower: lower.slice(), upper: upper.slice(), cost: cost.slice(), integer, names };
    this.start.push(0);
    this.addRows(model.rows);
  }

  /** A view, good until the next change. */
  get model(): LinearModel {
    const rows: Rows = {
      lower: this.lower.data.subarray(0, this.lower.length),
      upper: this.upper.data.subarray(0, this.upper.length),
      start: this.start.data.subarray(0, this.start.length),
      column: this.column.data.subarray(0, this.column.length),
      coefficient: this.coefficient.data.subarray(0, this.coefficient.length),
    };
    return { sense: this.sense, objectiveConstant: this.objectiveConstant, columns: this.columns, rows, sets: [] };
  }

  setColumnBounds(columns: Int32Array, lower: Float64Array, upper: Float64Array): void {
    for (let k = 0; k < columns.length; k++) {
      if (columns[k] < 0 || columns[k] >= this.columns.cost.length)
        throw new SolverError(`The LP has no column ${columns[k]}`);
      if (Number.isNaN(+lower[k]) || Number.isNaN(+upper[k]))
        throw new SolverError(`A bound of column ${columns[k]} is NaN or missing`);
    }
    for (let k = 0; k < columns.length; k++) {
      this.columns.lower[columns[k]] = lower[k];
      this.columns.upper[columns[k]] = upper[k];
    }
  }

  setCosts(cost: Float64Array): void {
    if (cost.length !== this.columns.cost.length || !cost.every(Number.isFinite))
      throw new SolverError(`The LP needs ${this.columns.cost.length} finite costs`);
    this.columns.cost.set(cost);
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    if (!(Number.isInteger(row) && row >= 0 && row < this.lower.length))
      throw new SolverError(`The LP has no row ${row}`);
    if (Number.isNaN(lower) || Number.isNaN(upper)) throw new SolverError(`A bound of row ${row} is NaN`);
    this.lower.data[row] = lower;
    this.upper.data[row] = upper;
  }

  addRows(rows: Rows): void {
    validateRows(rows, this.columns.cost.length, this.columns.names);
    for (let i = 0; i < rows.lower.length; i++) {
      for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
        this.column.push(rows.column[k]);
        this.coefficient.push(rows.coefficient[k]);
      }
      this.lower.push(rows.lower[i]);
      this.upper.push(rows.upper[i]);
      this.start.push(this.column.length);
    }
  }

  deleteRows(rows: Int32Array): void {
    const count = this.lower.length;
    if (rows.some((row, k) => row >= count || row <= (k === 0 ? -1 : rows[k - 1])))
      throw new SolverError(`The rows to delete must ascend, and lie between 0 and ${count - 1}`);
    if (rows.length === 0) return;
    const start = this.start.data;
    let kept = rows[0];
    let size = start[kept];
    for (let i = kept, next = 0; i < count; i++) {
      if (i === rows[next]) {
        next++;
        continue;
      }
      for (let k = start[i]; k < start[i + 1]; k++, size++) {
        this.column.data[size] = this.column.data[k];
        this.coefficient.data[size] = this.coefficient.data[k];
      }
      this.lower.data[kept] = this.lower.data[i];
      this.upper.data[kept] = this.upper.data[i];
      start[++kept] = size;
    }
    this.lower.length = this.upper.length = kept;
    this.start.length = kept + 1;
    this.column.length = this.coefficient.length = size;
  }
}
