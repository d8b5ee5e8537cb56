import { expect, test } from "vitest";
import * as core from "../src/internal.js";

const out = new Float64Array(2);
const ends = () => [...out].map((end) => end + 0);

/** A double of moderate size as a whole multiple of 2⁻²⁰⁰. */
const exactly = (value: number) => BigInt(value * 2 ** 200);
const ONE = exactly(1);

test("directed rounding brackets the exact result", () => {
  const random = core.seededRandom(1);
  const draw = () => (random() - 0.5) * 10 ** (8 * random() - 4);
  for (let k = 0; k < 3000; k++) {
    const [a, b, positive] = [draw(), draw(), Math.abs(draw())];
    const [sum, product] = [exactly(a) + exactly(b), exactly(a) * exactly(b)];
    expect([
      exactly(core.addDown(a, b)) <= sum && sum <= exactly(core.addUp(a, b)),
      exactly(core.multiplyDown(a, b)) * ONE <= product && product <= exactly(core.multiplyUp(a, b)) * ONE,
      exactly(core.divideDown(a, positive)) * exactly(positive) <= exactly(a) * ONE,
      exactly(core.divideUp(a, positive)) * exactly(positive) >= exactly(a) * ONE,
    ]).not.toContain(false);
  }
});

test("underflow and overflow stay on the safe side", () => {
  expect(core.multiplyUp(1e-200, 1e-200)).toBeGreaterThan(0);
  expect(core.multiplyDown(1e200, 1e200)).toBe(Number.MAX_VALUE);
  expect(core.unaryInterval("exp", -Infinity, -1000, out) && out[1]).toBeGreaterThan(0);
});

test.each([
  [() => core.multiplyIntervals(0, 2, -Infinity, 3, out), undefined, -Infinity, 6],
  [() => core.multiplyIntervals(0, 0, -Infinity, Infinity, out), undefined, 0, 0],
  [() => core.divideIntervals(1, 1, 0, 2, out), "doubtful", 0.5, Infinity],
  [() => core.divideIntervals(1, 2, -4, 0, out), "doubtful", -Infinity, -0.25],
  [() => core.divideIntervals(1, 2, -1, 1, out), "doubtful", -Infinity, Infinity],
  [() => core.divideIntervals(1, Infinity, 1, Infinity, out), "everywhere", 0, Infinity],
  [() => core.divideIntervals(1, 2, 0, 0, out), "nowhere", -Infinity, Infinity],
  [() => core.powerIntervals(-3, 2, 2, 2, out), "everywhere", 0, 9],
  [() => core.powerIntervals(-3, 2, 3, 3, out), "everywhere", -27, 8],
  [() => core.powerIntervals(-2, 1, -2, -2, out), "doubtful", 0.25, Infinity],
  [() => core.powerIntervals(-1, 1, 0.5, 0.5, out), "doubtful", 0, 1],
  [() => core.powerIntervals(-2, -1, 0.5, 0.5, out), "nowhere", -Infinity, Infinity],
  [() => core.powerIntervals(0.5, 2, 1, 3, out), "everywhere", 0.125, 8],
  [() => core.powerIntervals(-2, -2, 1, 3, out), "doubtful", -8, 8],
  [() => core.unaryInterval("sqrt", -1, 4, out), "doubtful", 0, 2],
  [() => core.unaryInterval("log", 0, 1, out), "doubtful", -Infinity, 0],
  [() => core.unaryInterval("sin", 0, 2, out), "everywhere", 0, 1],
  [() => core.unaryInterval("cos", -Infinity, 0, out), "everywhere", -1, 1],
  [() => core.unaryInterval("tan", 1, 2, out), "doubtful", -Infinity, Infinity],
  [() => core.minIntervals(0, 5, 1, 2, out), undefined, 0, 2],
  [() => core.maxIntervals(0, 5, 1, 2, out), undefined, 1, 5],
])("%s", (operation, ...expected) => expect([operation(), ...ends()]).toEqual(expected));
