import { seededRandom } from "@facetwise/core/internal";
import { ModelBuilder } from "@facetwise/milp";
import { createHighsSolver } from "@facetwise/solver-highs";
import { describe, expect, test } from "vitest";
import { INF, dense } from "../packages/milp/src/conformance/models.js";
import { solver } from "./backend.js";
import { wholeNumbers } from "./random-milp.js";

const reference = createHighsSolver();

/** Switched outputs that the rows keep within ±60, so that any `far` beyond 1,000 gives the same model. */
function plants(seed, far, farRows = false) {
  const random = seededRandom(seed);
  const between = wholeNumbers(random);
  const side = farRows ? far : Infinity;
  const builder = new ModelBuilder();
  const integer = random() < 0.4;
  const outputs = Array.from({ length: between(2, 5) }, () =>
    builder.addColumn({ lower: -far, upper: far, cost: between(-5, 9), integer }),
  );
  const switches = outputs.map((output) => {
    const on = builder.addColumn({ lower: 0, upper: 1, cost: between(1, 40), integer: true });
    builder.addRow([output, on], [1, 0.5], 0, side);
    builder.addRow([output, on], [1, -100], -side, 0);
    return on;
  });
  builder.addRow(
    outputs,
    outputs.map(() => 1),
    -side,
    50,
  );
  for (let rows = between(1, 4); rows > 0; rows--) {
    const factors = [...outputs.map(() => between(-4, 9)), ...switches.map(() => between(0, 5))];
    const limit = between(5, 60) + 0.5;
    builder.addRow([...outputs, ...switches], factors, ...(random() < 0.5 ? [limit, 10 * side] : [-10 * side, limit]));
  }
  return builder.build();
}

describe("a bound that stands for none leaves the answer as it is", () => {
  test.each([
    [1e13, false],
    [1e18, false],
    [1e18, true],
    [Infinity, false],
  ])("%d, on the rows too: %s", async (far, farRows) => {
    for (let seed = 1; seed <= 20; seed++) {
      const expected = await reference.solve(plants(seed, 1000), { gap: 0 });
      const { status, objective } = await solver.solve(plants(seed, far, farRows), { gap: 0 });
      expect(status, `seed ${seed}`).toBe(expected.status);
      if (status === "optimal") expect(objective, `seed ${seed}`).toBeCloseTo(expected.objective, 4);
    }
  });
});

test("a MILP with free columns, on which GLPK's presolver fails an assertion, is found infeasible", async () => {
  // 8 times the first row less 3 times the second needs y > 7, and then the second needs x < −0.5.
  const model = dense({
    minimize: [-5, -2, 7, 40],
    bounds: [
      [-INF, INF],
      [-INF, INF],
      [0, 1],
      [0, 1],
    ],
    integer: [2, 3],
    rows: [
      [57.5, [3, 8, 3, 3], INF],
      [-INF, [8, 9, 3, 1], 45.5],
      [-INF, [1, 1, 0, 0], 50],
      [0, [1, 0, 0.5, 0], INF],
      [0, [0, 1, 0, 0.5], INF],
      [-INF, [1, 0, -100, 0], 0],
      [-INF, [0, 1, 0, -100], 0],
    ],
  });
  expect((await solver.solve(model)).status).toBe("infeasible");
});

describe("a far bound that matters is kept", () => {
  // Maximizes x + y, with y ≤ 0.5 and x − y ≤ `side`.
  test.each([
    ["a column's", 2e11, Infinity, 2e11],
    ["a row's", Infinity, 2e11, 2e11 + 0.5],
  ])("%s, without which there is no optimum", async (_, upper, side, expected) => {
    const model = dense({
      minimize: [-1, -1],
      bounds: [
        [0, upper],
        [0, 0.5],
      ],
      rows: [[-INF, [1, -1], side]],
    });
    const { status, values } = await solver.solve(model);
    expect([status, values[0]]).toEqual(["optimal", expected]);
  });

  // Maximizes x, with x ≤ 1,000 z and z ≤ 1e9.
  test.each([
    ["a column's", 2e11, Infinity],
    ["a row's", Infinity, 2e11],
  ])("%s, which the optimum without it would pass", async (_, upper, side) => {
    const model = dense({
      minimize: [-1, 0],
      bounds: [
        [0, upper],
        [0, 1e9],
      ],
      integer: [1],
      rows: [
        [-INF, [1, -1000], 0],
        [-INF, [1, 0], side],
      ],
    });
    const reported = [];
    const onProgress = ({ values }) => values && reported.push(values[0]);
    const { status, values } = await solver.solve(model, { onProgress });
    expect([status, values[0]]).toEqual(["optimal", 2e11]);
    expect(reported.filter((value) => value > 2e11)).toEqual([]);
  });
});
