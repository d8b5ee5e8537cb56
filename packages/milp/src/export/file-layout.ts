import { conditionRows } from "../backend/condition-rows.js";
import type { Columns, LinearModel, Rows } from "../linear-model.js";
import { mergeRepeats, scaleRows, selectRows, wholeLower, wholeUpper } from "../rows.js";
import { SolverError } from "../solver-error.js";
import { labelOf, validateModel } from "../validate-model.js";
import { LegalNames } from "./legal-names.js";

export type FileFormat = "lp" | "mps";

/** A model restated in what all readers of a format agree on. The model's own columns keep their numbers. */
export interface FileLayout {
  readonly columns: Columns;
  readonly rows: Rows;
  readonly columnNames: LegalNames;
  /** The objective's name comes after those of the rows. */
  readonly rowNames: LegalNames;
  /** The model's row that each row comes from, or −1 for one that was added. */
  readonly origins: readonly number[];
  /** What a reader of the file should know, a line each. */
  readonly notes: readonly string[];
}

/** An MPS range is a side and a width. This is the side from which the width gives the other side exactly, if any. */
export function rangeSide(lower: number, upper: number): "G" | "L" | null {
  const width = upper - lower;
  if (!(width > 0)) return null;
  return lower + width === upper ? "G" : upper - width === lower ? "L" : null;
}

export function fileLayout(model: LinearModel, format: FileFormat): FileLayout {
  validateModel(model);
  refuseInfiniteSide("column", model.columns);
  refuseInfiniteSide("row", model.rows);
  const notes: string[] = [];
  const count = model.columns.cost.length;

  // Readers differ on the sign of an objective's constant, and some take none, so it is the cost of a fixed column.
  const constant = model.objectiveConstant !== 0 || count === 0;
  const extend = (array: ArrayLike<number>, last: number): Float64Array => {
    const extended = new Float64Array(count + +constant).fill(last, count);
    extended.set(array);
    return extended;
  };
  const columns = {
    lower: extend(model.columns.lower, 1),
    upper: extend(model.columns.upper, 1),
    cost: extend(model.columns.cost, model.objectiveConstant),
    integer: new Uint8Array(count + +constant),
  };
  columns.integer.set(model.columns.integer);
  const columnNames = new LegalNames(count + 1);
  const crossed: number[] = [];
  for (let j = 0; j < count; j++) {
    columnNames.add(model.columns.names?.[j], "x", j);
    if (columns.integer[j]) {
      columns.lower[j] = wholeLower(columns.lower[j]);
      columns.upper[j] = wholeUpper(columns.upper[j]);
    }
    if (columns.lower[j] > columns.upper[j]) crossed.push(j);
  }
  if (constant) {
    columnNames.add("objective", "", count, "#constant");
    notes.push("The column objective#constant is fixed at 1. Its cost is the objective's constant.");
  }

  const source = inReadersRange(mergeRepeats(model.rows, count), columns, notes);
  const origins: number[] = [];
  let freeRows = 0;
  for (let i = 0; i < source.lower.length; i++) {
    const lower = source.lower[i];
    const upper = source.upper[i];
    const twoSided = lower > -Infinity && upper < Infinity && lower !== upper;
    if (twoSided && (format === "lp" || !rangeSide(lower, upper))) origins.push(i, i);
    else if (format === "lp" && lower === -Infinity && upper === Infinity) freeRows++;
    else origins.push(i);
  }
  const split = origins.length + freeRows > source.lower.length;
  if (split) notes.push("The rows NAME#lower and NAME#upper are the two sides of the row NAME.");
  if (freeRows > 0) notes.push(`Rows with no bounds restrict nothing and are left out: ${freeRows}.`);
  let rows = split || freeRows > 0 ? selectRows(source, origins) : source;
  const rowNames = new LegalNames(origins.length + crossed.length + 2);
  origins.forEach((origin, i) => {
    const side = origins[i + 1] === origin ? "#lower" : i > 0 && origins[i - 1] === origin ? "#upper" : "";
    if (side === "#lower") rows.upper[i] = Infinity;
    if (side === "#upper") rows.lower[i] = -Infinity;
    rowNames.add(source.names?.[origin], "r", origin, side);
  });

  // Readers reject or mend crossed bounds, where the model is simply infeasible. So the upper one becomes a row.
  const added = crossed.map((j) => ({ column: j, coefficient: 1, upper: columns.upper[j] }));
  for (const j of crossed) {
    columns.upper[j] = Infinity;
    rowNames.add(model.columns.names?.[j], "x", j, "#bound");
  }
  if (origins.length + added.length === 0) {
    added.push({ column: 0, coefficient: 0, upper: 0 });
    rowNames.add("rows", "", 0, "#none");
  }
  if (added.length > 0)
    rows = {
      lower: Float64Array.from([...rows.lower, ...added.map(() => -Infinity)]),
      upper: Float64Array.from([...rows.upper, ...added.map((row) => row.upper)]),
      start: Int32Array.from([...rows.start, ...added.map((_, k) => rows.column.length + k + 1)]),
      column: Int32Array.from([...rows.column, ...added.map((row) => row.column)]),
      coefficient: Float64Array.from([...rows.coefficient, ...added.map((row) => row.coefficient)]),
    };
  added.forEach(() => origins.push(-1));
  rowNames.add(model.objectiveName || "objective", "", source.lower.length);
  return { columns, rows, columnNames, rowNames, origins, notes };
}

/** Readers drop tiny coefficients and refuse huge ones. Such rows are scaled by powers of two, which rounds nothing. */
function inReadersRange(rows: Rows, columns: Columns, notes: string[]): Rows {
  let scale: Float64Array | null;
  try {
    ({ scale } = conditionRows(rows, columns));
  } catch (error) {
    if (!(error instanceof SolverError)) throw error;
    notes.push("Some coefficients lie too far apart for any scaling. Readers may drop those below 1e-9.");
    return rows;
  }
  const scaledRows = scale?.filter((factor) => factor !== 1).length;
  if (!scale || !scaledRows) return rows;
  notes.push(`Rows with tiny or huge coefficients are multiplied by a power of two: ${scaledRows}.`);
  return scaleRows(rows, scale);
}

function refuseInfiniteSide(kind: "row" | "column", { lower, upper, names }: Columns | Rows): void {
  const index = Math.max(lower.indexOf(Infinity), upper.indexOf(-Infinity));
  if (index >= 0)
    throw new SolverError(
      `The bounds of ${labelOf(kind, names, index)} force it to be infinite, which no file can say`,
    );
}

/** Comment lines, in chunks, that give the model's name for each written one that does not show it. */
export function* nameLegend({ columnNames, rowNames }: FileLayout, mark: string): Iterable<string> {
  let chunk = "";
  for (const names of [columnNames, rowNames])
    for (const [index, original] of names.altered) {
      // Readers limit a line's bytes, even in a comment, and reject control characters.
      const pieces = original.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " ").match(/.{1,40}/gu) ?? [];
      chunk += `${mark} ${names.at(index)} is ${pieces.join(`\n${mark}   `)}\n`;
      if (chunk.length < 1 << 16) continue;
      yield chunk;
      chunk = "";
    }
  if (chunk) yield chunk;
}

export interface WrittenName {
  readonly kind: "column" | "row";
  /** The name in the file. */
  readonly written: string;
  /** The number of the column or row in the model, and its name there. */
  readonly index: number;
  readonly name: string | undefined;
}

/** Traces the names in an LP or MPS file back to the model: its columns in order, then its rows. */
export function* writtenNames(model: LinearModel, format: FileFormat): Iterable<WrittenName> {
  const { columnNames, rowNames, origins } = fileLayout(model, format);
  for (let index = 0; index < model.columns.cost.length; index++)
    yield { kind: "column", written: columnNames.at(index), index, name: model.columns.names?.[index] };
  for (const [i, index] of origins.entries())
    if (index >= 0) yield { kind: "row", written: rowNames.at(i), index, name: model.rows.names?.[index] };
}
