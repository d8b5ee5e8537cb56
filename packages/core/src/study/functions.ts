import type { Expression, UnaryName } from "../expression/expression.js";
import type { TrueFunction } from "../function/true-function.js";
import { seededRandom } from "../seeded-random.js";

const x: Expression = { kind: "variable", index: 0 };
const y: Expression = { kind: "variable", index: 1 };

function sum(constant: number, coefficients: number[], terms: Expression[]): Expression {
  return { kind: "sum", constant, coefficients, terms };
}

function times(left: Expression, right: Expression): Expression {
  return { kind: "product", left, right };
}

/** sin or cos of (x − shift) · π/4 */
function wave(name: UnaryName, shift: number): Expression {
  return { kind: "unary", name, operand: sum(0, [Math.PI / 4], [sum(-shift, [1], [x])]) };
}

function onSquare(name: string, body: Expression): TrueFunction {
  return { kind: "formula", name, body, axes: ["x", "y"].map((axis) => ({ name: axis, lower: 0, upper: 6 })) };
}

/** Six test functions on [0, 6]², as spixap/PWAmethods gives them for the paper's study. Each is named by its formula. */
export function standardFunctions(): TrueFunction[] {
  const cube: Expression = { kind: "power", left: sum(10, [-1], [y]), right: { kind: "constant", value: 3 } };
  return [
    onSquare("x*y", times(x, y)),
    onSquare("y*sin((x-3)*pi/4)", times(y, wave("sin", 3))),
    onSquare("(10-y)^3*sin((x-1)*pi/4)", times(cube, wave("sin", 1))),
    onSquare("y+sin((x-3)*pi/4)", sum(0, [1, 1], [y, wave("sin", 3)])),
    onSquare("y*sin((x-1)*pi/4)", times(y, wave("sin", 1))),
    onSquare("y*cos((x-1)*pi/4)", times(y, wave("cos", 1))),
  ];
}

/** Smooth functions on [0, 6]²: a·x·y plus two plane waves. Each is named by its formula, so it can be used again. */
export function randomFunctions(count: number, seed: number): TrueFunction[] {
  const random = seededRandom(seed);
  const draw = (least: number, most: number): number => Number((least + (most - least) * random()).toFixed(2));
  const signed = (least: number, most: number): number => (random() < 0.5 ? -1 : 1) * draw(least, most);
  return Array.from({ length: count }, () => {
    const coefficients = [signed(0.05, 0.5)];
    const terms = [times(x, y)];
    let name = `${coefficients[0]}*x*y`;
    for (let k = 0; k < 2; k++) {
      const [size, onX, onY, phase] = [signed(0.5, 3), draw(0.2, 1.2), signed(0.2, 1.2), draw(0, 6.28)];
      coefficients.push(size);
      terms.push({ kind: "unary", name: "sin", operand: sum(phase, [onX, onY], [x, y]) });
      name += `+${size}*sin(${onX}*x+${onY}*y+${phase})`;
    }
    return onSquare(name.replaceAll("+-", "-"), sum(0, coefficients, terms));
  });
}
