import { InputError, type SurfaceOptions } from "@facetwise/core";

type Option = keyof SurfaceOptions;

/** The options that say where a surface bends. */
const PLACEMENT: readonly Option[] = ["grid", "tolerance", "breakpoints"];

/** The method that each variant belongs to. */
export const VARIANTS = { pattern: "triangle", correction: "rectangle", sample: "one-dimensional" } as const;

export function givenOptions(options: SurfaceOptions = {}): Option[] {
  return (Object.keys(options) as Option[]).filter((option) => options[option] !== undefined);
}

export function hasPlacement(options: SurfaceOptions): boolean {
  return givenOptions(options).some((option) => PLACEMENT.includes(option));
}

/** Whether the option means anything for a surface with these options and this many axes. */
function applies(option: Option, { method = "triangle", tolerance }: SurfaceOptions, axisCount: number): boolean {
  if (option === "side") return tolerance !== undefined;
  if (option === "method") return axisCount === 2;
  if (option === "pattern" && tolerance !== undefined) return false;
  return !(option in VARIANTS) || (axisCount === 2 && VARIANTS[option as keyof typeof VARIANTS] === method);
}

/**
 * The options for one function: those asked of every function, laid over its own. A placement replaces the function's
 * own placement whole. What then has no meaning for this function is left out.
 */
export function mergeOptions(own: SurfaceOptions, asked: SurfaceOptions, axisCount: number): SurfaceOptions {
  const kept = givenOptions(own).filter((option) => !(hasPlacement(asked) && PLACEMENT.includes(option)));
  const merged = { ...only(own, kept), ...only(asked, givenOptions(asked)) };
  const options = only(
    merged,
    givenOptions(merged).filter((option) => applies(option, merged, axisCount)),
  );
  if (axisCount === 2) return options;
  const { grid, breakpoints } = options;
  return {
    ...options,
    ...(typeof grid === "object" && { grid: grid[0] }),
    ...(breakpoints && { breakpoints: breakpoints.slice(0, 1) }),
  };
}

function only(options: SurfaceOptions, names: readonly Option[]): SurfaceOptions {
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}

/**
 * Refuses an option that was asked of every function and that none took. A method always counts, since it asks for a
 * fixed surface, and for one variable all three are the same curve.
 */
export function checkAllTaken(
  asked: SurfaceOptions,
  taken: readonly { readonly options: SurfaceOptions; readonly axisCount: number }[],
): void {
  const onlyCurves = taken.every(({ axisCount }) => axisCount === 1);
  const { grid, breakpoints } = asked;
  if (onlyCurves && ((typeof grid === "object" && grid[0] !== grid[1]) || breakpoints?.[1]))
    throw new InputError(
      `The ${breakpoints?.[1] ? "breakpoints are" : "grid is"} for two axes, but every function here has one argument`,
      "Give one number of breakpoints, such as --grid 9.",
    );
  for (const option of givenOptions(asked)) {
    if (option === "method" || taken.some(({ options }) => options[option] !== undefined)) continue;
    const method = VARIANTS[option as keyof typeof VARIANTS];
    const needs = method
      ? `a function of two arguments and the ${method} method${option === "pattern" ? " on a grid" : ""}`
      : "a tolerance";
    throw new InputError(
      `The option ${option} applies to no function of this model, since it needs ${needs}`,
      method && !onlyCurves ? `Leave it out, or add --method ${method} and a --grid.` : "Leave it out.",
    );
  }
}
