import type { Axis, Surface } from "@facetwise/core";
import { type Encoding, embed } from "@facetwise/formulations";
import { ModelBuilder, type ModelSize, sizeOf } from "@facetwise/milp";

/** What one use of a surface adds to a MILP, apart from the columns of its arguments. */
export function surfaceSize(axes: readonly Axis[], surface: Surface, encoding?: Encoding): ModelSize {
  const builder = new ModelBuilder();
  const columns = axes.map(({ lower, upper }) => builder.addColumn({ lower, upper }));
  embed(builder, surface, columns, { encoding });
  const size = sizeOf(builder.build());
  return { ...size, columns: size.columns - columns.length };
}
