import { describe, expect, test } from "vitest";
import { facetwise, facetwiseJson, read, write } from "./command.js";

describe("approx", () => {
  test("gives the pieces, the errors and the points of x·y", () => {
    const { code, json } = facetwiseJson(["approx", "x*y", "--x=0:6", "--y=0:6", "--grid", "5", "--at=1,2"]);
    expect(code).toBe(0);
    expect(json).toMatchObject({
      method: "triangle",
      pieces: 32,
      points: [{ x: 1, y: 2, value: 2, approximation: 2.25 }],
    });
    expect(json.facets).toHaveLength(32);
    // The error of a triangle with legs h peaks at h²/4, in the middle of its diagonal.
    expect(json.error.max).toBeCloseTo(0.5625, 2);
    expect(json.error.bound).toBeGreaterThanOrEqual(0.5625);
    expect(json.error.bound).toBeLessThan(0.5625 * 1.05);
  });

  test.each([
    [["-x*y", "--x=-2:2", "--y=-3:3", "--at=-1,2"]],
    [["--x", "-2:2", "--y", "-3:3", "--at", "-1,2", "-x*y"]],
    [["--x=-2:2", "-1*x*y", "--y=-3:3", "--at=\u22121,2"]],
    [["-(x*y)", "--x=-2:2", "--y=-3:3", "--at=-1,2"]],
  ])("takes negative values and a formula that starts with a minus: %j", (args) => {
    expect(facetwiseJson(["approx", ...args]).json.points).toMatchObject([{ x: -1, y: 2, value: 2 }]);
  });

  test("fits a curve to a tolerance, on one side if asked", () => {
    const args = ["approx", "x^2", "--x=-10:10", "--tolerance", "2.1"];
    expect(facetwise(args).stdout).toMatch(/5 segments/);
    const { facets } = facetwiseJson([...args, "--side", "above"]).json;
    for (const [x, height] of facets.flat()) expect(height).toBeGreaterThanOrEqual(x * x - 1e-9);
  });

  test("reads a table by its columns, says how, and draws it", () => {
    write("t.csv", 'id;"speed, rpm";fuel\n1;0;1,5\n2;10;2,5\n3;20;6\n');
    const { json } = facetwiseJson([
      "approx",
      "--table",
      "t.csv",
      "--columns",
      '"speed, rpm",3',
      "--at=5",
      "--report",
      "r.html",
    ]);
    expect(json).toMatchObject({
      pieces: 2,
      points: [{ x: 5, value: 2 }],
      description: expect.stringContaining("fuel"),
    });
    expect(read("r.html")).toContain('"approximation"');
  });

  test("points at a mistake in the formula", () => {
    const { code, stderr } = facetwise(["approx", "x + sine(x)", "--x=0:1"]);
    expect(code).toBe(2);
    expect(stderr).toContain("  1 | x + sine(x)\n    |     ^^^^");
  });
});

describe("study", () => {
  test("gives each method's errors on each grid", () => {
    const args = ["study", "-x*y", "--x=0:4", "--y=0:4", "--grid", "3,5"];
    const { json } = facetwiseJson([...args, "--report", "r.html"]);
    const [{ points }] = json.functions;
    expect(points).toHaveLength(6);
    // The mean error of x·y on triangles with legs h is h²/12.
    const triangle = points.filter(({ method }) => method === "triangle");
    expect(triangle.map(({ mean }) => mean)).toEqual([expect.closeTo(4 / 12, 1), expect.closeTo(1 / 12, 2)]);
    expect(triangle[1].size.rows).toBeGreaterThan(triangle[0].size.rows);
    expect(read("r.html")).toContain('"study"');
    expect(facetwise(args).stdout).toMatch(/triangle +5×5 +32 /);
  });

  test("studies six functions by default, or seeded random ones", () => {
    const functionsOf = (...flags) => facetwiseJson(["study", "--grid", "3", ...flags]).json.functions;
    expect(functionsOf()).toHaveLength(6);
    const random = functionsOf("--random", "2", "--seed", "5");
    expect(random).toHaveLength(2);
    expect(functionsOf("--random", "2", "--seed", "5")).toEqual(random);
    expect(functionsOf("--random", "2", "--seed", "6")).not.toEqual(random);
  });
});
