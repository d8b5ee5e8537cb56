import { EditableLp } from "./editable-lp.js";
import type { LinearModel } from "./linear-model.js";
import { SolverError } from "./solver-error.js";
import type { LpSession, Solver } from "./solver.js";

/** The backend's warm session, or else one that solves from scratch each time. Integrality and sets are ignored. */
export async function openLp(solver: Solver, model: LinearModel): Promise<LpSession> {
  if (solver.openLp) return solver.openLp(model);
  let state: EditableLp | undefined = new EditableLp(model);
  const lp = (): EditableLp => {
    if (!state) throw new SolverError("The LP session was used after dispose()");
    return state;
  };
  return {
    setColumnBounds: (columns, lower, upper) => lp().setColumnBounds(columns, lower, upper),
    setCosts: (cost) => lp().setCosts(cost),
    setRowBounds: (row, lower, upper) => lp().setRowBounds(row, lower, upper),
    addRows: (rows) => lp().addRows(rows),
    deleteRows: (rows) => lp().deleteRows(rows),
    solve: async (options) => solver.solve(lp().model, options),
    dispose: () => void (state = undefined),
  };
}
