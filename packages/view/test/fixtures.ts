import { type SurfaceOptions, type TrueFunction, approximate, measureError, plainFunction } from "@facetwise/core";
import type { ComparisonRow, Result } from "@facetwise/optimizer";
import { approximationPicture, threeMethods } from "../src/data.js";

export const axis = (name: string, lower: number, upper: number) => ({ name, lower, upper });

export const product = plainFunction((x, y) => x * y, [axis("width", 0, 4), axis("depth", 0, 2)], "area");
export const square = plainFunction((x) => x * x, [axis("speed", -2, 2)], "drag");

export function pictureOf(f: TrueFunction, options: SurfaceOptions) {
  const surface = approximate(f, options);
  const shown = { surface, error: measureError(f, surface) };
  return approximationPicture(f, shown, { methods: threeMethods(f, shown) });
}

/** Families with their values, each given as a name, its index names and its rows of subscripts and a value. */
export function declare(...declarations: [string, string[], (number | string)[][]][]) {
  let first = 0;
  const families = declarations.map(([name, indexNames, rows]) => ({
    name,
    indexNames,
    first: (first += rows.length) - rows.length,
    count: rows.length,
    dimension: indexNames.length,
    subscripts: rows.flatMap((row) => row.slice(0, -1)),
  }));
  const values = Float64Array.from(declarations.flatMap(([, , rows]) => rows.map((row) => Number(row.at(-1)))));
  return { families, values };
}

export function resultWith(changes: Partial<Result>): Result {
  return {
    status: "optimal",
    sense: "maximize",
    objectiveName: "profit",
    objective: 100,
    bound: 100.005,
    gap: 5e-5,
    trueObjective: 100,
    violation: 0,
    milp: null,
    variables: {},
    values: null,
    families: [],
    duals: null,
    reducedCosts: null,
    conflict: [],
    functions: [],
    history: [],
    warnings: [],
    seconds: 1,
    ...changes,
  };
}

export function rowWith(changes: Partial<ComparisonRow>): ComparisonRow {
  const run = { solver: "highs", method: "triangle", grid: 5, encoding: "auto", error: null } as const;
  return { ...resultWith({ status: "approximate" }), ...run, ...changes };
}
