import { Deadline, type StopOptions } from "./backend/deadline.js";
import type { LinearModel } from "./linear-model.js";
import { selectRows } from "./rows.js";
import type { Solver } from "./solver.js";

const DEFAULT_SECONDS = 10;

/**
 * The numbers of some rows that cannot hold together with the columns' bounds, integrality and sets, ascending. None of
 * them can be spared, unless the time ran out first. The list is empty when a column's own bounds cross. It is null
 * when the model is feasible, or when the time (10 s unless given) ran out before any row was cleared.
 */
export async function findConflict(
  solver: Solver,
  model: LinearModel,
  { timeLimit = DEFAULT_SECONDS, signal }: StopOptions = {},
): Promise<number[] | null> {
  const deadline = new Deadline({ timeLimit: timeLimit === Infinity ? DEFAULT_SECONDS : timeLimit, signal });
  const cost = new Float64Array(model.columns.cost.length);
  const discrete = { ...model, columns: { ...model.columns, cost } };
  const relaxed = { ...model, columns: { ...discrete.columns, integer: new Uint8Array(cost.length) }, sets: [] };
  const conflicts = async (base: LinearModel, rows: number[]): Promise<boolean> =>
    (await solver.solve({ ...base, rows: selectRows(model.rows, rows) }, deadline.rest)).status === "infeasible";

  /** A deletion filter. It drops rows in blocks that halve, so k rows among m are found in about 2k log m solves. */
  const filter = async (base: LinearModel, suspects: number[]): Promise<number[] | null> => {
    let rows = suspects;
    for (let block = rows.length; block >= 1; block = block === 1 ? 0 : Math.ceil(block / 2))
      for (let first = 0; first < rows.length;) {
        if (deadline.passed) return rows.length < model.rows.lower.length ? rows : null;
        const others = rows.toSpliced(first, block);
        if (await conflicts(base, others)) rows = others;
        else first += block;
      }
    return rows;
  };

  const all = Array.from(model.rows.lower.keys());
  let suspects = await solver.findConflict?.(relaxed, { timeLimit: deadline.secondsLeft / 2, signal });
  if (!suspects || !(await conflicts(relaxed, suspects))) {
    if (!(await conflicts(relaxed, all))) return (await conflicts(discrete, all)) ? filter(discrete, all) : null;
    suspects = all;
  }
  // LPs are quick, so they go first. Integrality may then make more rows needless.
  const rows = await filter(
    relaxed,
    suspects.toSorted((a, b) => a - b),
  );
  return rows && (model.columns.integer.includes(1) || model.sets.length > 0) ? filter(discrete, rows) : rows;
}
