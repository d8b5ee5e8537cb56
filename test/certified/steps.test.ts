import { expect, test } from "vitest";
import { copyBox } from "../../packages/optimizer/src/bounds/box.js";
import { Propagator } from "../../packages/optimizer/src/bounds/propagator.js";
import { Incumbent } from "../../packages/optimizer/src/certified/incumbent.js";
import { liftProblem } from "../../packages/optimizer/src/certified/lifted-problem.js";
import { wholeProducts } from "../../packages/optimizer/src/certified/lp/digits.js";
import { solveWhole } from "../../packages/optimizer/src/certified/lp/scaled-milp.js";
import { Heuristics } from "../../packages/optimizer/src/certified/search/heuristics.js";
import { Relaxation } from "../../packages/optimizer/src/certified/search/relaxation.js";
import { tighten } from "../../packages/optimizer/src/certified/search/tighten.js";
import { Tree } from "../../packages/optimizer/src/certified/search/tree.js";
import { Run } from "../../packages/optimizer/src/run.js";
import { splitProblem } from "../../packages/optimizer/src/terms/split.js";
import { solver } from "../backend.js";
import { problemOf } from "./problem-of.js";

async function setUp(text, onTestFinished) {
  const run = new Run(await problemOf(text), { solver });
  const split = splitProblem(run.problem, "envelopes");
  const lifted = liftProblem(split, new Propagator(split.model, split.terms), copyBox(split.model.columns));
  const box = lifted.model.columns;
  new Propagator(lifted.model, lifted.terms).propagate(box);
  const incumbent = new Incumbent(run, lifted, () => {});
  const relaxation = new Relaxation(run, lifted, incumbent, box);
  onTestFinished(() => relaxation.lp.dispose());
  return {
    incumbent,
    relaxation,
    region: relaxation.newRegion(box),
    heuristics: new Heuristics(run, lifted, incumbent),
  };
}

const FENCE = "var x >= 0, <= 4; var y >= 0, <= 4; maximize area: x * y; s.t. fence: x + y <= 4;";

test("the relaxation of a product gives McCormick's bound", async ({ onTestFinished }) => {
  const { relaxation, region } = await setUp(FENCE, onTestFinished);
  await relaxation.bound(region, { rounds: 5, gain: 0.01 });
  expect(region.bound).toBeCloseTo(-8, 8);
});

test("polishing follows a curved equation to its local optimum", async ({ onTestFinished }) => {
  const circle = "var x >= -2, <= 2; var y >= -2, <= 2; maximize o: 3*x + 4*y; s.t. c: x^2 + y^2 = 1;";
  const { heuristics, incumbent } = await setUp(circle, onTestFinished);
  await heuristics.polish([0.9, -0.2]);
  expect(incumbent.point.objective).toBeCloseTo(5, 4);
  expect(Math.hypot(...incumbent.point.values)).toBeCloseTo(1, 8);
});

test("tightening keeps just the points that the LP lets beat the incumbent", async ({ onTestFinished }) => {
  const { relaxation, region, incumbent } = await setUp(FENCE, onTestFinished);
  incumbent.offer(incumbent.check([1, 3]));
  expect(await tighten(relaxation, region, [0, 1])).toBe(true);
  // An area above 3 needs 1 < x < 3, and McCormick's rows alone give 0.75 < x < 3.25.
  for (const j of [0, 1]) {
    expect(region.box.lower[j]).toSatisfy((lower) => lower > 0.749 && lower < 1.001);
    expect(region.box.upper[j]).toSatisfy((upper) => upper < 3.251 && upper > 2.999);
  }
});

test("branching alone finds and proves the best of many wells", async ({ onTestFinished }) => {
  const wells =
    "var x >= 0, <= 20; var n integer >= 0, <= 3; minimize o: sin(3*x) + (x - 7*n - 0.5*pi)^2 / 50 + n / 9;";
  const { relaxation, region, incumbent, heuristics } = await setUp(wells, onTestFinished);
  const tree = new Tree(relaxation, heuristics, region);
  await tree.grow(true, Infinity, () => {});
  expect(incumbent.value).toBeCloseTo(-1, 3);
  expect(tree.bound).toBe(Infinity);
});

test("binary digits make a MILP exact for products with integers", async ({ onTestFinished }) => {
  const text = `var n integer >= 3, <= 9; var m integer >= -4, <= 6; var y >= 10, <= 13;
    maximize o: n*m - n*y/4 - m^2/3; s.t. c: n + m <= 11; s.t. d: y >= 10 + n/4;`;
  const { relaxation, region } = await setUp(text, onTestFinished);
  let best = -Infinity;
  for (let n = 3; n <= 9; n++)
    for (let m = -4; m <= Math.min(6, 11 - n); m++) best = Math.max(best, n * m - (n * (10 + n / 4)) / 4 - (m * m) / 3);
  relaxation.load(region);
  const products = wholeProducts(relaxation.lifted, region.box);
  const request = { gap: 1e-4, near: 0, timeLimit: 60, products, onPoint: () => {} };
  expect(-(await solveWhole(relaxation.run, relaxation.lp, request)).bound).toBeCloseTo(best, 3);
});
