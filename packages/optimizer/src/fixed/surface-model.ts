import { InputError, type Surface, type TrueFunction } from "@facetwise/core";
import { checkSurfaceOptions } from "@facetwise/core/internal";
import { checkEncoding, hasStrips } from "@facetwise/formulations/internal";
import type { Capabilities } from "@facetwise/milp";
import type { Problem } from "@facetwise/model";
import type { Box } from "../bounds/box.js";
import { type BoxedTerm, deriveBounds } from "../bounds/derive.js";
import { type FixedOptions, asksForSurface } from "../options.js";
import { splitProblem } from "../terms/split.js";
import type { SplitProblem } from "../terms/term.js";
import { type SurfaceWork, chooseSurfaces } from "./choose-surfaces.js";
import { givenOptions } from "./surface-request.js";

/** A problem whose terms have their surfaces, before any encoding. */
export interface SurfaceModel {
  readonly split: SplitProblem;
  readonly box: Box;
  readonly terms: readonly BoxedTerm[];
  /** By the terms' `boxed` function. A product with a binary needs none. */
  readonly surfaces: ReadonlyMap<TrueFunction, Surface>;
  readonly warnings: readonly string[];
}

function fixedOptionsIn({ surface, encoding = "auto", openStrips }: FixedOptions): string[] {
  return [
    ...givenOptions(surface),
    ...(encoding === "auto" ? [] : ["encoding"]),
    ...(openStrips ? ["open-strips"] : []),
  ];
}

/** Refuses the options of a fixed surface for a linear problem, and gives the warnings about its statements. */
export function checkLinear(problem: Problem, options: FixedOptions): readonly string[] {
  const [idle] = fixedOptionsIn(options);
  if (idle)
    throw new InputError(
      `The option ${idle} cannot apply, since the model is linear and has nothing to approximate`,
      "Leave it out.",
    );
  return chooseSurfaces(problem, [], {}).warnings;
}

export function surfaceModelOf(
  problem: Problem,
  work: SurfaceWork & { readonly capabilities?: Pick<Capabilities, "sos"> },
): SurfaceModel {
  checkEncoding(work.encoding, work.capabilities);
  // Only a request that names its method can be judged before it meets each function's own options.
  const { surface: asked = {} } = work;
  const { grid, tolerance, breakpoints } = asked;
  checkSurfaceOptions(asked.method || problem.approximations.length === 0 ? asked : { grid, tolerance, breakpoints });

  const split = splitProblem(problem, "surfaces");
  const { box, terms, warnings: assumed } = deriveBounds(split);
  const curved = terms.filter(({ shape }) => shape !== "switched");
  if (curved.length > 0 && !asksForSurface(problem, work))
    throw new InputError(
      `${curved[0].boxed.name} is nonlinear, so a MILP needs a fixed surface for it`,
      "Ask for one with --grid, --tolerance or --method (surface in the library), or with an approximate statement.",
      curved[0].place,
    );
  const { surfaces, warnings } = chooseSurfaces(problem, curved, work);
  if (work.openStrips && ![...surfaces.values()].some(hasStrips))
    throw new InputError(
      "The option open-strips cannot apply, since no surface of this model has strips",
      "Leave it out, or use the rectangle or one-dimensional method on a function of two arguments.",
    );
  const exact =
    curved.length === 0 && fixedOptionsIn(work).length > 0
      ? ["No surface was needed: linear rows state every nonlinear term of this model exactly."]
      : [];
  return { split, box, terms, surfaces, warnings: [...assumed, ...warnings, ...exact] };
}
