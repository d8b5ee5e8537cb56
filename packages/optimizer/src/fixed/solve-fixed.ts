import { sizeOf } from "@facetwise/milp";
import { hasHugeNumbers } from "../confirm-linear.js";
import type { Result } from "../result.js";
import type { Run } from "../run.js";
import { adviceOn, fixedResult } from "./fixed-result.js";
import { searchMilp } from "./search-milp.js";
import { Standing } from "./standing.js";
import { type SurfaceModel, surfaceModelOf } from "./surface-model.js";
import { surfaceSizes } from "./units/choose-units.js";
import { resolutionWarning } from "./units/resolution.js";
import { ScaledSolver } from "./units/scaled-solver.js";
import { writeMilp } from "./write-milp.js";

/** Null if a fit to a tolerance was stopped. */
function approximateWithin(run: Run): SurfaceModel | null {
  const { problem, options } = run;
  const signal = {
    get aborted(): boolean {
      return run.stopped;
    },
  };
  const onPhase = (phase: string): void => run.report(phase);
  try {
    return surfaceModelOf(problem, { ...options, capabilities: options.solver.capabilities, signal, onPhase });
  } catch (error) {
    if (run.stopped && (error as Error).name === "AbortError") return null;
    throw error;
  }
}

/** Solves the MILP of a nonlinear problem on fixed surfaces, and checks its solution on the true functions. */
export async function solveFixed(run: Run): Promise<Result> {
  const { options } = run;
  const model = approximateWithin(run);
  if (!model) {
    const warnings = [`${run.stopReason} before the surfaces were fitted. Try more time or a larger tolerance.`];
    return run.result({ status: "unknown", warnings });
  }
  for (const warning of model.warnings) run.warnings.add(warning);
  const milp = writeMilp(model, options);
  const size = sizeOf(milp);
  const sizes = surfaceSizes(model, milp);
  const solver = new ScaledSolver(options.solver, sizes);
  if (hasHugeNumbers(solver.scaled(milp)))
    run.warnings.add(
      "This MILP has numbers of 1e8 or more, on which solvers may miss the optimum or every solution. Narrow the " +
        "bounds, choose larger units, or ask for no surface to get a proof.",
    );

  const standing: Standing = new Standing(run, () =>
    options.onIncumbent?.(fixedResult(run, model, size, standing.solution)),
  );
  const solution = await searchMilp({ run, model, solver, standing }, milp);
  for (const warning of [adviceOn(run, solution), solution.values && resolutionWarning(model, sizes, solution.values)])
    if (warning) run.warnings.add(warning);
  return fixedResult(run, model, size, solution);
}
