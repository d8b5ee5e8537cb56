import type { LinearModel } from "../linear-model.js";
import { type FileLayout, fileLayout, nameLegend } from "./file-layout.js";
import type { LegalNames } from "./legal-names.js";
import { TextBuffer } from "./text-buffer.js";

/** A line is broken once it is this long, so that with one more term it stays under the 255 that readers take. */
const LINE = 100;

/** The model in CPLEX LP format, in chunks of about 64 kB. */
export function* writeLp(model: LinearModel): Iterable<string> {
  const layout = fileLayout(model, "lp");
  const { columns, rows, columnNames, rowNames } = layout;
  const count = columns.cost.length;
  const out = new TextBuffer();
  for (const note of layout.notes) out.line(`\\ ${note}`);
  if (layout.notes.length > 0) yield out.take();
  yield* nameLegend(layout, "\\");

  // A column that is in no row is named in the objective even at no cost, or readers would not know of it.
  const inRow = new Uint8Array(count);
  for (let k = 0; k < rows.column.length; k++) inRow[rows.column[k]] = 1;
  out.line(model.sense === "maximize" ? "Maximize" : "Minimize");
  out.text(" ").name(rowNames, rows.lower.length).text(":");
  let empty = true;
  for (let j = 0; j < count; j++) {
    if (columns.cost[j] === 0 && inRow[j]) continue;
    writeTerm(out, columns.cost[j], columnNames, j, empty);
    empty = false;
    if (out.full) yield out.take();
  }
  if (empty) writeTerm(out, 0, columnNames, 0, true);

  out.endLine().line("Subject To");
  for (let i = 0; i < rows.lower.length; i++) {
    out.text(" ").name(rowNames, i).text(":");
    const first = rows.start[i];
    const end = rows.start[i + 1];
    if (first === end) writeTerm(out, 0, columnNames, 0, true);
    for (let k = first; k < end; k++) {
      writeTerm(out, rows.coefficient[k], columnNames, rows.column[k], k === first);
      if (out.full) yield out.take();
    }
    if (rows.lower[i] === -Infinity) out.text(" <= ").number(rows.upper[i]);
    else out.text(rows.lower[i] === rows.upper[i] ? " = " : " >= ").number(rows.lower[i]);
    if (out.endLine().full) yield out.take();
  }

  let heading = true;
  for (let j = 0; j < count; j++) {
    if (columns.lower[j] === 0 && columns.upper[j] === Infinity) continue;
    if (heading) out.line("Bounds");
    heading = false;
    writeBounds(out, layout, j);
    if (out.full) yield out.take();
  }

  if (columns.integer.includes(1)) {
    out.line("Generals");
    for (let j = 0; j < count; j++) {
      if (!columns.integer[j]) continue;
      if (out.lineLength > LINE) out.endLine();
      if (out.text(" ").name(columnNames, j).full) yield out.take();
    }
    out.endLine();
  }

  const sets = model.sets.filter((set) => set.columns.length > 0);
  if (sets.length > 0) out.line("SOS");
  for (const [index, set] of sets.entries()) {
    out.text(` set#${index}: S${set.type}::`);
    for (const [k, j] of set.columns.entries()) {
      if (out.lineLength > LINE) out.endLine().text(" ");
      out.text(" ").name(columnNames, j);
      if (out.text(`:${k + 1}`).full) yield out.take();
    }
    out.endLine();
  }
  yield out.line("End").take();
}

function writeTerm(out: TextBuffer, coefficient: number, names: LegalNames, column: number, first: boolean): void {
  if (out.lineLength > LINE) out.endLine().text(" ");
  out.text(coefficient < 0 ? " - " : first ? " " : " + ");
  const size = Math.abs(coefficient);
  if (size !== 1) out.number(size).text(" ");
  out.name(names, column);
}

function writeBounds(out: TextBuffer, { columns, columnNames }: FileLayout, j: number): void {
  const lower = columns.lower[j];
  const upper = columns.upper[j];
  out.text(" ");
  if (lower === upper) out.name(columnNames, j).text(" = ").number(lower);
  else if (upper < Infinity) {
    if (lower === -Infinity) out.text("-inf");
    else out.number(lower);
    out.text(" <= ").name(columnNames, j).text(" <= ").number(upper);
  } else if (lower === -Infinity) out.name(columnNames, j).text(" free");
  else out.name(columnNames, j).text(" >= ").number(lower);
  out.endLine();
}
