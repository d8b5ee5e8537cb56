import { type LinearModel, type LinearSolution, sizeOf } from "@facetwise/milp";
import { branchOnLps, isTiny } from "./branch-on-lps.js";
import type { FixedSearch } from "./fixed-search.js";
import { narrow } from "./narrowing/narrow.js";
import { heldAt, milpIn } from "./narrowing/variants.js";
import { SOLVING } from "./standing.js";

/** With fewer integers than this in its surfaces, a MILP is solved sooner than it is narrowed. */
const NARROW_FROM = 48;
/** From a start within this gap, what is left to do is mostly proof, and a solver's heuristics only delay it. */
const GOOD_START = 0.05;

function isWorthNarrowing({ run, model }: FixedSearch, milp: LinearModel): boolean {
  // A cropped surface would have its last strip closed.
  return !run.options.openStrips && sizeOf(milp).integers - sizeOf(model.split.model).integers >= NARROW_FROM;
}

/** The best solution so far in the columns of this MILP, or null if the MILP has none as good there. */
async function startIn(milp: LinearModel, { run, model, solver, standing }: FixedSearch): Promise<Float64Array | null> {
  const { best } = standing;
  if (!best) return null;
  const held = heldAt(milp, model, best.values);
  const { values, objective } = await solver.solve(held, { ...run.limits, gap: 1e-6 });
  const loss = (milp.sense === "maximize" ? 1 : -1) * (best.objective - (objective ?? NaN));
  return loss <= 1e-5 * Math.max(1, Math.abs(best.objective)) ? values : null;
}

/** Solves the whole MILP, after whatever cheaper steps may settle or shrink it. */
export async function searchMilp(search: FixedSearch, whole: LinearModel): Promise<LinearSolution> {
  const { run, model, solver, standing } = search;
  const { options, gap } = run;
  // An encoding that is asked for by name reaches the solver as it is, so that encodings can be compared.
  const auto = (options.encoding ?? "auto") === "auto";
  if (auto && options.solver.openLp && isTiny(solver.scaled(whole))) await branchOnLps(search, whole);
  const box = auto && isWorthNarrowing(search, whole) ? await narrow(search) : null;
  if (standing.closed || run.stopped) return standing.solution;

  const narrowed = box && milpIn(model, options, box);
  const narrowedStart = narrowed && (await startIn(narrowed, search));
  // The narrowed MILP is trusted only if it still holds the best solution.
  const milp = narrowed && narrowedStart ? narrowed : whole;
  const start = narrowedStart ?? (options.solver.capabilities.start ? await startIn(whole, search) : null);
  // The solver does not know what has been found before it, so it is stopped once the two together close the gap.
  const signal = {
    get aborted(): boolean {
      return options.signal?.aborted === true || standing.closed;
    },
  };
  standing.advance(SOLVING, {});
  const solution = await solver.solve(milp, {
    ...{ timeLimit: run.limits.timeLimit, signal, gap, start: start ?? undefined },
    ...(start && (standing.gap ?? Infinity) <= GOOD_START && { heuristics: false }),
    onProgress: (progress) => standing.advance(SOLVING, progress),
  });
  standing.advance(SOLVING, solution, true);
  if (!standing.best || solution.status === "unbounded") return solution;
  const proven = solution.status === "optimal" && !standing.contradicts(solution.bound!);
  return proven ? { ...standing.solution, status: "optimal" } : standing.solution;
}
