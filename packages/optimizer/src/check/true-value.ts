import type { Expression, TrueFunction } from "@facetwise/core";
import { compile } from "@facetwise/core/internal";
import type { Variables } from "@facetwise/model";
import { clamp } from "../bounds/box.js";
import { isBinary, vanishesOnce } from "../switch.js";

/**
 * Evaluates expressions as the user wrote them. It shares nothing with the split into terms or with the compiled
 * formulas, so it is a check on both. Where an expression is undefined, its value is NaN.
 */
export class TrueValues {
  /** The furthest that a call's argument has lain outside its domain, relative to the domain's size. */
  outside = 0;

  constructor(
    private readonly variables: Variables,
    private readonly point: ArrayLike<number>,
  ) {}

  of(expression: Expression): number {
    return this.evaluate(expression, this.point);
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
    if (f.kind === "formula") return this.evaluate(f.body, inside);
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

  private evaluate(expression: Expression, point: ArrayLike<number>): number {
    const inner = (operand: Expression): number => this.evaluate(operand, point);
    switch (expression.kind) {
      case "constant":
        return expression.value;
      case "variable":
        return point[expression.index];
      case "sum":
        return expression.terms.reduce(
          (sum, term, k) => sum + expression.coefficients[k] * inner(term),
          expression.constant,
        );
      case "product":
      case "quotient": {
        if (point === this.point && this.isSwitchedOff(expression)) return 0;
        const [left, right] = [inner(expression.left), inner(expression.right)];
        if (expression.kind === "quotient") return right === 0 || !Number.isFinite(right) ? NaN : left / right;
        // Only the logarithm of 0 is infinite here, and x·log(x) tends to 0.
        return (left === 0 || right === 0) && !Number.isNaN(left + right) ? 0 : left * right;
      }
      case "power":
        return finite(finite(inner(expression.left)) ** finite(inner(expression.right)));
      case "unary": {
        const value = Math[expression.name](finite(inner(expression.operand)));
        return value === Infinity ? NaN : value;
      }
      case "min":
      case "max":
        return expression.operands.map(inner).reduce((a, b) => Math[expression.kind](finite(a), finite(b)));
      case "call":
        return this.call(expression.callee, expression.operands.map(inner));
    }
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

const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);
