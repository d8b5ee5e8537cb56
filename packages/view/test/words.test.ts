import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatPercent } from "../src/data/format.js";
import {
  describeStatus,
  figuresOf,
  formatNumber,
  formatUpperBound,
  noiseLevel,
  variableTables,
} from "../src/internal.js";
import { declare, resultWith } from "./fixtures.js";

describe("numbers", () => {
  test.each([
    [0.1 + 0.2, "0.3"],
    [-0, "0"],
    [1234567.8, "1234568"],
    [12345.678, "12345.7"],
    [-1.5e-7, "-1.5e-7"],
    [1e-10, "1e-10"],
    [2e20, "2e+20"],
    [null, "–"],
  ])("%s is written %s", (value, text) => expect(formatNumber(value)).toBe(text));

  test("a percentage is free of rounding errors", () => {
    expect([1e-6, 7e-15, 0.12345].map(formatPercent)).toEqual(["0.0001%", "0%", "12.3%"]);
  });

  test("a printed upper bound is never below the bound, and hardly above it", () => {
    const bounds = fc.double({ min: 1e-20, max: 1e20, noNaN: true });
    const holds = (bound: number) =>
      Number(formatUpperBound(bound)) >= bound && Number(formatUpperBound(bound)) <= 1.0011 * bound;
    fc.assert(fc.property(bounds, holds), { seed: 1, numRuns: 3000 });
    expect(formatUpperBound(0.56251)).toBe("0.5626");
  });

  test("a solver's noise counts as 0, and a small value does not", () => {
    expect(noiseLevel([30, 3e-14])).toBeGreaterThan(3e-14);
    expect(noiseLevel([3e7, 1e-6])).toBeLessThan(1e-6);
  });
});

describe("a status in words", () => {
  const milp = { status: "optimal", gap: 0, size: { rows: 1200, columns: 30, integers: 1, nonzeros: 9 } } as const;

  test("only an optimal result is called proven", () => {
    const statuses = ["optimal", "feasible", "approximate", "infeasible", "unbounded", "unknown"] as const;
    expect(statuses.filter((status) => describeStatus(resultWith({ status })).tone === "proven")).toEqual(["optimal"]);
  });

  test.each([
    [0, "is feasible"],
    [1e-3, "is not feasible"],
    [null, "is not feasible"],
  ])("an approximate solution with a violation of %s says: %s", (violation, words) => {
    expect(describeStatus(resultWith({ status: "approximate", milp, violation })).explanation).toContain(words);
  });

  test("an approximate result gives the claimed and the true objective", () => {
    const result = resultWith({ status: "approximate", milp, trueObjective: 97.5, bound: null, gap: null });
    const figures = Object.fromEntries(figuresOf(result).map(({ label, text }) => [label, text]));
    expect(figures).toMatchObject({ "Claimed profit": "100", "True profit": "97.5", MILP: "1,200 rows" });
    expect(figures).not.toHaveProperty("Bound");
  });
});

describe("tables of variables", () => {
  const { families, values } = declare(
    [
      "flow",
      ["hour"],
      [
        [1, 10],
        [2, 20],
        [3, 30],
      ],
    ],
    ["peak", [], [[7]]],
    [
      "size",
      ["plant"],
      [
        [1, 4],
        [2, 5],
        [3, 6],
      ],
    ],
    [
      "on",
      ["hour"],
      [
        [1, 1],
        [2, -0],
        [3, 1],
      ],
    ],
    [
      "odd",
      ["hour"],
      [
        [1, 0],
        [5, 0],
        [3, 0],
      ],
    ],
    ["none", ["hour"], []],
    ["ship", ["city", "city"], [["a", "b", 8]]],
  );
  const tables = variableTables(families, values);

  test("families share a table only where their index is the same, by name and by members", () => {
    const names = tables.map(({ columns }) => columns.map(({ name }) => name));
    expect(names).toEqual([["value"], ["flow", "on"], ["size"], ["odd"], ["ship"]]);
    expect(tables[0].index[0].values).toEqual(["peak"]);
    expect(tables[1].columns.map(({ values }) => values)).toEqual([
      [10, 20, 30],
      [1, 0, 1],
    ]);
  });

  test("two subscripts from one set get different headings", () => {
    expect(tables[4].index).toEqual([
      { name: "city 1", values: ["a"] },
      { name: "city 2", values: ["b"] },
    ]);
  });

  test("there are none without a solution", () => expect(variableTables(families, null)).toEqual([]));
});

test("the gap of an objective below 1 is not called a percentage, which would understate it", () => {
  const result = resultWith({ status: "feasible", objective: 0.001, bound: 0.051, gap: 0.05 });
  expect(describeStatus(result).explanation).toContain("better by up to 0.05.");
  expect(figuresOf(result)).toContainEqual({ label: "Gap", text: "0.05", note: "absolute, proven" });
});
