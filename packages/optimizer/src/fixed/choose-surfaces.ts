import { InputError, type StopSignal, type Surface, type TrueFunction, approximate } from "@facetwise/core";
import { checkDomain } from "@facetwise/core/internal";
import type { Problem } from "@facetwise/model";
import { listOf } from "../bounds/assumed-box.js";
import type { BoxedTerm } from "../bounds/derive.js";
import type { FixedOptions } from "../options.js";
import { checkAllTaken, hasPlacement, mergeOptions } from "./surface-request.js";

export interface SurfaceWork extends FixedOptions {
  readonly signal?: StopSignal;
  /** Told what is being done, in a few words for a user. */
  readonly onPhase?: (phase: string) => void;
}

export interface ChosenSurfaces {
  /** By the terms' `boxed` function, so all the calls of a function share one. */
  readonly surfaces: ReadonlyMap<TrueFunction, Surface>;
  readonly warnings: readonly string[];
}

function defaultGridWarning(defaults: ReadonlyMap<string, Surface>): string[] {
  if (defaults.size === 0) return [];
  const sizes = [...defaults].map(([name, surface]) => {
    const counts = ["xs" in surface && surface.xs.length, "ys" in surface && surface.ys.length];
    return `${name} (${counts.filter(Boolean).join("×")} breakpoints)`;
  });
  return [`A default grid was used for ${listOf(sizes)}. Choose one with --grid or --tolerance.`];
}

export function idleStatementWarnings({ approximations }: Problem, terms: readonly BoxedTerm[]): string[] {
  const called = new Set(terms.map((term) => term.function));
  return approximations
    .filter((statement) => !called.has(statement.function))
    .map(
      ({ function: { name } }) =>
        `"approximate ${name}" has no effect, since no row or objective calls ${name} on variables. ` +
        "A function that calls others is approximated whole.",
    );
}

/** Makes the surface of each function that the terms use, unless `made` has it already. */
export function chooseSurfaces(
  problem: Problem,
  terms: readonly BoxedTerm[],
  work: SurfaceWork,
  made?: (term: BoxedTerm) => Surface | undefined,
): ChosenSurfaces {
  const { surface: asked = {}, limits, signal, onPhase } = work;
  const statements = new Map(problem.approximations.map((statement) => [statement.function, statement]));
  const requests = [...new Map(terms.map((term) => [term.boxed, term])).values()].map((term) => {
    const statement = statements.get(term.function);
    const axisCount = term.arguments.length;
    return { term, statement, axisCount, options: mergeOptions(statement?.options ?? {}, asked, axisCount) };
  });
  if (requests.length > 0) checkAllTaken(asked, requests);

  const surfaces = new Map<TrueFunction, Surface>();
  const defaults = new Map<string, Surface>();
  for (const { term, statement, options } of requests) {
    const { boxed } = term;
    const phase = `approximating ${boxed.name}`;
    onPhase?.(phase);
    const onProgress = onPhase && (({ pieces }: { pieces: number }) => onPhase(`${phase} with ${pieces} pieces`));
    try {
      const earlier = made?.(term);
      surfaces.set(boxed, earlier ?? approximate(boxed, { ...options, limits, signal, onProgress }));
      if (!earlier) checkDomain(boxed);
    } catch (error) {
      if (!(error instanceof InputError) || error.place) throw error;
      throw new InputError(error.message, error.remedy, statement?.place ?? term.place);
    }
    if (!hasPlacement(options) && boxed.kind !== "table") defaults.set(boxed.name, surfaces.get(boxed)!);
  }
  return { surfaces, warnings: [...defaultGridWarning(defaults), ...idleStatementWarnings(problem, terms)] };
}
