import type { LinearModel, Rows } from "../linear-model.js";
import { type FileLayout, fileLayout, nameLegend, rangeSide } from "./file-layout.js";
import { TextBuffer } from "./text-buffer.js";

/**
 * The model in free MPS format, in chunks of about 64 kB. MPS has no portable way to say "maximize", so such an
 * objective is negated, and the file's first line says so.
 */
export function* writeMps(model: LinearModel): Iterable<string> {
  const layout = fileLayout(model, "mps");
  const { columns, rows, columnNames, rowNames } = layout;
  const objective = rows.lower.length;
  const sign = model.sense === "maximize" ? -1 : 1;
  const out = new TextBuffer();
  if (sign < 0) out.line("* The model maximizes. Its objective is negated here: minimize, then negate the optimum.");
  for (const note of layout.notes) out.line(`* ${note}`);
  if (sign < 0 || layout.notes.length > 0) yield out.take();
  yield* nameLegend(layout, "*");
  // Without the word FREE, CBC reads short lines by their character positions.
  out.line("NAME model FREE").line("ROWS").text(" N ").name(rowNames, objective).endLine();
  for (let i = 0; i < objective; i++) {
    out.text(" ").text(rowType(rows, i)).text(" ").name(rowNames, i);
    if (out.endLine().full) yield out.take();
  }

  out.line("COLUMNS");
  const { start, row, coefficient } = byColumn(rows, columns.cost.length);
  const entry = (j: number, i: number, value: number): TextBuffer =>
    out.text(" ").name(columnNames, j).text(" ").name(rowNames, i).text(" ").number(value).endLine();
  let integer = 0;
  for (let j = 0; j < columns.cost.length; j++) {
    if (columns.integer[j] !== integer) out.line(` MARKER 'MARKER' '${integer ? "INTEND" : "INTORG"}'`);
    integer = columns.integer[j];
    if (columns.cost[j] !== 0 || start[j] === start[j + 1]) entry(j, objective, sign * columns.cost[j]);
    for (let k = start[j]; k < start[j + 1]; k++) if (entry(j, row[k], coefficient[k]).full) yield out.take();
    if (out.full) yield out.take();
  }
  if (integer) out.line(" MARKER 'MARKER' 'INTEND'");

  out.line("RHS");
  const ranged: number[] = [];
  for (let i = 0; i < objective; i++) {
    const type = rowType(rows, i);
    if (type !== "E" && rows.lower[i] > -Infinity && rows.upper[i] < Infinity) ranged.push(i);
    const side = type === "L" ? rows.upper[i] : rows.lower[i];
    if (type === "N" || side === 0) continue;
    if (out.text(" RHS ").name(rowNames, i).text(" ").number(side).endLine().full) yield out.take();
  }
  if (ranged.length > 0) out.line("RANGES");
  for (const i of ranged) {
    const width = rows.upper[i] - rows.lower[i];
    if (out.text(" RANGE ").name(rowNames, i).text(" ").number(width).endLine().full) yield out.take();
  }

  out.line("BOUNDS");
  for (let j = 0; j < columns.cost.length; j++) {
    writeBounds(out, layout, j);
    if (out.full) yield out.take();
  }

  const sets = model.sets.filter((set) => set.columns.length > 0);
  if (sets.length > 0) out.line("SOS");
  for (const [index, set] of sets.entries()) {
    out.line(` S${set.type} set#${index}`);
    for (const [k, j] of set.columns.entries()) {
      out.text("    ").name(columnNames, j);
      if (out.line(` ${k + 1}`).full) yield out.take();
    }
  }
  yield out.line("ENDATA").take();
}

function rowType({ lower, upper }: Rows, i: number): string {
  if (lower[i] === upper[i]) return "E";
  if (lower[i] === -Infinity) return upper[i] === Infinity ? "N" : "L";
  return upper[i] === Infinity ? "G" : (rangeSide(lower[i], upper[i]) ?? "G");
}

function writeBounds(out: TextBuffer, { columns, columnNames }: FileLayout, j: number): void {
  const lower = columns.lower[j];
  const upper = columns.upper[j];
  if (lower === upper) out.text(" FX BOUND ").name(columnNames, j).text(" ").number(lower).endLine();
  else if (lower === -Infinity && upper === Infinity) out.text(" FR BOUND ").name(columnNames, j).endLine();
  else {
    if (lower === -Infinity) out.text(" MI BOUND ").name(columnNames, j).endLine();
    else if (lower !== 0) out.text(" LO BOUND ").name(columnNames, j).text(" ").number(lower).endLine();
    if (upper < Infinity) out.text(" UP BOUND ").name(columnNames, j).text(" ").number(upper).endLine();
    // Some readers take an integer column with no upper bound for a binary.
    else if (columns.integer[j]) out.text(" PL BOUND ").name(columnNames, j).endLine();
  }
}

function byColumn(rows: Rows, count: number): { start: Int32Array; row: Int32Array; coefficient: Float64Array } {
  const start = new Int32Array(count + 1);
  for (let k = 0; k < rows.column.length; k++) start[rows.column[k] + 1]++;
  for (let j = 0; j < count; j++) start[j + 1] += start[j];
  const next = start.slice();
  const row = new Int32Array(rows.column.length);
  const coefficient = new Float64Array(rows.column.length);
  for (let i = 0; i < rows.lower.length; i++)
    for (let k = rows.start[i]; k < rows.start[i + 1]; k++) {
      const at = next[rows.column[k]]++;
      row[at] = i;
      coefficient[at] = rows.coefficient[k];
    }
  return { start, row, coefficient };
}
