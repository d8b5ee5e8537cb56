import { GrowingArray } from "./growing-array.js";
import type { LinearModel, SosSet } from "./linear-model.js";

export interface ColumnOptions {
  /** A missing bound is infinite. */
  readonly lower?: number;
  readonly upper?: number;
  readonly cost?: number;
  readonly integer?: boolean;
  readonly name?: string;
}

/** Writes a `LinearModel` straight into compressed rows. Columns and rows are known by their numbers. */
export class ModelBuilder {
  objectiveConstant = 0;
  objectiveName: string | undefined;
  private readonly lower = new GrowingArray(Float64Array);
  private readonly upper = new GrowingArray(Float64Array);
  private readonly cost = new GrowingArray(Float64Array);
  private readonly integer = new GrowingArray(Uint8Array);
  private readonly columnNames: (string | undefined)[] = [];
  /** Where each column last stood among the entries, so that a repeat within a row is found at once. */
  private readonly lastEntry = new GrowingArray(Int32Array);
  private readonly rowLower = new GrowingArray(Float64Array);
  private readonly rowUpper = new GrowingArray(Float64Array);
  private readonly rowStart = new GrowingArray(Int32Array);
  private readonly entryColumn = new GrowingArray(Int32Array);
  private readonly entryCoefficient = new GrowingArray(Float64Array);
  private readonly rowNames: (string | undefined)[] = [];
  private readonly sets: SosSet[] = [];

  constructor(readonly sense: LinearModel["sense"] = "minimize") {
    this.rowStart.push(0);
  }

  get columnCount(): number {
    return this.lower.length;
  }

  get rowCount(): number {
    return this.rowLower.length;
  }

  addColumn({ lower = -Infinity, upper = Infinity, cost = 0, integer = false, name }: ColumnOptions = {}): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.cost.push(cost);
    this.integer.push(integer ? 1 : 0);
    this.columnNames.push(name);
    this.lastEntry.push(-1);
    return this.columnCount - 1;
  }

  boundsOf(column: number): [lower: number, upper: number] {
    this.checkColumn(column);
    return [this.lower.data[column], this.upper.data[column]];
  }

  isInteger(column: number): boolean {
    this.checkColumn(column);
    return this.integer.data[column] === 1;
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.checkColumn(column);
    this.lower.data[column] = lower;
    this.upper.data[column] = upper;
  }

  addCost(column: number, cost: number): void {
    this.checkColumn(column);
    this.cost.data[column] += cost;
  }

  /** Adds lower ≤ Σ coefficients[k] · columns[k] ≤ upper. Repeated columns are merged, and zeros left out. */
  addRow(
    columns: ArrayLike<number>,
    coefficients: ArrayLike<number>,
    lower: number,
    upper: number,
    name?: string,
  ): number {
    if (columns.length !== coefficients.length)
      throw new RangeError(`A row has ${columns.length} columns but ${coefficients.length} coefficients`);
    for (let k = 0; k < columns.length; k++) this.checkColumn(columns[k]);
    const first = this.entryColumn.length;
    for (let k = 0; k < columns.length; k++) {
      if (coefficients[k] === 0) continue;
      const earlier = this.lastEntry.data[columns[k]];
      if (earlier >= first) {
        this.entryCoefficient.data[earlier] += coefficients[k];
        continue;
      }
      this.lastEntry.data[columns[k]] = this.entryColumn.length;
      this.entryColumn.push(columns[k]);
      this.entryCoefficient.push(coefficients[k]);
    }
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    this.rowStart.push(this.entryColumn.length);
    this.rowNames.push(name);
    return this.rowCount - 1;
  }

  addSet(type: 1 | 2, columns: readonly number[]): void {
    columns.forEach((column) => this.checkColumn(column));
    this.sets.push({ type, columns: [...columns] });
  }

  build(): LinearModel {
    return {
      sense: this.sense,
      objectiveConstant: this.objectiveConstant,
      objectiveName: this.objectiveName,
      columns: {
        lower: this.lower.toArray(),
        upper: this.upper.toArray(),
        cost: this.cost.toArray(),
        integer: this.integer.toArray(),
        names: this.columnNames.slice(),
      },
      rows: {
        lower: this.rowLower.toArray(),
        upper: this.rowUpper.toArray(),
        start: this.rowStart.toArray(),
        column: this.entryColumn.toArray(),
        coefficient: this.entryCoefficient.toArray(),
        names: this.rowNames.slice(),
      },
      sets: this.sets.slice(),
    };
  }

  private checkColumn(column: number): void {
    if (!(Number.isInteger(column) && column >= 0 && column < this.columnCount))
      throw new RangeError(`The model has no column ${column}. Use a number that addColumn returned.`);
  }
}
