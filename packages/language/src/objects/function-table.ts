import { InputError, type TrueFunction } from "@facetwise/core";
import type { TableOptions } from "@facetwise/tables";
import type { Compiler } from "../compile/compiler.js";
import { compilePath } from "../statements/actions.js";
import type { FunctionStatement, TableSource } from "../syntax/tree.js";
import { counted } from "../text/members.js";

/** The table reader speaks of the command line's options, which in a model are words of the statement. */
const inModelTerms = (text: string): string =>
  text.replace(/--decimal (point|comma)\b/g, 'decimal "$1"').replace(/--(sheet|range|columns|decimal)\b/g, '"$1"');

/** Gives what reads the table of `function … from`. Its axes are still the table's own. */
export function compileFunctionTable(
  compiler: Compiler,
  statement: FunctionStatement,
  source: TableSource,
): () => Promise<TrueFunction> {
  const { run } = compiler;
  const name = statement.name.text;
  const file = compilePath(compiler, source.path);
  const [sheet, range, decimal] = [source.sheet, source.range, source.decimal].map(
    (node) => node && compiler.text(node),
  );
  const columns = source.columns?.map((node) => compiler.atom(node));
  return async () => {
    const path = file();
    const options = {
      file: path,
      name,
      sheet: sheet?.(),
      range: range?.(),
      columns: columns?.map((column) => column()),
      decimal: decimal?.() as TableOptions["decimal"],
      limits: run.limits,
    };
    const bytes = await run.readFile(path, source.path.place);
    // Most models have no table, and should not pay for loading the reader.
    const { readTable } = await import("@facetwise/tables");
    const read = await readTable(bytes, options).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      const place = error.place ? { ...error.place, file: run.source.beside(path) } : source.place;
      throw new InputError(inModelTerms(error.message), inModelTerms(error.remedy), place);
    });

    const found = read.function.axes.map((axis) => axis.name);
    const declared = statement.arguments.map((argument) => argument.name.text);
    if (found.length !== declared.length)
      throw new InputError(
        `${name} has ${counted(declared.length, "argument")}, but ${path} holds a function of ${found.length} (${found.join(", ")})`,
        "Declare an argument for each axis, or choose the columns: one for each argument, then one for the value.",
        source.place,
      );
    const swapped = found.length === 2 && found.toReversed().join().toLowerCase() === declared.join().toLowerCase();
    if (swapped && found.join() !== "x,y")
      run.warn(
        `${name} takes (${declared.join(", ")}), but ${path} has (${found.join(", ")}). Arguments go by position: swap them, or give columns.`,
        source.place,
      );
    run.tables.push({ name, path, description: read.description });
    for (const warning of read.warnings) run.warnings.add(inModelTerms(warning));
    return read.function;
  };
}
