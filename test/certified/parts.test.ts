import { valueAt } from "@facetwise/core";
import { heightOn, seededRandom } from "@facetwise/core/internal";
import { parseFormula } from "@facetwise/language";
import { checkSolution } from "@facetwise/milp";
import { inspect } from "@facetwise/optimizer";
import { describe, expect, test } from "vitest";
import { copyBox } from "../../packages/optimizer/src/bounds/box.js";
import { Propagator } from "../../packages/optimizer/src/bounds/propagator.js";
import { excess } from "../../packages/optimizer/src/certified/cuts/cut.js";
import { Separator } from "../../packages/optimizer/src/certified/cuts/separator.js";
import { Envelope } from "../../packages/optimizer/src/certified/envelope/envelope.js";
import { liftProblem } from "../../packages/optimizer/src/certified/lifted-problem.js";
import { checkPoint } from "../../packages/optimizer/src/check/true-point.js";
import { extendPoint } from "../../packages/optimizer/src/terms/extend.js";
import { splitProblem } from "../../packages/optimizer/src/terms/split.js";
import { problemOf } from "./problem-of.js";
import { TABLES, randomModel } from "./random-model.js";

/** Random models, each with some of its feasible points. */
async function* feasibleSamples() {
  for (let seed = 1001; seed <= 1100; seed++) {
    const model = randomModel(seededRandom(seed));
    const points = model.feasible.filter((_, k) => k % Math.ceil(model.feasible.length / 40) === 0);
    const values = points.map(({ on, x, y, z }) => Float64Array.of(on, x, y, z));
    if (points.length > 0) yield { ...model, problem: await problemOf(model.text, TABLES), points, values };
  }
}

describe("terms", () => {
  test.each(["surfaces", "envelopes"])("for %s, the split model agrees with the true one", async (purpose) => {
    for await (const { text, problem, points, values, objective } of feasibleSamples()) {
      const split = splitProblem(problem, purpose);
      const { cost } = split.model.columns;
      values.forEach((point, k) => {
        const columns = extendPoint(split, point);
        const value = cost.reduce((sum, price, j) => sum + price * columns[j], split.model.objectiveConstant);
        expect(value, text).toBeCloseTo(objective(points[k]), 6);
        expect(checkSolution(split.model, columns).violation, text).toBeLessThan(1e-6);
      });
    }
  });

  test("an expression in two variables stays whole, and is shared by all its hours", async () => {
    const { terms, exactProducts } = inspect(
      await problemOf(`set T := 1..5; var q{T} >= 0, <= 3; var v{T} >= 1, <= 2; var on{T} binary;
        maximize o: sum{t in T} (2^t * (q[t] * v[t] + sin(q[t])) - on[t] * v[t]);`),
    );
    expect(terms.map(({ function: f, count }) => [f.axes.map(({ name }) => name), count])).toEqual([[["q", "v"], 5]]);
    expect(exactProducts).toBe(5);
  });
});

test("a term's axes are in the order of their declarations", async () => {
  const text = "var u >= 1, <= 2; var w >= 1, <= 2; minimize o: exp(w); s.t. a: w * u >= 2; s.t. b: w / u <= 1.5;";
  const { terms } = inspect(await problemOf(text));
  expect(terms.map(({ function: f }) => f.axes.map(({ name }) => name).join())).toEqual(["w", "u,w", "u,w"]);
});

describe("bounds", () => {
  test("follow from the rows, free of rounding", async () => {
    const { lower, upper } = inspect(
      await problemOf(`var x >= 0.1; var y >= 0.2; var z; var n integer; maximize o: x * y;
        s.t. a: x + y <= 0.7; s.t. b: z = x * y; s.t. c: 0 <= 3 * n <= 10;`),
    );
    expect([[...lower], [...upper]]).toEqual([
      [0.1, 0.2, 0.02, 0],
      [0.5, 0.6, 0.3, 3],
    ]);
  });

  test("and cuts keep every feasible point", async () => {
    const random = seededRandom(5);
    let tried = 0;
    for await (const { text, problem, values } of feasibleSamples()) {
      const split = splitProblem(problem, "envelopes");
      const first = new Propagator(split.model, split.terms);
      const outer = copyBox(split.model.columns);
      expect(first.propagate(outer) && first.probe(outer), text).toBe(true);
      const lifted = liftProblem(split, first, outer);
      const propagator = new Propagator(lifted.model, lifted.terms);
      const box = copyBox(lifted.model.columns);
      expect(propagator.propagate(box) && propagator.probe(box), text).toBe(true);

      const separator = new Separator(lifted, propagator);
      const anywhere = () => box.lower.map((lower, j) => lower + random() * (box.upper[j] - lower) || 0);
      const cuts = [
        ...separator.closedForms(box),
        ...[1, 2, 3].flatMap(() => separator.separate(box, anywhere()).cuts),
      ];
      tried += cuts.length;
      for (const columns of values.map((point) => extendPoint(lifted, point))) {
        const outside = columns.map(
          (value, j) => Math.max(box.lower[j] - value, value - box.upper[j]) / (1 + Math.abs(value)),
        );
        expect(Math.max(...outside), text).toBeLessThanOrEqual(1e-9);
        expect(Math.max(...cuts.map((cut) => excess(cut, columns))), text).toBeLessThanOrEqual(1e-8);
      }
    }
    expect(tried).toBeGreaterThan(500);
  });
});

describe("envelopes", () => {
  const axes = ["x", "y"].map((name) => ({ name, lower: 0, upper: 2 }));
  const planeOf = (formula, side, x, y) =>
    new Envelope(parseFormula(formula, axes), side, Float64Array.of(0, 2, 0, 2)).planeAt(x, y, -3);

  test.each(["x*y", "x^2 + exp(y)", "sqrt(x) * y", "sin(3*x) * cos(2*y)", "abs(x - y)", "x*log(x) - y^3"])(
    "of %s lie on their side of it",
    (formula) => {
      const [f, random] = [parseFormula(formula, axes), seededRandom(3)];
      for (const side of [1, -1, 1, -1]) {
        const envelope = new Envelope(f, side, Float64Array.of(0, 2, 0, 2));
        const plane = envelope.planeAt(2 * random(), 2 * random(), -20);
        let lowest = Infinity;
        for (let x = 0; x <= 2; x += 1 / 64)
          for (let y = 0; y <= 2; y += 1 / 64)
            lowest = Math.min(lowest, side * valueAt(f, x, y) - heightOn(plane, x, y));
        expect(lowest).toBeGreaterThanOrEqual(-1e-12);
        expect(lowest).toBeLessThan(0.7);
      }
    },
  );

  test("that hundreds of terms share prove each plane once", () => {
    const f = parseFormula("x^2 / (y + 1)", axes);
    const envelope = new Envelope(f, 1, Float64Array.of(0, 2, 0, 2));
    const xs = Array.from({ length: 150 }, (_, k) => (k + 1) / 76);
    const planes = () => xs.map((x) => envelope.planeAt(x, 1, valueAt(f, x, 1) - 1e-4)).filter(Boolean);
    const first = new Set(planes());
    expect(first.size).toBeGreaterThan(80);
    expect(planes().filter((plane) => !first.has(plane)).length).toBeLessThan(15);
  });

  test("are McCormick's for a product", () => {
    expect(heightOn(planeOf("x*y", 1, 1.5, 1.5), 1.5, 1.5)).toBeCloseTo(2, 12);
    expect(heightOn(planeOf("x*y", -1, 1.5, 0.5), 1.5, 0.5)).toBeCloseTo(-1, 12);
  });

  test.each([
    ["abs(min(x, 0))", -1, 1],
    ["abs(max(x, 0))", -1, 1],
    ["x^2 - abs(x)", 0, 1],
    ["x^2 - abs(x)", -1, 0],
    ["x^2 + min(2*x, -x)", 0, 1],
    ["x^2 + min(2*x, -x)", -1, 0],
    ["x^2 + min(-x, 2*x)", -1, 0],
    ["x^2 + min(-x, 2*x)", 0, 1],
  ])("of %s on [%i, %i] take the slope from their own side of a kink", (formula, from, to) => {
    const f = parseFormula(formula, [{ name: "x", lower: -1, upper: 1 }]);
    const plane = new Envelope(f, 1, Float64Array.of(from, to, 0, 0)).planeAt(0, 0, -1);
    expect(heightOn(plane, 0, 0)).toBeCloseTo(0, 1);
    for (const x of [from, (from + to) / 2, to]) expect(heightOn(plane, x, 0)).toBeLessThanOrEqual(valueAt(f, x));
  });

  test.each([0, 1, 2])("of a table's segment %i hold at both its ends", (k) => {
    const table = { kind: "curve", xs: Float64Array.of(0, 1, 2, 3), values: Float64Array.of(0, 3, 4, 0) };
    const f = { kind: "table", name: "f", axes: [{ name: "x", lower: 0, upper: 3 }], table };
    for (const at of [k, k + 1]) {
      const plane = new Envelope(f, 1, Float64Array.of(k, k + 1, 0, 0)).planeAt(at, 0, -1);
      for (const x of [k, k + 1]) expect(heightOn(plane, x, 0)).toBeLessThanOrEqual(valueAt(f, x) + 1e-12);
    }
  });

  test("pass under a well that no sample meets", () => {
    const plane = planeOf("-exp(-1e8 * ((x - 0.7123)^2 + (y - 1.2345)^2))", 1, 0.7, 1.2);
    expect(heightOn(plane, 0.7123, 1.2345)).toBeLessThanOrEqual(-1);
  });
});

describe("the check on the true functions", () => {
  const text = `function g(a in [1, 2]) := a^2; var x >= 0, <= 9; var b binary;
    minimize o: b * g(x); s.t. c: 100 * x^2 - 50 * sqrt(x) <= 300;`;

  test("measures a row against its largest term", async () => {
    expect(checkPoint(await problemOf(text), [4, 0])).toMatchObject({ objective: 0, violation: (1500 - 300) / 1600 });
  });

  test("counts an argument outside its domain only while the switch is on", async () => {
    const problem = await problemOf(text);
    expect([0, 1].map((b) => checkPoint(problem, [0.75, b]).violation)).toEqual([0, 0.25]);
  });
});
