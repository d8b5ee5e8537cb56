import { InputError, plainFunction, valueAt } from "@facetwise/core";
import { evaluateExpression } from "@facetwise/core/internal";
import { expect, it } from "vitest";
import * as operators from "../src/index.js";
import { type Formula, ProblemBuilder, constant, formulaFunction, log, max, min, namesOf, sum } from "../src/index.js";

it("parts each row into its bounds, its linear part and the rest", () => {
  const model = new ProblemBuilder();
  const x = model.variable("x", { lower: 0, upper: 4, start: 1 });
  const on = model.variable("on", { binary: true });
  model.constraint("linear", x.plus(x).minus(on.times(3)).plus(1).atMost(7));
  model.constraint("mixed", x.times(2).times(on.times(5)).plus(x).between(1, 2));
  model.constraint("cancelled", x.plus(on).equals(x));
  model.maximize("gain", x.over(4).minus(x.pow(2)).plus(9));
  const { variables, constraints, objective } = model.build();
  expect([variables.lower, variables.upper, variables.integer, variables.start].map((a) => [...a])).toEqual([
    [0, 0],
    [4, 1],
    [0, 1],
    [1, NaN],
  ]);
  expect([...constraints.lower, ...constraints.upper]).toEqual([-Infinity, 1, 0, 6, 2, 0]);
  expect([...constraints.start]).toEqual([0, 2, 3, 4]);
  expect([...constraints.variable]).toEqual([0, 1, 0, 1]);
  expect([...constraints.coefficient]).toEqual([2, -3, 1, 1]);
  expect([...constraints.nonlinear.keys()]).toEqual([1]);
  expect(evaluateExpression(constraints.nonlinear.get(1)!, [3, 1])).toBe(30);
  expect(objective).toMatchObject({ name: "gain", sense: "maximize", constant: 9, cost: Float64Array.of(0.25, 0) });
  expect(evaluateExpression(objective.nonlinear!, [3, 1])).toBe(-9);
});

it("indexes variables and rows by numbers, texts and tuples", () => {
  const model = new ProblemBuilder();
  const stock = model.variables("stock", [1, 2], (day) => ({ upper: 10 * day }));
  const ship = model.variables<[string, number]>("ship", [
    ["Oslo", 1],
    ["Oslo", 2],
  ]);
  model.constraints("held", [1, 2], (day) => ship.at(["Oslo", day]).atMost(stock.at(day)));
  const { variables, constraints } = model.build();
  expect(namesOf(variables.families)).toEqual(["stock[1]", "stock[2]", "ship[Oslo,1]", "ship[Oslo,2]"]);
  expect(namesOf(constraints.families)).toEqual(["held[1]", "held[2]"]);
  expect([...variables.upper]).toEqual([10, 20, Infinity, Infinity]);
  expect([...constraints.variable]).toEqual([2, 0, 3, 1]);
  expect(sum(ship).valueIn({ values: [1, 2, 4, 8] })).toBe(12);
});

it("computes what Math computes", () => {
  const x = new ProblemBuilder().variable("x");
  const values = [0.7];
  for (const name of ["exp", "log", "log10", "sqrt", "sin", "cos", "tan", "atan", "abs"] as const)
    expect(operators[name](x.times(2)).valueIn({ values })).toBeCloseTo(Math[name](1.4), 14);
  expect(min(x, 0.5, 3).plus(max(x, 0)).valueIn({ values })).toBeCloseTo(1.2, 14);
  expect(constant(2).pow(x).over(x.minus(1)).valueIn({ values })).toBeCloseTo(2 ** 0.7 / -0.3, 12);
  expect(x.valueIn({ values: null })).toBeNaN();
});

it("calls formulas and plain functions, and keeps the very objects", () => {
  const model = new ProblemBuilder();
  const square = model.function("square", { a: [0, 3] }, (a) => a.pow(2));
  const lift = model.function("lift", { a: [0, 3], b: [1, 2] }, (a, b) => square(a).times(b));
  const cube = model.function(plainFunction((a) => a ** 3, [{ name: "a", lower: 0, upper: 2 }], "cube"));
  model.approximate(lift, { grid: [3, 4] });
  const x = model.variable("x");
  expect(valueAt(lift.function, 3, 2)).toBe(18);
  expect(
    lift(x, 1.5)
      .plus(cube(x))
      .valueIn({ values: [2] }),
  ).toBe(14);
  expect(square(3).expression).toEqual({ kind: "constant", value: 9 });
  const { functions, approximations } = model.build();
  expect(functions.map(({ name }) => name)).toEqual(["square", "lift", "cube"]);
  expect(approximations[0].function).toBe(functions[1]);
});

it("takes a chain of 200,000 additions as one flat sum", () => {
  const model = new ProblemBuilder();
  const x = model.variable("x");
  let total = constant(0);
  for (let k = 0; k < 200_000; k++) total = total.plus(x);
  model.minimize("total", total);
  expect(model.build().objective.cost[0]).toBe(200_000);
});

it.each<[RegExp, (model: ProblemBuilder, x: Formula) => unknown]>([
  [/x is declared twice/, (model) => model.variable("x")],
  [/cannot be a name/, (model) => model.variable("y[1]")],
  [/no option min/, (model) => model.variable("y", { min: 0 } as never)],
  [/y\[2\] cannot have the bounds NaN/, (model) => model.variables("y", [1, 2], (k) => ({ lower: k > 1 ? NaN : 0 }))],
  [/y\[1\] is listed twice/, (model) => model.variables("y", [1, 1])],
  [/differ in length/, (model) => model.variables("y", [1, [1, 2]])],
  [/no variable y\["1"\]/, (model) => model.variables<number | string>("y", [1]).at("1")],
  [/given undefined/, (_, x) => x.times([][0])],
  [/divided by 0/, (_, x) => x.over(0)],
  [/log is undefined for -1/, () => log(-1)],
  [/used as a JavaScript number/, (_, x) => Math.exp(x as never)],
  [/c is not a relation/, (model, x) => model.constraint("c", x as never)],
  [/two problems/, (_, x) => x.plus(new ProblemBuilder().variable("y"))],
  [/two problems/, (model) => model.minimize("o", new ProblemBuilder().variable("y"))],
  [/arguments of f with the variables/, (_, x) => formulaFunction("f", { a: [0, 1] }, (a) => a.times(x))],
  [/range of a in f is empty/, () => formulaFunction("f", { a: [1, 0] }, (a) => a)],
  [/takes one argument, but was given 2/, (model, x) => model.function("f", { a: [0, 1] }, (a) => a)(x, x)],
  [/outside its range/, (model) => model.function("f", { a: [0, 1] }, (a) => a)(2)],
  [/grid/, (model) => model.approximate(model.function("f", { a: [0, 1] }, log), { grid: 1 })],
  [/already has the objective a/, (model, x) => [model.minimize("a", x), model.maximize("b", x)]],
  [/limit of 500/, (_, x) => Array.from({ length: 501 }).reduce((inner: Formula) => log(inner), x)],
])("refuses with %s", (cause, mistake) => {
  const attempt = () => {
    const model = new ProblemBuilder();
    mistake(model, model.variable("x"));
  };
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(cause);
});
