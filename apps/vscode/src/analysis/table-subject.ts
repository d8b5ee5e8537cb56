import { InputError } from "@facetwise/core";
import { readBytes } from "@facetwise/host/read-source";
import { COLUMNS_ADVICE, parseColumns } from "@facetwise/host/table-columns";
import { readTable } from "@facetwise/tables";
import type { Subject } from "./subject.js";
import type { TableTarget } from "./tasks.js";

const literal = (value: string | number): string =>
  typeof value === "number" ? String(value) : `"${value.replaceAll('"', '""')}"`;

/** A table file by itself. Its definition makes a model read it in the same way. */
export async function tableSubject({ file, fields, access }: TableTarget): Promise<Subject> {
  const columns = fields.columns ? parseColumns(fields.columns) : undefined;
  if (columns === null) throw new InputError(`the columns cannot be ${fields.columns}`, COLUMNS_ADVICE);
  const part = {
    sheet: fields.sheet || undefined,
    range: fields.range || undefined,
    columns,
    decimal: fields.decimal || undefined,
  };
  const name = file.replace(/\.[^.]*$/, "");
  const table = await readTable(readBytes(file, access), { file, name, ...part, limits: access.limits });
  const clauses = Object.entries({ from: file, ...part }).flatMap(([word, value]) =>
    value === undefined ? [] : `${word} ${[value].flat().map(literal).join(", ")}`,
  );
  return {
    key: "table",
    function: table.function,
    description: "table",
    definition: () => clauses.join(" "),
    notes: [table.description],
    warnings: table.warnings,
  };
}
