import { type Method, plainFunction } from "@facetwise/core";
import { seededRandom } from "@facetwise/core/internal";
import { ProblemBuilder, sum } from "@facetwise/model";
import { solve } from "@facetwise/optimizer";
import { expect, it } from "vitest";
import { solver } from "./backend.js";

/** A store that is drawn on, with its draws, levels and gains in any units. Its objective is the same in all. */
function store(count: number, [perDraw, perLevel, perGain]: readonly number[]) {
  const random = seededRandom(1);
  const [a, b, c] = [random(), 3 * random(), 2 * random()];
  const gainOf = (draw: number, level: number) => draw * (1 + a * level) * 0.3 + Math.sin(b * draw + c * level);
  const model = new ProblemBuilder();
  const axes = [
    { name: "draw", lower: perDraw, upper: 3 * perDraw },
    { name: "level", lower: 0, upper: 6 * perLevel },
  ];
  const gain = model.function(plainFunction((x, y) => perGain * gainOf(x / perDraw, y / perLevel), axes));
  const steps = Array.from({ length: count }, (_, t) => t);
  const draw = model.variables("draw", steps, { lower: 0, upper: 3 * perDraw });
  const level = model.variables("level", steps, { lower: 0, upper: 7 * perLevel });
  const on = model.variables("on", steps, { binary: true });
  const sold = model.variables("sold", steps);
  model.constraints("balance", steps, (t) =>
    sum([level.at(t), draw.at(t).times(perLevel / perDraw), -1.4 * perLevel]).equals(
      t > 0 ? level.at(t - 1) : 3 * perLevel,
    ),
  );
  model.constraints("shut", steps, (t) => draw.at(t).atMost(on.at(t).times(3 * perDraw)));
  model.constraints("sale", steps, (t) => sold.at(t).atMost(on.at(t).times(gain(draw.at(t), level.at(t)))));
  model.maximize(
    "profit",
    sum(steps, (t) =>
      sold
        .at(t)
        .times((1 + 9 * random()) / perGain)
        .minus(on.at(t)),
    ),
  );
  return model.build();
}

// One step is searched on LPs, three go to the solver, and eight are narrowed first.
it.each<[number, Method, number[]]>([
  [1, "triangle", [1e9, 1e10, 1]],
  [1, "rectangle", [1e-8, 1e-8, 1e9]],
  [3, "one-dimensional", [1e9, 1e8, 1e-4]],
  [3, "rectangle", [1e6, 1e10, 1e10]],
  [8, "triangle", [1e9, 1e9, 1e9]],
])("finds the same optimum over %i steps by the %s method in the units %j", async (count, method, units) => {
  const options = { solver, surface: { method, grid: 4 }, gap: 1e-4 };
  const plain = await solve(store(count, [1, 1, 1]), options);
  const scaled = await solve(store(count, units), options);
  expect(scaled).toMatchObject({ milp: { status: "optimal" }, warnings: [] });
  expect(scaled.objective! / plain.objective!).toBeCloseTo(1, 3);
});

it("warns where a row is finer than a solver can resolve of a surface", async () => {
  const warningsFor = async (least: number) => {
    const model = new ProblemBuilder();
    const [x, y] = ["x", "y"].map((name) => model.variable(name, { lower: 0, upper: 1e9 }));
    model.minimize("cost", x.pow(0.5).plus(y));
    model.constraint("demand", x.plus(y).atLeast(least));
    return (await solve(model.build(), { solver, surface: { grid: 3 } })).warnings;
  };
  expect(await warningsFor(1)).toEqual([expect.stringMatching(/demand .* cannot resolve/)]);
  expect(await warningsFor(1e7)).toEqual([]);
});
