import { findConflict } from "../find-conflict.js";
import { openLp } from "../open-lp.js";
import type { LpSession } from "../solver.js";
import { type Checks, expectAll, expectNear, expectRefusal, expectThat } from "./expect.js";
import { INF, PLANTS, dense } from "./models.js";

const bound = (session: LpSession, column: number, lower: number, upper: number): void =>
  session.setColumnBounds(Int32Array.of(column), Float64Array.of(lower), Float64Array.of(upper));

async function expectNext(session: LpSession, expected: number | string, after: string): Promise<void> {
  const { status, objective } = await session.solve();
  if (typeof expected === "number") expectNear(objective, expected, `after ${after}, the optimum`);
  else expectThat(status === expected, `after ${after}, the status is ${status}, not ${expected}`);
}

/** A backend without `openLp` or `findConflict` is checked through the stand-ins that are built on its `solve`. */
export const SESSION_CHECKS: Checks = {
  async "re-solves an LP after each kind of change"(solver) {
    const model = dense({ ...PLANTS, constant: 4, integer: [0, 1] });
    const session = await openLp(solver, model);
    const first = await session.solve();
    session.setColumnBounds(Int32Array.of(1, 0), Float64Array.of(0, 0), Float64Array.of(5, 9));
    await expectNext(session, 37, "new bounds");
    session.setCosts(Float64Array.of(3, 1));
    await expectNext(session, 19, "new costs");
    session.setRowBounds(0, -INF, 5);
    await expectNext(session, 20.5, "a new side");
    session.addRows(
      dense({
        minimize: [0, 0],
        rows: [
          [-INF, [1, 1], 4],
          [1, [0, 1], INF],
        ],
      }).rows,
    );
    await expectNext(session, 14, "new rows");
    session.deleteRows(Int32Array.of(0, 3));
    const last = await session.solve();
    session.dispose();
    expectNear(last.objective, 21, "after deleting rows, the optimum");
    expectAll(last.duals, [0, 1, -1], "the last duals");
    expectAll(first.values, [2, 6], "the first values");
    expectAll(first.duals, [0, 1.5, 1], "the first duals");
    expectThat(model.columns.upper[0] === INF && model.rows.upper[0] === 4, "the session changed its model");
  },

  async "recovers in a session from infeasible, unbounded and stopped solves"(solver) {
    const session = await openLp(solver, dense(PLANTS));
    await expectNext(session, 36, "opening");
    bound(session, 0, 5, 6);
    await expectNext(session, "infeasible", "a bound against a row");
    bound(session, 0, 3, 1);
    await expectNext(session, "infeasible", "crossed bounds");
    bound(session, 0, 0, INF);
    session.setRowBounds(0, 2, 1);
    await expectNext(session, "infeasible", "crossed sides");
    session.deleteRows(Int32Array.of(0, 2));
    await expectNext(session, "unbounded", "deleting rows");
    bound(session, 0, 0, 1);
    const { status } = await session.solve({ signal: { aborted: true } });
    expectThat(status !== "infeasible" && status !== "unbounded", `a stopped solve is ${status}`);
    await expectRefusal(() => session.setCosts(Float64Array.of(NaN, 1)), /cost/);
    await expectNext(session, 33, "a stop and a refusal");
    session.dispose();
  },

  async "heeds in a session a tiny coefficient that comes to matter"(solver) {
    const session = await openLp(
      solver,
      dense({
        maximize: [1, 0],
        bounds: [
          [0, 5],
          [0, 1],
        ],
      }),
    );
    await expectNext(session, 5, "opening");
    session.addRows(
      dense({
        minimize: [0, 0],
        rows: [
          [-INF, [1, 1e-11], 1],
          [-INF, [1e-12, 0], 3e-12],
        ],
      }).rows,
    );
    await expectNext(session, 1, "new rows");
    session.setRowBounds(1, -INF, 0.75e-12);
    await expectNext(session, 0.75, "a tiny side");
    bound(session, 1, 5e10, 5e10);
    await expectNext(session, 0.5, "a large bound");
    session.dispose();
  },

  async "names the rows in conflict"(solver) {
    const rows = [
      [0, [1, 0, 1], 50],
      [3, [1, 1, 0], INF],
      [0, [0, 0, 1], 9],
      [-INF, [1, 2, 0], 2],
    ] as const;
    const model = dense({ minimize: [1, 1, 1], rows });
    expectAll(await findConflict(solver, model, { timeLimit: 60 }), [1, 3], "the conflict");
    const own = await solver.findConflict?.(model);
    expectThat(!own || (own.includes(1) && own.includes(3)), `the rows ${own} do not conflict`);
    expectThat((await findConflict(solver, dense(PLANTS))) === null, "a feasible model has a conflict");
  },

  async "names the rows in conflict when only integers cause it"(solver) {
    const rows = [
      [-INF, [1, 1], 15],
      [1, [1, 1], 1],
      [-INF, [3, 1], 30],
      [0, [1, -1], 0],
    ] as const;
    const model = dense({
      minimize: [1, 1],
      integer: [0, 1],
      bounds: [
        [0, 9],
        [0, 9],
      ],
      rows,
    });
    expectAll(await findConflict(solver, model, { timeLimit: 60 }), [1, 3], "the conflict");
  },
};
