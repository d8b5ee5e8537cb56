import { describe, expect, test } from "vitest";
import { type Expression, plainFunction, valueAt } from "../src/index.js";
import { compile, evaluateExpression, formatExpression, seededRandom } from "../src/internal.js";
import * as e from "./formulas.js";

const { apply, formula, minus, over, plus, pow, sum, times, x, y } = e;
const show = (body: Expression) => formatExpression(body, (index) => "xy"[index]);

function enclose(body: Expression, x0: number, x1: number, y0 = 0, y1 = 0) {
  const ends = new Float64Array(12);
  const defined = compile(formula(body, [x0, x1], [y0, y1])).enclose(x0, x1, y0, y1, 2, ends);
  return { defined, ends: [...ends].map((end) => end + 0) };
}

/** Random expressions, each with random boxes of all sizes. */
function* cases(seed: number, count: number) {
  const random = seededRandom(seed);
  const tables = e.sampleTables(random);
  for (let k = 0; k < count; k++) {
    const body = e.randomExpression(random, 1 + (k % 3), tables);
    const evaluator = compile(formula(body, [-3, 3], [-3, 3]));
    for (const size of [3, 0.3, 1e-3]) {
      const [x0, y0] = [0, 1].map(() => (random() < 0.2 ? 0 : 5 * random() - 2));
      const [x1, y1] = [x0, y0].map((start) => start + size * random());
      const point = () => [x0 + (x1 - x0) * random(), y0 + (y1 - y0) * random()];
      yield { body, evaluator, box: [x0, x1, y0, y1] as const, point };
    }
  }
}

describe("on random expressions", () => {
  test("the tape agrees with the tree, and derivatives with finite differences", () => {
    const jet = new Float64Array(6);
    const [ahead, behind] = [new Float64Array(6), new Float64Array(6)];
    let compared = 0;
    for (const { body, evaluator, point } of cases(1, 1500)) {
      const [px, py] = point();
      const expected = evaluateExpression(body, [px, py]);
      evaluator.differentiate(px, py, jet);
      if (!jet.every((number) => Math.abs(number) < 1e4) || !Number.isFinite(expected)) continue;
      expect(jet[0], show(body)).toBeCloseTo(expected, 7);
      for (const [dx, dy, slots] of [[1e-6, 0, [1, 3, 4]] as const, [0, 1e-6, [2, 4, 5]] as const]) {
        evaluator.differentiate(px + dx, py + dy, ahead);
        evaluator.differentiate(px - dx, py - dy, behind);
        if (!Number.isFinite(ahead[0] + behind[0])) continue;
        slots.forEach((slot, k) => {
          const slope = (ahead[k] - behind[k]) / 2e-6;
          if (!(Math.abs(slope - jet[slot]) < 1e-4 * (1 + Math.abs(slope)) + Math.abs(ahead[slot] - behind[slot])))
            expect.fail(`${show(body)}: ${slot}`);
        });
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(3000);
  });

  test("enclosures hold sampled values and derivatives, and the Taylor form holds across kinks", () => {
    const [ends, jet, start] = [new Float64Array(12), new Float64Array(6), new Float64Array(6)];
    const range = (k: number, factor: number) =>
      [0, 1].map((end) => ends[2 * k + end] * factor || 0).sort((a, b) => a - b);
    let held = 0;
    for (const { body, evaluator, box, point } of cases(2, 2500)) {
      const defined = evaluator.enclose(...box, 2, ends);
      const fail = (why: string) => expect.fail(`${show(body)} on ${box}: ${why}`);
      if (ends.some(Number.isNaN)) fail("an end is NaN");
      const [sx, sy] = point();
      evaluator.differentiate(sx, sy, start);
      for (let k = 0; k < 6; k++) {
        const [px, py] = point();
        evaluator.differentiate(px, py, jet);
        if (defined !== "doubtful" && Number.isFinite(jet[0]) !== (defined === "everywhere")) fail(defined);
        if (!jet.every((number) => Math.abs(number) < 1e9)) continue;
        jet.forEach((value, slot) => {
          const slack = slot === 0 ? 1e-15 * Math.abs(value) : 1e-9 * (1 + Math.abs(value));
          if (value < ends[2 * slot] - slack || value > ends[2 * slot + 1] + slack) fail(`quantity ${slot}`);
        });
        held++;
        if (defined !== "everywhere" || !start.every((number) => Math.abs(number) < 1e9)) continue;
        const [dx, dy] = [px - sx, py - sy];
        const rest = jet[0] - start[0] - start[1] * dx - start[2] * dy;
        const parts = [range(3, (dx * dx) / 2), range(4, dx * dy), range(5, (dy * dy) / 2)];
        const [low, high] = [0, 1].map((end) => parts[0][end] + parts[1][end] + parts[2][end]);
        const slack = 1e-9 * (1 + Math.abs(jet[0]) + Math.abs(rest));
        if (rest < low - slack || rest > high + slack) fail("the Taylor form");
      }
    }
    expect(held).toBeGreaterThan(20_000);
  });
});

describe("the edge of a domain", () => {
  test.each([
    [apply("sqrt", plus(x, y)), 0, 1],
    [apply("sqrt", minus(1, x)), 0, 1],
    [apply("sqrt", minus(36, times(x, x))), -6, 6],
    [apply("sqrt", minus(x, pow(x, 2))), 0.75, 1],
    [apply("sqrt", minus(apply("exp", x), 1)), 0, 1],
    [apply("sqrt", sum(1, [-0.1, x])), 0, 10],
    [pow(x, 0.3), 0, 2],
    [pow(x, plus(y, 1)), 0, 2],
  ])("is inside it: %#", (body, x0, x1) => expect(enclose(body, x0, x1, 0, 1).defined).toBe("everywhere"));

  test.each([
    times(x, apply("log", x)),
    times(apply("log10", x), times(3, x)),
    times(times(x, y), apply("log", times(2, x))),
    times(pow(x, 2), apply("log", x)),
    times(x, minus(apply("log", over(x, y)), 6)),
    times(sum(-2, [2, plus(x, 1)]), apply("log", x)),
  ])("x · log(x) is 0 at 0: %#", (body) => {
    expect(valueAt(formula(body, [0, 1], [1, 2]), 0, 1.5) + 0).toBe(0);
    expect(evaluateExpression(body, [0, 1.5]) + 0).toBe(0);
    expect(enclose(body, 0, 1, 1, 2).defined).toBe("everywhere");
  });

  test.each([apply("sqrt", sum(-1, [1 / 49, x])), pow(sum(-1, [1 / 49, x]), 1.5)])(
    "is not lost to rounding: %#",
    (body) => {
      const f = formula(body, [49, 50]);
      expect([valueAt(f, 49), evaluateExpression(body, [49]), valueAt(f, 48.999999)]).toEqual([0, 0, NaN]);
    },
  );

  test("a multiple of 1 − x still meets its logarithm", () => {
    expect(valueAt(formula(times(sum(-3, [3, x]), apply("log", sum(1, [-1, x]))), [0, 1]), 1) + 0).toBe(0);
  });

  test("a pole leaves nothing known, even under a bounded function", () => {
    const { defined, ends } = enclose(apply("atan", over(1, x)), -1, 1);
    expect([defined, ends[2], ends[3]]).toEqual(["doubtful", -Infinity, Infinity]);
  });

  test("a term that cancels is still undefined", () => {
    expect(valueAt(formula(minus(apply("log", x), apply("log", x)), [-1, 1]), -1)).toBeNaN();
  });
});

test("a polynomial whose terms cancel is enclosed tightly", () => {
  const f = e.hydroPower();
  const ends = new Float64Array(12);
  compile(f).enclose(30, 34, 20e6, 22e6, 0, ends);
  expect(ends[1] - ends[0]).toBeLessThan(1.6 * (valueAt(f, 34, 22e6) - valueAt(f, 30, 20e6)));
});

test("infinite boxes give no NaN", () => {
  const random = seededRandom(3);
  const tables = e.sampleTables(random);
  for (let k = 0; k < 1000; k++) {
    const body = e.randomExpression(random, 2, tables);
    const { ends } = enclose(body, k % 2 ? 0 : -Infinity, Infinity, -Infinity, 1);
    const value = evaluateExpression(body, [1e3 * random(), 1 - 3 * random()]);
    expect(ends.some(Number.isNaN) || value < ends[0] || value > ends[1], show(body)).toBe(false);
  }
});

test("an infinite cap drops out", () => {
  expect(enclose(e.min(Infinity, x), 1, 2).ends.slice(0, 2)).toEqual([1, 2]);
});

test("a long sum and a deep nest are evaluated", () => {
  const long = plus(...Array.from({ length: 50_000 }, (_, k) => apply("abs", minus(x, k))));
  let deep = x;
  for (let k = 0; k < 500; k++) deep = apply("abs", plus(deep, 1));
  expect([evaluateExpression(long, [0]), valueAt(formula(long, [0, 1]), 0)]).toEqual([1249975000, 1249975000]);
  expect([evaluateExpression(deep, [0]), valueAt(formula(deep, [0, 1]), 0)]).toEqual([500, 500]);
});

test("tables pass through their points and never extrapolate", () => {
  const grid = e.gridTable([0, 2, 4], [0, 1, 3], (a, b) => a * b);
  const diamond = e.diamondTable(30, (a, b) => 1 + 2 * a - b, seededRandom(4));
  expect([valueAt(grid, 3, 2), valueAt(grid, 4.01, 2)]).toEqual([6, NaN]);
  expect(valueAt(e.curveTable([0, 1, 2], [0, 3, 1]), 1.5)).toBe(2);
  expect(valueAt(diamond, 1.3, -0.4)).toBeCloseTo(4, 12);
  expect(valueAt(diamond, 1.3, 2.7)).toBeCloseTo(0.9, 12);
  expect(valueAt(diamond, 2.1, 2)).toBeNaN();
});

test("a plain function is differentiated without leaving its axes", () => {
  const f = plainFunction((a, b) => (a < 0 || b > 2 ? NaN : a * a * b + a), formula(x, [0, 1], [1, 2]).axes);
  const jet = new Float64Array(6);
  compile(f).differentiate(0, 2, jet);
  [0, 1, 0, 4, 0, 0].forEach((expected, k) => expect(jet[k]).toBeCloseTo(expected, 2));
  expect(compile(formula(e.call(f, x, y), [0, 1], [1, 2])).provable).toBe(false);
});

test("formulas are written with the brackets they need", () => {
  expect(show(over(pow(sum(10, [-1, y]), -3), times(x, sum(0, [-2, apply("sin", x)]))))).toBe(
    "(10 - y)^(-3) / (x * (-2 * sin(x)))",
  );
});
