import { approximate, plainFunction } from "@facetwise/core";
import { describe, expect, test } from "vitest";
import { layOutIndex, peaksOf } from "../src/charts/index-series.js";
import { ticksOf } from "../src/charts/ticks.js";
import { comparisonPicture, progressPicture, solutionPicture } from "../src/data.js";
import { variableTables } from "../src/internal.js";
import { axis, declare, pictureOf, product, resultWith, rowWith, square } from "./fixtures.js";

const throughJson = (picture: unknown) => JSON.parse(JSON.stringify(picture));

describe("an approximation", () => {
  test("maps surface − function: on one cell of xy, min(2x, 4y) − xy", () => {
    const { xs, ys, values, scale } = pictureOf(product, { grid: 2 }).surface.deviations;
    const misses = xs.flatMap((x, i) =>
      ys.map((y, j) => Math.abs((values[i * ys.length + j]! * scale) / 100 - (Math.min(2 * x, 4 * y) - x * y))),
    );
    expect(scale).toBeCloseTo(2, 6);
    expect(Math.max(...misses)).toBeLessThanOrEqual(scale / 200 + 1e-12);
  });

  test("puts the other methods on the same breakpoints", () => {
    const { methods } = pictureOf(product, {
      method: "rectangle",
      breakpoints: [
        [0, 1, 4],
        [0, 2],
      ],
    });
    expect(methods.map(({ method, pieces }) => [method, pieces])).toEqual([
      ["one-dimensional", 2],
      ["triangle", 4],
      ["rectangle", 2],
    ]);
    for (const { facets } of methods) expect(new Set(facets!.flat().map(([x]) => x))).toEqual(new Set([0, 1, 4]));
  });

  test("of a curve passes through the worst point", () => {
    const { surface, methods } = pictureOf(square, { grid: 4 });
    expect(surface.deviations.scale).toBeCloseTo((4 / 3) ** 2 / 4, 6);
    expect(surface.deviations.xs).toContain(surface.error.at[0]);
    expect(methods).toEqual([]);
  });

  test("stays small however many pieces it has", () => {
    const picture = pictureOf(product, { grid: 300 });
    expect(picture.surface).toMatchObject({ pieces: 2 * 299 ** 2, facets: null });
    expect(JSON.stringify(picture).length).toBeLessThan(2e6);
  });

  test.each([
    ["a surface", product],
    ["a curve", square],
    ["a constant", plainFunction(() => 0, product.axes)],
    ["an axis of zero width", plainFunction((x, y) => x * x * y, [axis("x", 0, 1), axis("y", 2, 2)])],
  ])("of %s survives JSON", (_, f) => {
    const picture = pictureOf(f, { grid: 3 });
    expect(throughJson(picture)).toEqual(picture);
  });
});

describe("a solution", () => {
  test("survives JSON, infinite bounds and undefined values included", () => {
    const logarithm = plainFunction(Math.log, [axis("x", 0, 1)]);
    const points = [{ label: "x", at: [1, 1], value: 1, approximation: 1.5 }];
    const picture = solutionPicture(
      resultWith({
        ...declare(["x", [], [[1]]]),
        history: [{ seconds: 0, phase: "starting", incumbent: null, bound: Infinity, gap: Infinity }],
        functions: [
          { function: logarithm, surface: null, points: [] },
          { function: product, surface: approximate(product, { grid: 3 }), points },
        ],
      }),
    );
    expect(picture.functions.map((used) => used.function.name)[0]).toBe("area");
    expect(throughJson(picture)).toEqual(picture);
  });

  test("a long history is thinned, and keeps its end", () => {
    const history = Array.from({ length: 12_345 }, (_, k) => ({
      seconds: k,
      phase: "",
      incumbent: k,
      bound: null,
      gap: null,
    }));
    expect(progressPicture(history).history.length).toBeLessThanOrEqual(1000);
    expect(progressPicture(history).history.at(-1)).toEqual(history.at(-1));
  });

  test("is plotted along its numeric subscript, with a line for each of the others", () => {
    const rows = [3, 1, 2].flatMap((hour) => ["a", "b", "c", "d"].map((plant) => [hour, plant, 0]));
    const { families, values } = declare(["output", ["hour", "plant"], rows]);
    const { along, lines } = layOutIndex(variableTables(families, values)[0]);
    expect(along.name).toBe("hour");
    expect(lines).toHaveLength(4);
    expect(lines[1]).toEqual({ name: "b", rows: [5, 9, 1] });
  });

  test("a thinned line keeps a lone peak", () => {
    const values = Array.from({ length: 10_000 }, (_, k) => (k === 4321 ? 9 : 1));
    const kept = peaksOf([...values.keys()], values, 100);
    expect(kept).toHaveLength(200);
    expect(kept).toContain(4321);
  });
});

test.each([
  ["maximize", [0, 0.2, null, null]],
  ["minimize", [0.25, 0, null, null]],
] as const)("a comparison to %s measures losses from the best feasible run", (sense, losses) => {
  const outcomes = [
    { trueObjective: 100 },
    { trueObjective: 80 },
    { trueObjective: 120, violation: 0.1 },
    { trueObjective: null },
  ];
  const { runs } = comparisonPicture(outcomes.map((outcome) => rowWith({ sense, ...outcome })));
  expect(runs.map(({ loss }) => loss)).toEqual(losses);
});

test.each([
  [15e6, 33e6, ["15M", "20M", "25M", "30M"]],
  [39990, 39992, ["39990.0", "39990.5", "39991.0", "39991.5", "39992.0"]],
  [0, 2e-6, ["0", "5e-7", "1e-6", "1.5e-6", "2e-6"]],
])("ticks from %s to %s can be told apart", (low, high, labels) => {
  const { values, format } = ticksOf([low, high], 4);
  expect(values.map(format)).toEqual(labels);
});
