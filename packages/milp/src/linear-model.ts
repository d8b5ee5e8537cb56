/** At most `type` columns of the set are nonzero, and in a set of type 2 they are neighbours in this order. */
export interface SosSet {
  readonly type: 1 | 2;
  readonly columns: readonly number[];
}

/** Rows in compressed form: row i holds `coefficient[k]` on `column[k]`, for start[i] ≤ k < start[i + 1]. */
export interface Rows {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly start: Int32Array;
  readonly column: Int32Array;
  readonly coefficient: Float64Array;
  readonly names?: readonly (string | undefined)[];
}

export interface Columns {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  readonly integer: Uint8Array;
  readonly names?: readonly (string | undefined)[];
}

/** A mixed-integer linear program as plain data. A missing bound is infinite. */
export interface LinearModel {
  readonly sense: "minimize" | "maximize";
  readonly objectiveConstant: number;
  readonly objectiveName?: string;
  readonly columns: Columns;
  readonly rows: Rows;
  readonly sets: readonly SosSet[];
}

export interface ModelSize {
  readonly rows: number;
  readonly columns: number;
  readonly integers: number;
  readonly nonzeros: number;
}

export function sizeOf({ rows, columns }: LinearModel): ModelSize {
  return {
    rows: rows.lower.length,
    columns: columns.lower.length,
    integers: columns.integer.reduce((count, flag) => count + flag, 0),
    nonzeros: rows.start[rows.lower.length],
  };
}
