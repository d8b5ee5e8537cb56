import { InputError } from "@facetwise/core";
import type { Problem } from "@facetwise/model";
import { givenOptions } from "./fixed/surface-request.js";
import { type FixedOptions, type SolveOptions, asksForSurface } from "./options.js";
import { isLinear } from "./terms/split.js";

export function checkGapAndTime({ gap, timeLimit }: Pick<SolveOptions, "gap" | "timeLimit">): void {
  if (gap !== undefined && !(gap >= 0 && gap < Infinity))
    throw new InputError(`The gap must be a number of at least 0, not ${gap}`, "Give a gap such as 1e-4.");
  if (timeLimit !== undefined && !(timeLimit >= 0))
    throw new InputError(`The time limit must be at least 0 seconds, not ${timeLimit}`, "Give a limit such as 60.");
}

/** The names of the given options that only a fixed surface can use. */
export function fixedOptionsIn({ surface, encoding = "auto", openStrips }: FixedOptions): string[] {
  return [
    ...givenOptions(surface),
    ...(encoding === "auto" ? [] : ["encoding"]),
    ...(openStrips ? ["open-strips"] : []),
  ];
}

/** Refuses the options of a fixed surface where there will be none. */
export function checkFixedOptions(problem: Problem, options: FixedOptions): void {
  const [idle] = fixedOptionsIn(options);
  if (!idle) return;
  if (isLinear(problem))
    throw new InputError(
      `The option ${idle} cannot apply, since the model is linear and has nothing to approximate`,
      "Leave it out.",
    );
  if (!asksForSurface(problem, options))
    throw new InputError(
      `The option ${idle} applies only to a fixed surface, and none is asked for`,
      "Give a method, a grid or a tolerance too, or leave the option out for a certified solve.",
    );
}
