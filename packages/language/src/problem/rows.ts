import { InputError, type Expression, type Place } from "@facetwise/core";
import { evaluateExpression } from "@facetwise/core/internal";
import type { Constraints, Family } from "@facetwise/model";
import { enlarged } from "../enlarged.js";
import type { Quota } from "../quota.js";
import { Terms, type Sum } from "./terms.js";

/** Compressed rows. As a `Sum` it is the row being written, whose terms go straight to their final place. */
export class Rows implements Sum {
  count = 0;
  constant = 0;
  lower = new Float64Array(0);
  upper = new Float64Array(0);
  readonly families: Family[] = [];
  readonly nonlinear = new Map<number, Expression>();
  private start = new Int32Array(1);
  private variable = new Int32Array(64);
  private coefficient = new Float64Array(64);
  private end = 0;
  /** Where each variable was last written. An entry counts only if it lies in this row and points back. */
  private written = new Int32Array(64);
  /** The nonlinear part of the row, if it has one. */
  private terms: Terms | undefined;

  constructor(private readonly quota: Quota) {}

  /** Makes room for a family's rows, and drops any row that a mistake left unfinished. */
  open(family: Family): void {
    this.families.push(family);
    this.lower = enlarged(this.lower, this.count + family.count);
    this.upper = enlarged(this.upper, this.count + family.count);
    this.start = enlarged(this.start, this.count + family.count + 1);
    [this.end, this.constant, this.terms] = [this.start[this.count], 0, undefined];
  }

  addVariable(index: number, coefficient: number): void {
    if (index >= this.written.length) this.written = enlarged(this.written, index + 1);
    const at = this.written[index];
    if (at >= this.start[this.count] && at < this.end && this.variable[at] === index) {
      this.coefficient[at] += coefficient;
      return;
    }
    if (this.end === this.variable.length) this.grow();
    this.written[index] = this.end;
    this.variable[this.end] = index;
    this.coefficient[this.end++] = coefficient;
  }

  addTerm(term: Expression, coefficient: number): void {
    (this.terms ??= new Terms(this.quota, this.families.at(-1)!.place!)).addTerm(term, coefficient);
  }

  private grow(): void {
    const { quota, end } = this;
    quota.checkCoefficients(end + 1, this.families.at(-1)?.place);
    this.variable = enlarged(this.variable, end + 1, quota.mostCoefficients);
    this.coefficient = enlarged(this.coefficient, end + 1, quota.mostCoefficients);
  }

  /** Ends the row. The caller has moved its constant into the bounds. */
  close(lower: number, upper: number, place: Place): void {
    const { variable, coefficient, count, terms } = this;
    let end = this.start[count];
    let finite = !terms || terms.coefficients.every(Number.isFinite);
    for (let k = end; k < this.end; k++) {
      if (coefficient[k] === 0) continue;
      finite &&= Number.isFinite(coefficient[k]);
      variable[end] = variable[k];
      coefficient[end++] = coefficient[k];
    }
    if (!finite) throw new InputError("a coefficient is too large to be a number", "Scale the model's units.", place);
    if (terms && !terms.isConstant) this.nonlinear.set(count, terms.toSum(place));
    this.terms = undefined;
    // Adding 0 turns −0 into 0.
    this.lower[count] = lower + 0;
    this.upper[count] = upper + 0;
    this.start[++this.count] = this.end = end;
    this.constant = 0;
  }

  valueAt(row: number, values: ArrayLike<number>): number {
    const nonlinear = this.nonlinear.get(row);
    let value = nonlinear ? evaluateExpression(nonlinear, values) : 0;
    for (let k = this.start[row]; k < this.start[row + 1]; k++) value += this.coefficient[k] * values[this.variable[k]];
    return value;
  }

  denseRow(row: number, length: number): Float64Array {
    const dense = new Float64Array(length);
    for (let k = this.start[row]; k < this.start[row + 1]; k++) dense[this.variable[k]] = this.coefficient[k];
    return dense;
  }

  finish(): Constraints {
    const { count, end, nonlinear, families } = this;
    const [lower, upper, start] = [
      this.lower.slice(0, count),
      this.upper.slice(0, count),
      this.start.slice(0, count + 1),
    ];
    return {
      lower,
      upper,
      start,
      variable: this.variable.slice(0, end),
      coefficient: this.coefficient.slice(0, end),
      nonlinear,
      families,
    };
  }
}
