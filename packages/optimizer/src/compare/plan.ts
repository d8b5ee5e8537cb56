import { InputError, type Method, type SurfaceOptions } from "@facetwise/core";
import { METHODS, checkSurfaceOptions } from "@facetwise/core/internal";
import { checkEncoding } from "@facetwise/formulations/internal";
import type { Problem } from "@facetwise/model";
import { VARIANTS, checkAllTaken, givenOptions, mergeOptions } from "../fixed/surface-request.js";
import type { SolveOptions } from "../options.js";
import { splitProblem } from "../terms/split.js";
import type { CompareOptions, ComparisonRun } from "./comparison.js";

export interface PlannedRun {
  readonly run: ComparisonRun;
  readonly options: Pick<SolveOptions, "solver" | "surface" | "encoding" | "openStrips">;
}

const GRIDS = [3, 5, 9];

function checkChoices(options: CompareOptions, methods: readonly Method[], axisCount: number): void {
  const { solvers, grids = GRIDS, encodings = [], variants = {} } = options;
  for (const list of ["solvers", "methods", "grids", "encodings"] as const)
    if (list === "solvers" ? !solvers?.length : options[list]?.length === 0)
      throw new InputError(`The list of ${list} to compare is empty`, "Name at least one.");
  for (const encoding of encodings) checkEncoding(encoding, { sos: solvers.some((solver) => solver.capabilities.sos) });
  for (const method of methods) checkSurfaceOptions({ method });
  for (const option of givenOptions(variants))
    checkSurfaceOptions({
      method: VARIANTS[option as keyof typeof VARIANTS],
      [option]: (variants as SurfaceOptions)[option],
    });
  for (const grid of grids) {
    checkSurfaceOptions({ grid });
    const taken = methods.map((method) => ({
      options: mergeOptions({}, { ...variants, method, grid }, axisCount),
      axisCount,
    }));
    checkAllTaken({ ...variants, grid }, taken);
  }
  if (options.openStrips && (axisCount === 1 || methods.every((method) => method === "triangle")))
    throw new InputError("The option open-strips cannot apply, since no surface compared has strips", "Leave it out.");
}

/** Every run of a comparison. Coarse grids come first, so that the time they leave goes to the fine ones. */
export function planRuns(problem: Problem, options: CompareOptions): PlannedRun[] {
  const { terms } = splitProblem(problem, "surfaces");
  const axisCount = terms.reduce(
    (most, term) => Math.max(most, term.shape === "switched" ? 0 : term.arguments.length),
    0,
  );
  if (axisCount === 0)
    throw new InputError(
      "The model has no function to approximate, so there are no methods to compare",
      "Solve it instead: linear rows state it exactly.",
    );
  // For one variable the three methods are the same curve.
  const { methods = METHODS.slice(0, axisCount === 1 ? 1 : 3), grids = GRIDS, encodings = ["auto"] } = options;
  const { solvers, variants, certified = true } = options;
  checkChoices(options, methods, axisCount);

  const planned: PlannedRun[] = [];
  for (const solver of certified ? solvers : [])
    planned.push({
      run: { solver: solver.name, method: "certified", grid: null, encoding: null },
      options: { solver },
    });
  for (const grid of grids)
    for (const method of methods)
      for (const encoding of encodings)
        for (const solver of solvers) {
          if (encoding === "sos" && !solver.capabilities.sos) continue;
          const surface = mergeOptions({}, { ...variants, method, grid }, axisCount);
          const openStrips = options.openStrips && method !== "triangle";
          planned.push({
            run: { solver: solver.name, method, grid, encoding },
            options: { solver, surface, encoding, openStrips },
          });
        }
  return planned;
}
