import { type Surface, pieceCount } from "@facetwise/core";
import { checkLimit } from "@facetwise/core/internal";
import { type EmbedOptions, embed } from "@facetwise/formulations";
import { hasStrips } from "@facetwise/formulations/internal";
import { type LinearModel, ModelBuilder } from "@facetwise/milp";
import { namesOf } from "@facetwise/model";
import type { Box } from "../bounds/box.js";
import type { BoxedTerm } from "../bounds/derive.js";
import type { FixedOptions } from "../options.js";
import type { SplitProblem } from "../terms/term.js";
import { addExactProduct } from "./exact-product.js";
import type { SurfaceModel } from "./surface-model.js";

export interface WriteOptions extends Omit<FixedOptions, "surface"> {
  /** Whether columns and rows get names. */
  readonly named?: boolean;
  /** Bounds for the split's columns, in place of their own. */
  readonly box?: Box;
  readonly write?: SurfaceWriter;
}

/** The user's names, and then `power.3` for the third call of power, `term.1` for an undeclared term, and so on. */
function columnNames({ problem, definitions }: SplitProblem): string[] {
  const counts = new Map<string, number>();
  const added = definitions.map((definition) => {
    const term = "term" in definition ? definition.term : null;
    const stem = !term ? "sum" : term.shape === "call" ? term.function.name : "term";
    counts.set(stem, (counts.get(stem) ?? 0) + 1);
    return `${stem}.${counts.get(stem)}`;
  });
  return namesOf(problem.variables.families).concat(added);
}

function builderOf(model: LinearModel, names: readonly string[], rowNames: readonly string[]): ModelBuilder {
  const { columns, rows } = model;
  const builder = new ModelBuilder(model.sense);
  builder.objectiveName = model.objectiveName;
  builder.objectiveConstant = model.objectiveConstant;
  columns.cost.forEach((cost, j) => {
    const integer = columns.integer[j] === 1;
    builder.addColumn({ lower: columns.lower[j], upper: columns.upper[j], cost, integer, name: names[j] });
  });
  rows.lower.forEach((lower, i) => {
    const [from, to] = [rows.start[i], rows.start[i + 1]];
    builder.addRow(
      rows.column.subarray(from, to),
      rows.coefficient.subarray(from, to),
      lower,
      rows.upper[i],
      rowNames[i],
    );
  });
  return builder;
}

/** Writes a term's surface, or something in its place, with the options that tie it to the term's columns. */
export type SurfaceWriter = (builder: ModelBuilder, surface: Surface, term: BoxedTerm, options: EmbedOptions) => void;

const embedWhole: SurfaceWriter = (builder, surface, term, options) => embed(builder, surface, term.arguments, options);

/** The MILP of a surface model. The columns and rows of its split come first. */
export function writeMilp({ split, terms, surfaces }: SurfaceModel, options: WriteOptions): LinearModel {
  const { encoding, openStrips, limits, named, box, write = embedWhole } = options;
  const checkSize = (size: number): void =>
    checkLimit(limits, "members", size, () => `The MILP has at least ${size.toLocaleString("en-US")} columns and rows`);
  // No encoding takes fewer than one column for two pieces.
  checkSize(
    terms.reduce((size, { boxed }) => size + (surfaces.has(boxed) ? pieceCount(surfaces.get(boxed)!) >> 1 : 0), 0),
  );

  const names = named ? columnNames(split) : [];
  const linear = { ...split.model, columns: { ...split.model.columns, ...box } };
  const builder = builderOf(linear, names, named ? namesOf(split.problem.constraints.families) : []);
  for (const term of terms) {
    const { value, switch: on, whileOff, pushed } = term;
    const surface = surfaces.get(term.boxed);
    if (on !== null) {
      const [lower, upper] = builder.boundsOf(on);
      builder.setBounds(on, Math.max(lower, 0), Math.min(upper, 1));
    }
    if (!surface) addExactProduct(builder, term, names[value]);
    else
      write(builder, surface, term, {
        ...{ encoding, value, pushed, name: names[value], openStrips: openStrips && hasStrips(surface) },
        ...(on !== null && { switch: on, offRanges: whileOff }),
      });
    checkSize(builder.columnCount + builder.rowCount);
  }
  return builder.build();
}
