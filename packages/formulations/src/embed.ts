import { InputError, type Surface } from "@facetwise/core";
import type { Capabilities, ModelBuilder } from "@facetwise/milp";
import type { Point } from "./block.js";
import { Copy } from "./copy.js";
import { type Encoding, checkEncoding } from "./encoding.js";
import type { Pushed } from "./pushed.js";
import { type Template, templateOf, templateOfPoints } from "./template.js";

export interface EmbedOptions {
  readonly encoding?: Encoding;
  /** A binary column. At 0 the value is 0, and the arguments are free of the surface's domain. */
  readonly switch?: number;
  /**
   * The range of each argument while the switch is 0. It must be finite, and the narrower it is the faster the model
   * solves. The default is the column's bounds. An empty range forces the switch to 1.
   */
  readonly offRanges?: readonly (readonly [lower: number, upper: number] | undefined)[];
  /**
   * A promise that the model can only gain from a higher value (`up`) or a lower one (`down`). The value may then fall
   * short of the surface, but never passes it. The default is `both`, which keeps it on the surface.
   */
  readonly pushed?: Pushed;
  /** Ends each strip just short of the next, so that a point on the edge between two belongs to the upper one. */
  readonly openStrips?: boolean;
  /** What the solver can take. Without this, anything may be written. */
  readonly capabilities?: Pick<Capabilities, "sos">;
  /** A column that is to hold the value, in place of a new one. */
  readonly value?: number;
  /** Names the value's column, and starts the name of every other new column and row. */
  readonly name?: string;
}

export function hasStrips({ kind }: Surface): boolean {
  return kind === "rectangle" || kind === "one-dimensional";
}

function checkOptions(builder: ModelBuilder, surface: Surface, argumentCount: number, options: EmbedOptions): void {
  checkEncoding(options.encoding, options.capabilities);
  const axes = surface.kind === "curve" ? 1 : 2;
  if (argumentCount !== axes)
    throw new InputError(
      `The surface has ${axes === 1 ? "one argument" : "two arguments"}, but was given ${argumentCount}`,
      "Give one column for each axis, x first.",
    );
  if (options.pushed !== undefined && !["up", "down", "both"].includes(options.pushed))
    throw new InputError(`A value cannot be pushed "${options.pushed}"`, "Use up, down or both.");
  if (options.openStrips && !hasStrips(surface))
    throw new InputError(
      "Open strips were asked for, but the surface has no strips",
      "Leave the option out, or use the rectangle or one-dimensional method.",
    );
  if (options.switch === undefined) {
    if (options.offRanges) throw new InputError("offRanges needs a switch", "Give the switch, or leave offRanges out.");
    return;
  }
  const [lower, upper] = builder.boundsOf(options.switch);
  if (lower < 0 || upper > 1 || !builder.isInteger(options.switch))
    throw new InputError(
      `The switch, column ${options.switch}, is not binary`,
      "Add it with { lower: 0, upper: 1, integer: true }.",
    );
}

function offRangeOf(builder: ModelBuilder, column: number, axis: number, options: EmbedOptions): [number, number] {
  const bounds = builder.boundsOf(column);
  if (options.switch === undefined) return bounds;
  const [givenLower, givenUpper] = options.offRanges?.[axis] ?? bounds;
  const [lower, upper] = [Math.max(givenLower, bounds[0]), Math.min(givenUpper, bounds[1])];
  // No MILP can hold a column to a surface in one state and leave it unbounded in the other.
  if (!(lower > upper) && !Number.isFinite(upper - lower))
    throw new InputError(
      `Argument ${axis + 1} of ${options.name ?? "a switched surface"} has no finite range while its switch is 0`,
      "Give its column finite bounds, or give its range in offRanges.",
    );
  return [lower, upper];
}

/**
 * Writes the surface into the model, and returns the column that holds its value. The arguments are confined to the
 * surface's domain. What depends on the surface alone is worked out once, so pass the same object for every call.
 */
export function embed(
  builder: ModelBuilder,
  surface: Surface,
  argumentColumns: readonly number[],
  options: EmbedOptions = {},
): number {
  checkOptions(builder, surface, argumentColumns.length, options);
  const { encoding = "auto", pushed = "both", openStrips = false } = options;
  return place(builder, templateOf(surface, encoding, pushed, openStrips), argumentColumns, options);
}

/** Like `embed`, for the convex hull of some points, which is the tightest linear relaxation of facets between them. */
export function embedHull(
  builder: ModelBuilder,
  points: readonly Point[],
  argumentColumns: readonly number[],
  options: Pick<EmbedOptions, "switch" | "offRanges" | "value">,
): number {
  return place(builder, templateOfPoints(points), argumentColumns, options);
}

function place(builder: ModelBuilder, template: Template, columns: readonly number[], options: EmbedOptions): number {
  const offRanges = columns.map((column, axis) => offRangeOf(builder, column, axis, options));
  const copy = new Copy(builder, template, options.switch, options.name);
  columns.forEach((column, axis) => copy.linkArgument(axis, column, offRanges[axis]));
  return copy.linkValue(options.value);
}
