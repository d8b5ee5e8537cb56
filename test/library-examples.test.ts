import { afterEach, expect, it, vi } from "vitest";

async function outputOf(example: string) {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import(`../examples/library/${example}.ts`);
  return log.mock.calls.map(([line]) => line as string);
}

afterEach(() => vi.restoreAllMocks());

it("measures three surfaces of x·y", async () => {
  const lines = await outputOf("surface");
  // On cells of side h the largest errors are h²/4, h² and 6h.
  expect(lines[0]).toMatch(/^triangle: 32 pieces, error up to 0\.56, proven below 0\.5[6-9]/);
  expect(lines[1]).toBe("  at (1, 2) it gives 2.25 for 2");
  expect(lines[2]).toMatch(/^rectangle: 16 pieces, error up to 2\.2[45], proven below 2\.[23]/);
  expect(lines[4]).toMatch(/^one-dimensional: 16 pieces, error up to (9\.00|8\.9\d), proven below 9/);
});

it("shares a flow evenly between two convex pumps", async () => {
  expect(await outputOf("embed")).toEqual(["optimal: 220.0 kW for flows of 20.0 and 20.0"]);
});

it("burns fuel in proportion to the squares of the prices", async () => {
  const [coarse, proven, ...hours] = await outputOf("problem");
  // On the grid, 12 and 13 are best: 30·√12 + 40·√13 − 30. Truly, 9 and 16 are: 90 + 160 − 30.
  expect(coarse).toBe("approximate: claims 217.5, earns 218.1");
  expect(proven).toBe("optimal: earns 220.0");
  const burnt = hours.map((line) => Number(line.split(" ").at(-1)));
  [0, 9, 16].forEach((fuel, t) => expect(Math.abs(burnt[t] - fuel)).toBeLessThan(0.4));
});
