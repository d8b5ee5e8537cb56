import { InputError } from "@facetwise/core";
import { decodeText } from "@facetwise/core/internal";
import type { Compiler } from "../compile/compiler.js";
import { Domain } from "../compile/domain.js";
import { objectNamed } from "../compile/references.js";
import { csvField, readCsv, type CsvRecord } from "../data/csv.js";
import { checkDimension, controlSet } from "../data/load.js";
import type { Parameter } from "../objects/parameter.js";
import type { Run } from "../run.js";
import type { Atom } from "../sets/tuple-set.js";
import { didYouMean } from "../syntax/nearest.js";
import { SourceText } from "../syntax/source-text.js";
import type { TableField, TableStatement } from "../syntax/tree.js";
import { counted } from "../text/members.js";
import { compileLoop, compilePath } from "./actions.js";

const NUMBER_ADVICE = "Fill each field of this column with a plain number, with no unit and no separator of thousands.";

/** Checks the driver, and gives the path of the file. */
function compileDriver(compiler: Compiler, { driver, place }: TableStatement): () => string {
  const name = compiler.text(driver[0]);
  const path = driver.length === 2 ? compilePath(compiler, driver[1]) : undefined;
  const checkDriver = (): void => {
    if (name() !== "CSV")
      throw new InputError(
        `the table driver ${name()} is not supported`,
        'Only "CSV" is. Export the table to a CSV file, and write "CSV" "file.csv" here.',
        driver[0].place,
      );
    if (!path) throw new InputError("the CSV driver takes one file name", 'Write "CSV" "file.csv".', place);
  };
  if (driver[0].kind === "string") checkDriver();
  return () => {
    checkDriver();
    return path!();
  };
}

export function compileOutputTable(compiler: Compiler, statement: TableStatement): () => void {
  const { fields, place } = statement;
  const domain = new Domain(compiler, statement.domain);
  const [path, reads] = compiler.tracking(() => compileDriver(compiler, statement));
  if (reads.some((cell) => domain.cells.includes(cell)))
    throw new InputError(
      "the file of a table cannot depend on its indices",
      "Write several files with printf … > file.",
      statement.driver.at(-1)!.place,
    );
  const values = fields.map(({ value }) => compiler.atom(value));
  const header = fields.map(({ field }) => (/[",]/.test(field) ? csvField(field) : field)).join(",");
  const loop = compileLoop(domain);
  return () => {
    const file = compiler.run.output.open(path(), false, place);
    file.write(`${header}\n`, place);
    loop(() => file.write(`${values.map((value) => csvField(value())).join(",")}\n`, place));
  };
}

function parameterOf(compiler: Compiler, { value }: TableField, keys: readonly string[]): Parameter {
  const bare = value.kind === "reference" && value.subscripts.length === 0 && !value.suffix;
  const object = bare ? objectNamed(compiler, value) : undefined;
  if (!bare || object?.kind !== "parameter")
    throw new InputError(
      `${compiler.quote(value)} is not the name of a parameter`,
      "Write each field as: parameter ~ FIELD",
      value.place,
    );
  checkDimension(value.name, object.domain.dimension, keys.length, `[${keys.join(", ")}]`);
  return object;
}

/** A file that the model has just written is read as it will be. */
async function readText(run: Run, path: string, { driver }: TableStatement): Promise<string> {
  const written = run.output.files.get(path);
  if (written && !written.append) return written.text;
  return decodeText(await run.readFile(path, driver[1].place)).text + (written?.text ?? "");
}

export function compileInputTable(compiler: Compiler, statement: TableStatement): () => Promise<void> {
  const { keys, fields, controlSet: setName, place } = statement;
  const path = compileDriver(compiler, statement);
  const parameters = fields.map((field) => parameterOf(compiler, field, keys));
  const set = setName && compiler.objectOf(setName);
  if (set && set.kind !== "set")
    throw new InputError(
      `${set.name} is not a set`,
      "Name the set that takes the keys, or leave out the set and <-.",
      setName.place,
    );

  return async () => {
    const file = path();
    const source = new SourceText({
      file: compiler.run.source.beside(file),
      text: await readText(compiler.run, file, statement),
    });
    const add = set && controlSet(set, setName, keys.length, `[${keys.join(", ")}]`, source);
    const given = parameters.map((parameter, k) =>
      parameter.receive({ source, place: fields[k].place, advice: NUMBER_ADVICE }),
    );
    let header: CsvRecord | undefined;
    let [keyColumns, valueColumns]: number[][] = [];
    let count = 0;
    for (const record of readCsv(source)) {
      compiler.run.step();
      if (!header) {
        const names = [...(header = record).values.map((name) => String(name).trim()), "RECNO"];
        [keyColumns, valueColumns] = [keys, fields.map(({ field }) => field)].map((wanted) =>
          wanted.map((name) => columnOf(name, names, file, statement)),
        );
        continue;
      }
      const { values, offsets } = record;
      if (values.length !== header.values.length)
        throw new InputError(
          `this record has ${counted(values.length, "field")}, but the header has ${header.values.length}`,
          "Give every record the same fields. Write decimals with a point, and quote text that holds a comma.",
          source.place(offsets[0]),
        );
      values.push(++count);
      offsets.push(offsets[0]);
      const tuple = keyColumns.map((column) => values[column]);
      add?.(tuple, offsets[keyColumns[0]]);
      valueColumns.forEach((column, k) =>
        given[k].give(tuple, valueFor(parameters[k], values[column], record), offsets[column], add !== undefined),
      );
    }
    if (!header) throw new InputError(`${file} is empty`, "Start it with a line that names the fields.", place);
  };
}

/** Some programs quote every field, so a numeric parameter takes "12" too. */
function valueFor({ symbolic }: Parameter, field: Atom, { numberIn }: CsvRecord): Atom {
  const value = symbolic || typeof field === "number" ? field : numberIn(field);
  return Number.isFinite(value) ? value : field;
}

function columnOf(name: string, names: readonly string[], file: string, { place }: TableStatement): number {
  if (names.includes(name)) return names.indexOf(name);
  const alike = names.filter((other) => other.toLowerCase() === name.toLowerCase());
  if (alike.length === 1) return names.indexOf(alike[0]);
  const found = names.slice(0, -1);
  const remedy = didYouMean(
    name,
    found,
    `Its first line must name the fields. It names: ${found.slice(0, 20).join(", ")}.`,
  );
  throw new InputError(`${file} has no field ${name}`, remedy, place);
}
