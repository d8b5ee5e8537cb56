import type { Expression, TrueFunction, UnaryName } from "@facetwise/core";
import { compile, operandsOf } from "@facetwise/core/internal";
import type { Variables } from "@facetwise/model";
import { clamp } from "../bounds/box.js";
import { isBinary, vanishesOnce } from "../switch.js";
import { areAlike, factorsOf, variablesOf } from "./factors.js";
import {
  type Real,
  abs,
  add,
  divide,
  exp,
  isFiniteReal,
  isLess,
  log,
  multiply,
  power,
  toDouble,
} from "./wide-number.js";

/**
 * Evaluates expressions as the user wrote them. It shares nothing with the split into terms or with the compiled
 * formulas, so it is a check on both. Where an expression is undefined, its value is NaN.
 */
export class TrueValues {
  /** The furthest that a call's argument has lain outside its domain, relative to the domain's size. */
  outside = 0;
  /** Whether a root's operand has been taken as 0, since it lay below by no more than round-off. */
  forgaveRounding = false;

  constructor(
    private readonly variables: Variables,
    private readonly point: ArrayLike<number>,
  ) {}

  of(expression: Expression): number {
    return toDouble(this.evaluate(expression, this.point));
  }

  /** The function at the nearest point of its domain. */
  call(f: TrueFunction, operands: readonly number[]): number {
    const inside = f.axes.map(({ lower, upper }, k) => {
      const nearest = clamp(operands[k], lower, upper);
      const size = Math.max(Math.min(1, upper - lower) || 1, Math.abs(nearest));
      this.outside = Math.max(this.outside, Math.abs(operands[k] - nearest) / size);
      return nearest;
    });
    if (inside.some(Number.isNaN)) return NaN;
    if (f.kind === "formula") return toDouble(this.evaluate(f.body, inside));
    const value = compile(f).value(inside[0], inside[1] ?? 0);
    return Number.isNaN(value) && f.kind === "table" && f.table.kind === "scattered"
      ? this.nearHull(f, f.table.hull, inside)
      : value;
  }

  /** A solver leaves a point on the hull only to within its tolerance. */
  private nearHull(f: TrueFunction, hull: Float64Array, [x, y]: readonly number[]): number {
    const centre = [0, 0];
    hull.forEach((coordinate, k) => (centre[k % 2] += (2 * coordinate) / hull.length));
    for (let share = 1e-10; share < 1e-3; share *= 4) {
      const value = compile(f).value(x + share * (centre[0] - x), y + share * (centre[1] - y));
      if (Number.isNaN(value)) continue;
      this.outside = Math.max(this.outside, share);
      return value;
    }
    return NaN;
  }

  /** The logarithm of 0 is the only infinite value. It passes through sums and products, which may yet make it 0. */
  private evaluate(expression: Expression, point: ArrayLike<number>): Real {
    const inner = (operand: Expression): Real => this.evaluate(operand, point);
    switch (expression.kind) {
      case "constant":
        return expression.value;
      case "variable":
        return point[expression.index];
      case "sum":
        return expression.terms.reduce<Real>(
          (sum, term, k) => add(sum, multiply(expression.coefficients[k], inner(term))),
          expression.constant,
        );
      case "product":
      case "quotient": {
        if (point === this.point && this.isSwitchedOff(expression)) return 0;
        const [left, right] = [inner(expression.left), inner(expression.right)];
        if (expression.kind === "quotient") return right === 0 ? NaN : divide(left, finite(right));
        if (isFiniteReal(left) && isFiniteReal(right)) return multiply(left, right);
        return Number.isNaN(left) || Number.isNaN(right) ? NaN : this.tendsToZero(expression, point) ? 0 : Infinity;
      }
      case "power": {
        const [base, exponent] = [inner(expression.left), toDouble(inner(expression.right))];
        // JavaScript takes NaN ** 0 to be 1.
        if (!isFiniteReal(base) || !Number.isFinite(exponent)) return NaN;
        return finite(power(Number.isInteger(exponent) ? base : this.atEdge(expression.left, base), exponent));
      }
      case "unary": {
        const value = finite(inner(expression.operand));
        return unary(expression.name, expression.name === "sqrt" ? this.atEdge(expression.operand, value) : value);
      }
      case "min":
      case "max": {
        const operands = expression.operands.map(inner);
        if (!operands.every(isFiniteReal)) return NaN;
        return operands.reduce((a, b) => (isLess(a, b) === (expression.kind === "min") ? a : b));
      }
      case "call":
        return this.call(
          expression.callee,
          expression.operands.map((operand) => toDouble(inner(operand))),
        );
    }
  }

  /** 0.3 − 0.1 · 3 is a little below 0 in doubles, and that must not put it outside the domain of a root. */
  private atEdge(operand: Expression, value: Real): Real {
    const rounding = operand.kind === "sum" ? 4 * Number.EPSILON * Math.abs(operand.constant) : 0;
    if (!(typeof value === "number" && value < 0 && value >= -rounding)) return value;
    this.forgaveRounding = true;
    return 0;
  }

  /**
   * Whether a product that holds the logarithm of 0 is 0, as x · log(x) is. Each factor that makes the logarithm's
   * argument 0 must be met by a like factor beside the logarithm. Binaries that are all at 0 meet any.
   */
  private tendsToZero(product: Expression, point: ArrayLike<number>): boolean {
    const zerosOf = (part: Expression): Expression[] =>
      factorsOf(part).filter((factor) => this.evaluate(factor, point) === 0);
    const zeros = zerosOf(product);
    const isOff = (index: number): boolean => isBinary(this.variables, index) && point[index] === 0;
    if (point === this.point && zeros.some((zero) => variablesOf(zero).every(isOff))) return true;
    const isMet = (part: Expression, outer: readonly Expression[]): boolean => {
      const beside = [...outer, ...zerosOf(part)];
      return factorsOf(part).every((factor) => {
        if (isFiniteReal(this.evaluate(factor, point))) return true;
        if (factor.kind === "sum") return factor.terms.every((term) => isMet(term, beside));
        const vanishing = operandsOf(factor).flatMap(zerosOf);
        return vanishing.every((zero) => beside.some((other) => areAlike(zero, other)));
      });
    };
    return zeros.length > 0 && isMet(product, []);
  }

  /** Whether the expression is, or has as a factor, a switch that is at 0. */
  private isSwitchedOff(expression: Expression): boolean {
    switch (expression.kind) {
      case "variable":
        return isBinary(this.variables, expression.index) && this.point[expression.index] === 0;
      case "product":
        return this.isSwitchedOff(expression.left) || this.isSwitchedOff(expression.right);
      case "quotient":
        return this.isSwitchedOff(expression.left);
      case "sum": {
        const { constant, coefficients, terms } = expression;
        if (terms.length !== 1 || !vanishesOnce(constant, coefficients[0])) return false;
        if (constant === 0) return this.isSwitchedOff(terms[0]);
        return (
          terms[0].kind === "variable" && isBinary(this.variables, terms[0].index) && this.point[terms[0].index] === 1
        );
      }
      default:
        return false;
    }
  }
}

const finite = (value: Real): Real => (isFiniteReal(value) ? value : NaN);

function unary(name: UnaryName, value: Real): Real {
  switch (name) {
    case "exp":
      return finite(exp(value));
    case "log":
      return log(value);
    case "log10":
      return typeof value === "number" ? Math.log10(value) : log(value) * Math.LOG10E;
    case "sqrt":
      return power(value, 0.5);
    case "abs":
      return abs(value);
    default:
      return Math[name](toDouble(value));
  }
}
