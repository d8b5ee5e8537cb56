import { InputError } from "../input-error.js";
import type { Correction, Method, Pattern, Sample, SurfaceOptions } from "./surface.js";

// The first of each is the default.
export const METHODS: readonly Method[] = ["triangle", "rectangle", "one-dimensional"];
export const PATTERNS: readonly Pattern[] = ["rising", "falling", "union-jack", "best-fit"];
export const CORRECTIONS: readonly Correction[] = ["min", "mean", "max"];
export const SAMPLES: readonly Sample[] = ["left", "midpoint"];

const CHOICES = {
  method: METHODS,
  pattern: PATTERNS,
  correction: CORRECTIONS,
  sample: SAMPLES,
  side: ["above", "below"],
};

/** The option that varies each method. */
export const VARIANT_OF = { triangle: "pattern", rectangle: "correction", "one-dimensional": "sample" } as const;

/**
 * Throws for an option that is malformed or cannot apply. Give `axisCount` when the options are meant for one function
 * alone: those that a curve has no use for are then errors too.
 */
export function checkSurfaceOptions(options: SurfaceOptions, axisCount?: number): void {
  for (const [name, choices] of Object.entries<readonly string[]>(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value !== undefined && !choices.includes(value))
      throw new InputError(`There is no ${name} "${value}"`, `Choose one of: ${choices.join(", ")}.`);
  }
  const { method = "triangle", grid, tolerance, breakpoints } = options;
  for (const [owner, name] of Object.entries(VARIANT_OF)) {
    if (options[name] === undefined) continue;
    if (method !== owner)
      throw new InputError(
        `The option ${name} belongs to the ${owner} method, not to the ${method} method`,
        `Leave out ${name}, or choose the ${owner} method.`,
      );
    if (axisCount === 1)
      throw new InputError(`The option ${name} cannot apply to a function of one variable`, `Leave out ${name}.`);
  }
  if (grid !== undefined) checkGrid(grid, axisCount);
  if (breakpoints !== undefined) checkBreakpoints(options, axisCount);
  if (tolerance !== undefined) checkTolerance(tolerance, options);
  else if (options.side !== undefined)
    throw new InputError(
      "The option side applies only to a fit to a tolerance",
      "Give a tolerance, or leave out side.",
    );
}

function checkGrid(grid: number | readonly number[], axisCount: number | undefined): void {
  const counts = [grid].flat();
  if (counts.length < 1 || counts.length > 2 || !counts.every((count) => Number.isInteger(count) && count >= 2))
    throw new InputError(
      `A grid needs a whole number of breakpoints on each axis, 2 or more, but it is ${counts.join("x")}`,
      "Write a grid such as 5 or 9x5.",
    );
  if (axisCount === 1 && counts.length === 2 && counts[0] !== counts[1])
    throw new InputError(
      `The grid ${counts.join("x")} has two axes, but the function has one variable`,
      `Give one number, such as ${counts[0]}.`,
    );
}

function checkBreakpoints({ breakpoints = [], grid }: SurfaceOptions, axisCount = 2): void {
  if (breakpoints.slice(axisCount).some(Boolean))
    throw new InputError(
      `There are breakpoints for ${breakpoints.length} axes, but the function has only ${axisCount}`,
      "Give one list of breakpoints for each argument.",
    );
  for (const points of breakpoints) {
    if (points === undefined) continue;
    if (!points.length || !points.every(Number.isFinite))
      throw new InputError(
        "The breakpoints of an axis must be a list of finite numbers",
        "List them, such as 0, 20, 90.",
      );
    const k = points.findIndex((point, i) => i > 0 && point <= points[i - 1]);
    if (k > 0)
      throw new InputError(
        `The breakpoints must ascend, but ${points[k]} follows ${points[k - 1]}`,
        "List each once, from the lowest to the highest.",
      );
  }
  if (grid !== undefined && breakpoints.filter(Boolean).length >= axisCount)
    throw new InputError(
      "The option grid cannot apply, since every axis has its breakpoints",
      "Leave out one of the two.",
    );
}

function checkTolerance(tolerance: number, { grid, breakpoints, pattern }: SurfaceOptions): void {
  if (!(Number.isFinite(tolerance) && tolerance > 0))
    throw new InputError(
      `The tolerance must be a positive number, but it is ${tolerance}`,
      "Give the largest absolute error that you accept, such as 0.01.",
    );
  const rival = grid !== undefined ? "grid" : breakpoints?.some(Boolean) ? "breakpoints" : pattern && "pattern";
  if (rival)
    throw new InputError(
      `The options tolerance and ${rival} cannot go together, since a fit to a tolerance lays out its own pieces`,
      `Leave out ${rival} or tolerance.`,
    );
}
