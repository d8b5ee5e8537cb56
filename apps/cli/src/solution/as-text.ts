import type { SolveOutcome } from "@facetwise/host/job";
import type { Conflict, Result } from "@facetwise/optimizer";
import { type VariableTable } from "@facetwise/view/data";
import {
  counted,
  describeStatus,
  figuresOf,
  formatCount,
  formatNumber,
  noiseLevel,
  variableTables,
} from "@facetwise/view/internal";
import { printable } from "../terminal/printable.js";
import { type Column, figureList, paragraphs, table, wrap } from "../terminal/table.js";

/** Without --all, a longer table shows only its rows that are not all zero, and no more of them than this. */
const MOST_ROWS = 500;
/** A table over several indices is mostly zeros as a rule, and drops them sooner. */
const MOST_SPARSE_ROWS = 50;
const MOST_CONFLICTS = 50;

function valuesTable({ rowCount, index, columns }: VariableTable, all: boolean): string {
  const cleaned = columns.map(({ name, values }) => {
    const noise = noiseLevel(values);
    return { name, values: values.map((value) => (Math.abs(value) <= noise ? 0 : value)) };
  });
  const everyRow = Array.from({ length: rowCount }, (_, row) => row);
  const dropsZeros = !all && rowCount > (index.length > 1 ? MOST_SPARSE_ROWS : MOST_ROWS);
  const telling = dropsZeros ? everyRow.filter((row) => cleaned.some(({ values }) => values[row] !== 0)) : everyRow;
  const shown = all ? telling : telling.slice(0, MOST_ROWS);

  const keys = index.map(({ name, values }): Column => ({
    header: name,
    cells: shown.map((row) => printable(String(values[row]))),
    numeric: shown.every((row) => typeof values[row] === "number"),
  }));
  const numbers = cleaned.map(({ name, values }): Column => ({
    header: name,
    cells: shown.map((row) => formatNumber(values[row])),
    numeric: true,
  }));
  const omitted = [
    telling.length < rowCount && `${counted(rowCount - telling.length, "row")} of zeros`,
    shown.length < telling.length && `${formatCount(telling.length - shown.length)} more`,
  ].filter(Boolean);
  const note = omitted.length > 0 ? `(Not shown: ${omitted.join(", and ")}. Use --all or --out.)\n` : "";
  return table([...keys, ...numbers], keys.length) + note;
}

function section(heading: string, families: Result["families"], values: Float64Array | null, all: boolean): string {
  const tables = paragraphs(...variableTables(families, values).map((one) => valuesTable(one, all)));
  return tables && heading + tables;
}

function conflictList(conflict: readonly Conflict[], all: boolean): string {
  if (conflict.length === 0) return "";
  const shown = all ? conflict : conflict.slice(0, MOST_CONFLICTS);
  const lines = shown.map(({ name, place }) => ({
    label: printable(name),
    text: place ? `${place.file}:${place.line}:${place.column}` : "",
  }));
  const rest = conflict.length - shown.length;
  return `These cannot all hold:\n${figureList(lines)}${rest > 0 ? `  and ${formatCount(rest)} more (use --all)\n` : ""}`;
}

/** The verdict comes last, where it stays on the screen after a long table. */
export function solutionText({ result, rowFamilies, tables, output }: SolveOutcome, all: boolean): string {
  const { headline, explanation } = describeStatus(result);
  const reduced = result.reducedCosts?.some((cost) => cost !== 0) ? result.reducedCosts : null;
  return paragraphs(
    tables.map(({ name, description }) => `${name}: ${description}\n`).join(""),
    section("", result.families, result.values, all),
    section("Duals\n", rowFamilies, result.duals, all),
    section("Reduced costs\n", result.families, reduced, all),
    output,
    `${wrap(`${headline}. ${explanation}`)}\n${figureList(figuresOf(result))}`,
    conflictList(result.conflict, all),
  );
}
