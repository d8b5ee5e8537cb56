import { type LinearSolution, SolverError } from "@facetwise/milp";
import { type Box, copyBox } from "../../bounds/box.js";
import { Propagator } from "../../bounds/propagator.js";
import type { FixedSearch } from "../fixed-search.js";
import { pushArguments } from "./push-arguments.js";
import { milpNear, relaxationIn } from "./variants.js";

const MOST_ROUNDS = 4;
/** A round that takes less than this share off the arguments' ranges, or off the gap, is the last. */
const LEAST_PROGRESS = 0.15;
/** The search near a relaxed point may take this many times as long as the relaxation did, or this many seconds. */
const [NEARBY_MULTIPLE, NEARBY_SECONDS] = [10, 2];

function holds({ lower, upper }: Box, point: Float64Array): boolean {
  const slack = (j: number): number => 1e-6 * Math.max(1, Math.abs(point[j]));
  return lower.every((least, j) => point[j] >= least - slack(j) && point[j] <= upper[j] + slack(j));
}

/**
 * Finds a good solution near the relaxation's, and narrows the arguments to where a better one can lie. Narrower
 * ranges give tighter hulls, and so a better bound and a narrower box again. Gives a box that holds an optimum of the
 * MILP, or null if it learnt none.
 */
export async function narrow({ run, model, solver, standing }: FixedSearch): Promise<Box | null> {
  const { options, gap } = run;
  // The terms are left out, since what holds for the true functions need not hold for their surfaces.
  const propagator = new Propagator(model.split.model, []);
  const box = copyBox(model.split.model.columns);
  if (!propagator.propagate(box)) return null;
  for (const { arguments: operands, switch: on, boxed } of model.terms)
    operands.forEach((j, axis) => {
      if (on !== null) return;
      box.lower[j] = Math.max(box.lower[j], boxed.axes[axis].lower);
      box.upper[j] = Math.min(box.upper[j], boxed.axes[axis].upper);
    });

  const searchNear = (point: Float64Array, seconds: number): Promise<LinearSolution> => {
    const { signal, timeLimit = Infinity } = run.limits;
    const share = Math.min(timeLimit / 2, Math.max(NEARBY_SECONDS, NEARBY_MULTIPLE * seconds));
    return solver.solve(milpNear(model, options, box, point), { gap: gap / 4, signal, timeLimit: share });
  };

  for (let round = 0; !run.stopped; round++) {
    const began = run.seconds;
    const relaxation = relaxationIn(model, options, box);
    const session = await solver.openLp(relaxation);
    try {
      const { status, objective, values: relaxed } = await session.solve(run.limits);
      if (status !== "optimal" || !relaxed || standing.contradicts(objective!)) return null;
      const before = standing.gap ?? Infinity;
      standing.advance("narrowing the MILP", { bound: objective });
      if (standing.closed || (standing.gap ?? 0) > (1 - LEAST_PROGRESS) * before) return box;
      const { values, objective: found } = await searchNear(relaxed, run.seconds - began);
      standing.advance("narrowing the MILP", { values, objective: found });
      if (!standing.best || !options.solver.openLp) return null;
      if (standing.closed || round === MOST_ROUNDS) return box;
      const cutoff = standing.best.objective;
      const progress = await pushArguments(box, { run, model, propagator, session, relaxation, relaxed, cutoff });
      // The best solution is as good as the cutoff, so a box without it comes from numerical trouble.
      if (!holds(box, standing.best.values)) return null;
      if (progress < LEAST_PROGRESS) return round > 0 ? box : null;
    } catch (error) {
      if (error instanceof SolverError) return null;
      throw error;
    } finally {
      session.dispose();
    }
  }
  return null;
}
