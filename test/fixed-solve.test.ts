import { InputError, type SurfaceOptions, approximate, facetsOf, plainFunction } from "@facetwise/core";
import { ENCODINGS } from "@facetwise/formulations";
import { sizeOf } from "@facetwise/milp";
import { type Formula, type Problem, ProblemBuilder, constant, log, sin, sum } from "@facetwise/model";
import { type Result, type SolveOptions, formulate, solve } from "@facetwise/optimizer";
import { readTable } from "@facetwise/tables";
import { describe, expect, it } from "vitest";
import { solver } from "./backend.js";

const METHODS = ["triangle", "rectangle", "one-dimensional"] as const;
const encodings = ENCODINGS.filter((encoding) => encoding !== "sos" || solver.capabilities.sos);

function problemOf(state: (model: ProblemBuilder, x: Formula, y: Formula) => void, lower = 0, upper = 4) {
  const model = new ProblemBuilder();
  state(model, model.variable("x", { lower, upper }), model.variable("y", { lower, upper }));
  return model.build();
}

const fixed = (problem: Problem, surface?: SurfaceOptions, options: Partial<SolveOptions> = {}) =>
  solve(problem, { solver, surface, gap: 1e-8, ...options });

const garden = problemOf((model, x, y) => {
  model.maximize("area", x.times(y));
  model.constraint("fence", x.plus(y).atMost(4));
});

/** A declared surface and a declared curve, each with its own options or none. */
const twoFunctions = (forWave?: SurfaceOptions, forCurve?: SurfaceOptions) =>
  problemOf((model, x, y) => {
    const wave = model.function("wave", { a: [0, 6], b: [1, 5] }, (a, b) => b.times(sin(a)));
    const curve = model.function("curve", { a: [0, 8] }, (a) => a.pow(2));
    model.maximize("total", wave(x, y).plus(wave(y, x)).minus(curve(x)));
    if (forWave) model.approximate(wave, forWave);
    if (forCurve) model.approximate(curve, forCurve);
  });

describe.each(METHODS)("the %s method", (method) => {
  it.each(encodings)("finds the best corner of the surface in the %s encoding", async (encoding) => {
    const model = new ProblemBuilder();
    const wave = model.function("wave", { a: [1, 6], b: [1, 5] }, (a, b) => b.times(sin(a)));
    const [a, b] = ["a", "b"].map((name) => model.variables(name, [0, 1], { lower: 0, upper: 9 }));
    const on = model.variables("on", [0, 1], { binary: true });
    // The first call pays, and the second does not.
    const gain = (k: number) => on.at(k).times(wave(a.at(k), b.at(k)).minus(100 * k));
    model.maximize("total", sum([gain(0), gain(1), a.at(0).times(-0.3), a.at(1)]));
    const surface = { method, grid: [5, 4] } as const;
    const result = await fixed(model.build(), surface, { encoding });
    const corners = facetsOf(approximate(wave.function, surface)).flat();
    expect(result.objective).toBeCloseTo(Math.max(...corners.map(([x, , z]) => z - 0.3 * x)) + 9, 5);
    const { "a[0]": x, "b[0]": y } = result.variables;
    expect(result.trueObjective).toBeCloseTo(y * Math.sin(x) - 0.3 * x + 9, 9);
    expect(result).toMatchObject({ status: "approximate", bound: null, gap: null, milp: { status: "optimal" } });
    expect(result.functions).toHaveLength(1);
    expect(result.functions[0].points).toMatchObject([
      { label: "a[0], b[0]", at: [expect.closeTo(x, 9), expect.closeTo(y, 9)] },
    ]);
    expect(result.functions[0].points[0].approximation).toBeCloseTo(result.objective! - 9 + 0.3 * x, 5);
  });
});

describe("the surface of each function", () => {
  const expectSurfaces = (problem: Problem, asked: SurfaceOptions | undefined, ...wanted: SurfaceOptions[]) => {
    const { functions } = formulate(problem, { surface: asked });
    expect(functions).toHaveLength(2);
    problem.functions.forEach((f, k) =>
      expect(functions.find((use) => use.function === f)?.surface).toEqual(approximate(f, wanted[k])),
    );
  };
  const own = { method: "rectangle", correction: "max", grid: [4, 3] } as const;

  it("follows its own statement, over its whole domain", () =>
    expectSurfaces(twoFunctions(own, { tolerance: 1 }), undefined, own, { tolerance: 1 }));

  it("takes a grid in place of its own placement, and keeps its method", () =>
    expectSurfaces(twoFunctions(own, { tolerance: 1 }), { grid: [5, 6] }, { ...own, grid: [5, 6] }, { grid: 5 }));

  it("takes a method, drops the other method's variant, and keeps its grid", () =>
    expectSurfaces(twoFunctions(own, { grid: 3 }), { method: "triangle" }, { grid: [4, 3] }, { grid: 3 }));

  it("takes a variant of its own method", () =>
    expectSurfaces(
      twoFunctions(own, { grid: 3 }),
      { correction: "mean" },
      { ...own, correction: "mean" },
      { grid: 3 },
    ));

  it("is a default grid, with a warning, where nothing is said", () => {
    expectSurfaces(twoFunctions(own), undefined, own, {});
    expect(formulate(twoFunctions(own)).warnings).toEqual([
      expect.stringMatching(/default grid was used for curve \(/),
    ]);
  });

  it("is a table's own points", async () => {
    const table = { kind: "curve", xs: Float64Array.of(0, 0.3, 4), values: Float64Array.of(0, 5, 1) } as const;
    const problem = problemOf((model, x) =>
      model.maximize(
        "o",
        model.function({ kind: "table", name: "t", axes: [{ name: "a", lower: 0, upper: 4 }], table })(x),
      ),
    );
    const result = await fixed(problem, { method: "triangle" });
    expect(result.objective).toBeCloseTo(5, 7);
    expect(result.warnings).toEqual([]);
  });
});

describe("a fixed solve", () => {
  it("measures its point on the true functions", async () => {
    const problem = problemOf((model, x) => {
      model.minimize("o", x);
      model.constraint("least", x.pow(2).atLeast(2));
    });
    // The chord of x² over [0, 2] reaches 2 at x = 1, where the row is short by half.
    const result = await fixed(problem, { breakpoints: [[0, 2, 4]] });
    expect(result.objective).toBeCloseTo(1, 5);
    expect(result.violation).toBeCloseTo(0.5, 5);
  });

  it("takes no infeasible or unbounded MILP for a proof", async () => {
    const narrow = problemOf(
      (model, x) => {
        model.constraint(
          "c",
          model
            .function("f", { a: [-1, 1] }, (a) => a.pow(2))(x)
            .atMost(0.25),
        );
      },
      -Infinity,
      Infinity,
    );
    const result = await fixed(narrow, { grid: 2 });
    expect(result).toMatchObject({ status: "unknown", objective: null, milp: { status: "infeasible" } });
    expect(result.warnings.join()).toMatch(/true model may not be/);
    const open = problemOf((model, x) => model.maximize("o", sin(x).plus(model.variable("free"))));
    expect(await fixed(open, { grid: 3 })).toMatchObject({ status: "unknown", milp: { status: "unbounded" } });
  });

  it.each(encodings)("holds for values in the billions in the %s encoding", async (encoding) => {
    const large = problemOf(
      (model, x, y) => {
        model.maximize("area", x.times(y));
        model.constraint("fence", x.plus(y).atMost(1e5));
      },
      1e4,
      9e4,
    );
    expect((await fixed(large, { grid: 3 }, { encoding })).objective! / 2.5e9).toBeCloseTo(1, 6);
  });

  it.each(METHODS)("settles a tiny %s MILP on warm LPs alone, where the solver has them", async (method) => {
    const problem = twoFunctions();
    const surface = { method, grid: 3 };
    let searches = 0;
    const counting: typeof solver = { ...solver, solve: (...given) => (searches++, solver.solve(...given)) };
    const result = await fixed(problem, surface, { solver: counting });
    expect(searches).toBe(solver.openLp ? 0 : 1);
    expect(result.milp).toMatchObject({ status: "optimal", gap: expect.closeTo(0, 7) });
    expect(result.objective).toBeCloseTo((await fixed(problem, surface, { encoding: "textbook" })).objective!, 5);
  });

  it("switches off a call whose arguments can reach no part of a table's hull", async () => {
    const text = "a,b,f\n0,0,1\n4,0,2\n0,4,3\n1,1.5,5\n";
    const table = await readTable(new TextEncoder().encode(text), { file: "corner.csv" });
    const problem = problemOf(
      (model, x, y) => {
        const gain = model.variable("on", { binary: true }).times(model.function(table.function)(x, y));
        model.constraint("cap", gain.atMost(4));
        model.maximize("o", gain.plus(x));
      },
      3.5,
      4,
    );
    expect((await fixed(problem, { grid: 5 })).variables).toMatchObject({ on: 0, x: 4 });
  });

  it("holds for an axis of zero width", async () => {
    const problem = problemOf((model, x) =>
      model.maximize("o", x.times(model.variable("two", { lower: 2, upper: 2 }))),
    );
    for (const method of METHODS) expect((await fixed(problem, { method, grid: 4 })).objective).toBeCloseTo(8, 6);
  });

  it("needs no integers for a convex cost", async () => {
    const problem = problemOf((model, x) => model.minimize("o", x.minus(1).pow(2)));
    expect((await fixed(problem, { grid: 9 })).milp?.size.integers).toBe(0);
  });

  it("reports a slack value on its surface", async () => {
    const problem = problemOf((model, x) => {
      model.maximize("o", x.minus(model.variable("spare", { lower: 0 })));
      model.constraint(
        "loose",
        model
          .function("f", { a: [0, 8] }, (a) => a.pow(2))(x)
          .atMost(100),
      );
    });
    expect((await fixed(problem, { grid: 5 })).functions[0].points[0].approximation).toBeCloseTo(16, 6);
  });

  it("states a product with a binary, or with its complement, exactly", async () => {
    const problem = problemOf(
      (model, x, y) => {
        const on = model.variable("on", { binary: true });
        model.maximize("o", on.times(x).times(2).plus(constant(1).minus(on).times(y)).minus(x).plus(y.pow(2)));
      },
      -3,
      4,
    );
    expect((await fixed(problem, { grid: 2 })).objective).toBeCloseTo(23, 6);
  });

  it.each(["an argument", "a variable", "a product with a binary"])(
    "lets a surface leave its function's range, where its value is %s",
    async (use) => {
      const problem = problemOf(
        (model, x, y) => {
          const square = model.function("square", { a: [0, 4] }, (a) => a.pow(2))(x);
          const z = model.variable("z", use === "an argument" ? { lower: 0, upper: 0 } : {});
          if (use !== "an argument") model.constraint("is", z.equals(square));
          const factor = use === "a product with a binary" ? model.variable("on", { binary: true }).times(1.1) : y;
          model.maximize("o", factor.times(use === "an argument" ? square : z));
        },
        1,
        1.1,
      );
      // Over [1, 1.1] the chord from 0 to 2 gives 2 to 2.2, and x² only 1 to 1.21.
      expect((await fixed(problem, { grid: 3 })).objective).toBeCloseTo(2.2 * 1.1, 5);
    },
  );

  it("samples a plain function", async () => {
    const hill = plainFunction((a) => -Math.abs(a - 1), [{ name: "a", lower: 0, upper: 4 }]);
    const result = await fixed(
      problemOf((model, x) => model.maximize("o", model.function(hill)(x))),
      { grid: 5 },
    );
    expect(result.variables.x).toBeCloseTo(1, 6);
  });

  it("ends as unknown when it is stopped at once", async () => {
    for (const options of [{ timeLimit: 0 }, { signal: AbortSignal.abort() }])
      for (const surface of [{ grid: 5 }, { tolerance: 0.01 }]) {
        const result = await fixed(garden, surface, options);
        expect(result.status).toBe("unknown");
        expect(result.warnings.join()).toMatch(/before/);
      }
  });

  it("hands over each incumbent as a result", async () => {
    const seen: Result[] = [];
    const reporting: typeof solver = {
      ...solver,
      async solve(model, options) {
        const solution = await solver.solve(model, { ...options, onProgress: undefined });
        options?.onProgress?.({ objective: solution.objective, bound: null, values: solution.values! });
        return solution;
      },
    };
    const result = await fixed(
      garden,
      { grid: 5 },
      { solver: reporting, encoding: "log", onIncumbent: (found) => seen.push(found) },
    );
    expect(seen.at(-1)).toMatchObject({
      status: "approximate",
      variables: result.variables,
      milp: { status: "feasible" },
    });
  });
});

describe("formulate", () => {
  const linear = problemOf((model, x, y) => model.constraint("c", x.plus(y).atMost(1)));

  it("gives a linear problem as it is", () => {
    const { model } = formulate(linear);
    expect(model.rows.coefficient).toBe(linear.constraints.coefficient);
    expect([model.columns.names, model.rows.names]).toEqual([["x", "y"], ["c"]]);
  });

  it("gives the MILP of a fixed solve, under the user's names", async () => {
    const { model } = formulate(garden, { surface: { grid: 4 } });
    expect(model.columns.names?.slice(0, 4)).toEqual(["x", "y", "term.1", "term.1.weight0"]);
    const result = await fixed(garden, { grid: 4 });
    expect(sizeOf(model)).toEqual(result.milp?.size);
    expect((await solver.solve(model, { gap: 1e-8 })).objective).toBeCloseTo(result.objective!, 6);
  });

  const curved = problemOf((model, x) => model.maximize("o", log(x).minus(x)));
  const pole = problemOf((model, x) => model.maximize("o", constant(1).over(x.minus(0.3))));

  it.each<[RegExp, Problem, Parameters<typeof formulate>[1]]>([
    [/needs a fixed surface/, garden, {}],
    [/model is linear/, linear, { surface: { grid: 3 } }],
    [/pattern/, garden, { surface: { method: "rectangle", pattern: "falling" } }],
    [/pattern applies to no function/, twoFunctions({ method: "rectangle" }), { surface: { pattern: "falling" } }],
    [/every function here has one argument/, curved, { surface: { grid: [3, 4] } }],
    [/no surface of this model has strips/, garden, { surface: { grid: 3 }, openStrips: true }],
    [/sos/, garden, { surface: { grid: 3 }, encoding: "sos", capabilities: { sos: false } }],
    [/log/, curved, { surface: { grid: 5 } }],
    [/0\.3|0\.29/, pole, { surface: { grid: 5 } }],
    [/limit/, garden, { surface: { grid: 100_000 } }],
    [/MILP has at least .* limit of 50/, garden, { surface: { grid: 9 }, limits: { members: 50 } }],
  ])("refuses with %s", (cause, problem, options) => {
    expect(() => formulate(problem, options)).toThrow(InputError);
    expect(() => formulate(problem, options)).toThrow(cause);
  });
});
