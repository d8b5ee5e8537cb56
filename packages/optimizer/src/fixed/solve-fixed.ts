import { type LinearModel, type LinearSolution, sizeOf } from "@facetwise/milp";
import { hasHugeNumbers } from "../confirm-linear.js";
import type { Result } from "../result.js";
import type { Run } from "../run.js";
import { adviceOn, fixedResult } from "./fixed-result.js";
import { narrow } from "./narrowing/narrow.js";
import { heldAt, milpIn } from "./narrowing/variants.js";
import { Standing } from "./standing.js";
import { type SurfaceModel, surfaceModelOf } from "./surface-model.js";
import { writeMilp } from "./write-milp.js";

/** With fewer integers than this in its surfaces, a MILP is solved sooner than it is narrowed. */
const NARROW_FROM = 48;
const SOLVING = "solving the MILP";

/** An encoding that is asked for by name reaches the solver as it is, so that encodings can be compared. */
function isWorthNarrowing({ options }: Run, { split }: SurfaceModel, milp: LinearModel): boolean {
  const { encoding = "auto", openStrips } = options;
  // A cropped surface would have its last strip closed.
  return encoding === "auto" && !openStrips && sizeOf(milp).integers - sizeOf(split.model).integers >= NARROW_FROM;
}

/** The best solution so far in the columns of this MILP, or null if the MILP has none as good there. */
async function startIn(
  milp: LinearModel,
  run: Run,
  model: SurfaceModel,
  { best }: Standing,
): Promise<Float64Array | null> {
  if (!best) return null;
  const held = heldAt(milp, model, best.values);
  const { values, objective } = await run.options.solver.solve(held, { ...run.limits, gap: 1e-6 });
  const loss = (milp.sense === "maximize" ? 1 : -1) * (best.objective - (objective ?? NaN));
  return loss <= 1e-5 * Math.max(1, Math.abs(best.objective)) ? values : null;
}

async function search(run: Run, model: SurfaceModel, whole: LinearModel, standing: Standing): Promise<LinearSolution> {
  const { options, gap } = run;
  const { solver } = options;
  const box = isWorthNarrowing(run, model, whole) ? await narrow(run, model, standing) : null;
  if (standing.closed || run.stopped) return standing.solution;

  const narrowed = box && milpIn(model, options, box);
  const narrowedStart = narrowed && (await startIn(narrowed, run, model, standing));
  // The narrowed MILP is trusted only if it still holds the best solution.
  const milp = narrowed && narrowedStart ? narrowed : whole;
  const start = narrowedStart ?? (solver.capabilities.start ? await startIn(whole, run, model, standing) : null);
  // The solver does not know what has been found before it, so it is stopped once the two together close the gap.
  const signal = {
    get aborted(): boolean {
      return options.signal?.aborted === true || standing.closed;
    },
  };
  standing.advance(SOLVING, {});
  const solution = await solver.solve(milp, {
    ...{ timeLimit: run.limits.timeLimit, signal, gap, start: start ?? undefined },
    onProgress: (progress) => standing.advance(SOLVING, progress),
  });
  standing.advance(SOLVING, solution, true);
  if (!standing.best || solution.status === "unbounded") return solution;
  const proven = solution.status === "optimal" && !standing.contradicts(solution.bound!);
  return proven ? { ...standing.solution, status: "optimal" } : standing.solution;
}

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
  if (hasHugeNumbers(milp))
    run.warnings.add(
      "This MILP has numbers of 1e8 or more, on which solvers may miss the optimum or every solution. Narrow the " +
        "bounds, choose larger units, or ask for no surface to get a proof.",
    );

  const standing: Standing = new Standing(run, () =>
    options.onIncumbent?.(fixedResult(run, model, size, standing.solution)),
  );
  const solution = await search(run, model, milp, standing);
  const advice = adviceOn(run, solution);
  if (advice) run.warnings.add(advice);
  return fixedResult(run, model, size, solution);
}
