import { InputError, type Surface, type TrueFunction } from "@facetwise/core";
import { checkSurfaceOptions } from "@facetwise/core/internal";
import { checkEncoding, hasStrips } from "@facetwise/formulations/internal";
import type { Capabilities } from "@facetwise/milp";
import type { Problem } from "@facetwise/model";
import { type BoxedTerm, deriveBounds } from "../bounds/derive.js";
import { fixedOptionsIn } from "../check-options.js";
import { asksForSurface } from "../options.js";
import { splitProblem } from "../terms/split.js";
import type { SplitProblem } from "../terms/term.js";
import { type SurfaceWork, chooseSurfaces } from "./choose-surfaces.js";
import { feedsBounds, widenToSurfaces } from "./surface-ranges.js";

/** A problem whose terms have their surfaces, before any encoding. */
export interface SurfaceModel {
  readonly split: SplitProblem;
  readonly terms: readonly BoxedTerm[];
  /** By the terms' `boxed` function. A product with a binary needs none. */
  readonly surfaces: ReadonlyMap<TrueFunction, Surface>;
  readonly warnings: readonly string[];
}

/** Each pass reaches one level further into nested terms. */
const MOST_WIDENINGS = 6;

const isCurved = ({ shape }: BoxedTerm): boolean => shape !== "switched";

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
  const { terms, warnings: assumed } = deriveBounds(split);
  const curved = terms.filter(isCurved);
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
  let model: SurfaceModel = { split, terms, surfaces, warnings: [...assumed, ...warnings, ...exact] };
  for (let pass = 0; pass < MOST_WIDENINGS && feedsBounds(split); pass++) {
    const earlier = model;
    model = widened(earlier, work);
    const kept = new Set(earlier.surfaces.values());
    if ([...model.surfaces.values()].every((surface) => kept.has(surface))) break;
  }
  return model;
}

/** The model on boxes that hold its present surfaces' values, or as it is if a function is undefined on those. */
function widened(model: SurfaceModel, work: SurfaceWork): SurfaceModel {
  const { split } = model;
  const { terms, warnings: assumed } = deriveBounds(split, widenToSurfaces(model.terms, model.surfaces));
  const before = new Map(model.terms.map(({ value, boxed }) => [value, boxed]));
  const made = ({ value, boxed }: BoxedTerm): Surface | undefined => {
    const earlier = before.get(value)!;
    const same = earlier.axes.every(
      ({ lower, upper }, k) => lower === boxed.axes[k].lower && upper === boxed.axes[k].upper,
    );
    return same ? model.surfaces.get(earlier) : undefined;
  };
  try {
    const { surfaces, warnings } = chooseSurfaces(split.problem, terms.filter(isCurved), work, made);
    return { split, terms, surfaces, warnings: [...assumed, ...warnings] };
  } catch (error) {
    if (error instanceof InputError) return model;
    throw error;
  }
}
