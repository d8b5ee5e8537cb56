import { expect, test } from "vitest";
import { INF, dense } from "../src/conformance/models.js";
import { checkSolution } from "../src/index.js";

const model = dense({
  maximize: [1, 2, 3, 0],
  constant: 10,
  integer: [1],
  bounds: [
    [0, 500],
    [0, 9],
    [0, 9],
    [0, 9],
  ],
  rows: [[-INF, [1, 1, 0, 0], 100]],
  sets: [{ type: 2, columns: [0, 1, 2, 3] }],
});

test.each([
  [[98, 2, 0, 0], 0, null],
  [[200, 0, 0, 0], 0.5, { kind: "row", index: 0 }],
  [[0, 0, 0, -0.25], 0.25, { kind: "bound", index: 3 }],
  [[0, 1.25, 0, 0], 0.25, { kind: "integer", index: 1 }],
  [[0.5, 0, 4, 1], 0.5, { kind: "set", index: 0 }],
  [[NaN, 0, 0, 0], INF, { kind: "bound", index: 0 }],
  [[0, 0, 0, INF], INF, { kind: "bound", index: 3 }],
])("%j breaches the model by %d", (values, violation, worst) => {
  expect(checkSolution(model, values)).toMatchObject({ feasible: violation === 0, violation, worst });
});

test("the objective counts the constant", () => expect(checkSolution(model, [98, 2, 0, 0]).objective).toBe(112));

test("a solution of another length is refused", () => expect(() => checkSolution(model, [1])).toThrow(RangeError));
