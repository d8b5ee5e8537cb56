import { copyBox } from "../bounds/box.js";
import { Propagator } from "../bounds/propagator.js";
import { CONFLICT_SECONDS, conflictAt, conflictingRows } from "../conflict.js";
import type { Conflict, Result } from "../result.js";
import type { Run } from "../run.js";
import type { SplitProblem } from "../terms/term.js";

/** The result for a problem that is proven infeasible, with the rows in conflict where they are quickly found. */
export async function explainInfeasible(run: Run, split: SplitProblem): Promise<Result> {
  const conflict = byPropagation(run, split) ?? (await conflictingRows(run, split.model));
  return run.result({ status: "infeasible", conflict });
}

/** Frees the user's rows, in ever smaller blocks, for as long as propagation still finds a contradiction. */
function byPropagation(run: Run, { problem, model, terms }: SplitProblem): Conflict[] | null {
  const rows = { ...model.rows, ...copyBox(model.rows) };
  const propagator = new Propagator({ ...model, rows }, terms);
  const contradicts = (): boolean => !propagator.propagate(copyBox(model.columns));
  if (!contradicts()) return null;
  const deadline = run.seconds + CONFLICT_SECONDS;
  let kept = Array.from(problem.constraints.lower.keys());
  for (let size = kept.length; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    const needed: number[] = [];
    for (let from = 0; from < kept.length; from += size) {
      if (run.stopped || run.seconds > deadline) return [];
      const block = kept.slice(from, from + size);
      for (const i of block) [rows.lower[i], rows.upper[i]] = [-Infinity, Infinity];
      if (contradicts()) continue;
      for (const i of block)
        [rows.lower[i], rows.upper[i], needed[needed.length]] = [model.rows.lower[i], model.rows.upper[i], i];
    }
    kept = needed;
  }
  return kept.map((i) => conflictAt(problem.constraints.families, i));
}
