import type { Expression, TrueFunction, UnaryName } from "../src/index.js";

type Operand = Expression | number;

const of = (e: Operand): Expression => (typeof e === "number" ? { kind: "constant", value: e } : e);
const binary =
  (kind: "product" | "quotient" | "power") =>
  (left: Operand, right: Operand): Expression => ({ kind, left: of(left), right: of(right) });

export const x: Expression = { kind: "variable", index: 0 };
export const y: Expression = { kind: "variable", index: 1 };
export const [times, over, pow] = [binary("product"), binary("quotient"), binary("power")];
export const apply = (name: UnaryName, operand: Operand): Expression => ({ kind: "unary", name, operand: of(operand) });
export const min = (...operands: Operand[]): Expression => ({ kind: "min", operands: operands.map(of) });
export const max = (...operands: Operand[]): Expression => ({ kind: "max", operands: operands.map(of) });
export const call = (callee: TrueFunction, ...operands: Expression[]): Expression => ({
  kind: "call",
  callee,
  operands,
});
export const plus = (...terms: Operand[]) => sum(0, ...terms.map((term): [number, Operand] => [1, term]));
export const minus = (a: Operand, b: Operand) => sum(0, [1, a], [-1, b]);
export const polynomial = (u: Expression, [constant, ...rest]: number[]) =>
  sum(constant, ...rest.map((c, k): [number, Operand] => [c, pow(u, k + 1)]));

export function sum(constant: number, ...terms: [number, Operand][]): Expression {
  return { kind: "sum", constant, coefficients: terms.map(([c]) => c), terms: terms.map(([, term]) => of(term)) };
}

const axesOf = (ranges: number[][]) => ranges.map(([lower, upper], k) => ({ name: "xy"[k], lower, upper }));

export function formula(body: Expression, ...ranges: number[][]): TrueFunction {
  return { kind: "formula", name: "f", body, axes: axesOf(ranges) };
}

export function curveTable(xs: number[], values: number[]): TrueFunction {
  const table = { kind: "curve", xs: Float64Array.from(xs), values: Float64Array.from(values) } as const;
  return { kind: "table", name: "curve", table, axes: axesOf([[xs[0], xs.at(-1)!]]) };
}

export function gridTable(xs: number[], ys: number[], at: (x: number, y: number) => number): TrueFunction {
  const values = Float64Array.from(xs.flatMap((a) => ys.map((b) => at(a, b))));
  const table = { kind: "grid", xs: Float64Array.from(xs), ys: Float64Array.from(ys), values } as const;
  return { kind: "table", name: "grid", table, axes: axesOf([xs, ys].map((axis) => [axis[0], axis.at(-1)!])) };
}

/** An n × n lattice turned into the diamond |x| + |y| ≤ 4, with its inner points shaken. */
export function diamondTable(n: number, at: (x: number, y: number) => number, random: () => number): TrueFunction {
  const vertices: number[] = [];
  const triangles: number[] = [];
  const shaken = (k: number) => (4 * (k + (k > 0 && k < n - 1 ? 0.3 * (random() - 0.5) : 0))) / (n - 1) - 2;
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) {
      const [s, t, v] = [shaken(i), shaken(j), i * n + j];
      vertices.push(s - t, s + t, at(s - t, s + t));
      if (i < n - 1 && j < n - 1) triangles.push(v, v + n, v + n + 1, v, v + n + 1, v + 1);
    }
  const table = {
    kind: "scattered",
    vertices: Float64Array.from(vertices),
    triangles: Int32Array.from(triangles),
    hull: Float64Array.of(0, -4, 4, 0, 0, 4, -4, 0),
  } as const;
  return { kind: "table", name: "diamond", table, axes: axesOf([0, 1].map(() => [-4, 4])) };
}

const UNARY: UnaryName[] = ["exp", "log", "log10", "sqrt", "sin", "cos", "tan", "atan", "abs"];

/** Any form of the language. It may well be undefined in places. */
export function randomExpression(random: () => number, depth: number, callees: TrueFunction[] = []): Expression {
  const pick = <T>(items: T[]) => items[Math.floor(random() * items.length)];
  const number = () => pick([1, -1, 2, 0.5, 4 * random() - 2, 4 * random() - 2]);
  const next = () => randomExpression(random, depth - 1, callees);
  if (depth <= 0) return pick([x, y, x, y, sum(number(), [number(), x], [number(), y])]);
  const u = next();
  return pick([
    () => sum(number(), [number(), u], [number(), next()]),
    () => times(u, next()),
    () => times(times(u, next()), u),
    () => over(pick([number(), next()]), u),
    () => pow(u, pick([2, 3, 4, -1, -2, 0.5, 1.5, -0.3, 2.7, 0])),
    () => pow(pick([u, 2]), next()),
    () => apply(pick(UNARY), u),
    () => apply(pick(UNARY), u),
    () => pick([min, max])(u, next(), number()),
    () => times(sum(0, [number(), u]), apply(pick(["log", "log10"]), u)),
    () => times(u, sum(number(), [1, apply("log", over(u, next()))])),
    () => times(polynomial(u, Array.from({ length: 3 + Math.floor(5 * random()) }, number)), pick([u, 1])),
    () => {
      const callee = pick(callees);
      return callee ? call(callee, ...[u, next()].slice(0, callee.axes.length)) : u;
    },
  ])();
}

export function sampleTables(random: () => number): TrueFunction[] {
  return [
    curveTable([-4, -1, 0, 0.5, 4], [1, -2, 0, 3, 2]),
    gridTable([-4, -1, 0.5, 4], [-4, 0, 1, 2, 4], () => 4 * random() - 2),
    diamondTable(6, () => 4 * random() - 2, random),
  ];
}

/** The hydro plant's power, whose polynomials cancel by several orders of magnitude. */
export function hydroPower(): TrueFunction {
  const efficiency = polynomial(x, [4.0986, -1.25536, 0.16053, -9.76202e-3, 3.09429e-4, -4.92929e-6, 3.1152e-8]);
  const level = polynomial(x, [307.395, 3.88e-5, -4.37e-12, 2.65e-19, -8.87e-27, 1.55e-34, -1.11e-42]);
  const head = sum(-385, [1, call(formula(level, [15e6, 33e6]), y)], [-0.01, pow(x, 2)]);
  return formula(
    times(times(times(0.00981, x), call(formula(efficiency, [8.4, 42]), x)), head),
    [8.4, 42],
    [15e6, 33e6],
  );
}
