import { InputError, type Expression, type Limits, type Place } from "@facetwise/core";
import { LIMIT_OPTIONS, checkLimit, evaluateExpression } from "@facetwise/core/internal";
import type { Constraints, Family } from "@facetwise/model";
import { counted } from "../text/members.js";
import { Terms, type Sum } from "./terms.js";

/** Rows may hold this many coefficients for each member that the limit allows. */
const COEFFICIENTS_PER_MEMBER = 10;

function enlarged<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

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
  private terms = new Terms();
  private termCount = 0;

  constructor(private readonly limits: Limits) {}

  /** Makes room for a family's rows, and drops any row that a mistake left unfinished. */
  open(family: Family): void {
    this.families.push(family);
    this.lower = enlarged(this.lower, this.count + family.count);
    this.upper = enlarged(this.upper, this.count + family.count);
    this.start = enlarged(this.start, this.count + family.count + 1);
    [this.end, this.constant, this.terms] = [this.start[this.count], 0, new Terms()];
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
    if (++this.termCount > this.limits.members)
      checkLimit(
        this.limits,
        "members",
        this.termCount,
        () => `the rows hold at least ${counted(this.termCount, "nonlinear term")}`,
        term.place,
      );
    this.terms.addTerm(term, coefficient);
  }

  private grow(): void {
    const most = COEFFICIENTS_PER_MEMBER * this.limits.members;
    if (this.end >= most)
      throw new InputError(
        `the rows hold more than ${most.toLocaleString("en-US")} coefficients, which is ${COEFFICIENTS_PER_MEMBER} times the limit on members`,
        `Make the model smaller, or raise the limit with ${LIMIT_OPTIONS.members}.`,
        this.families.at(-1)?.place,
      );
    this.variable = enlarged(this.variable, this.end + 1);
    this.coefficient = enlarged(this.coefficient, this.end + 1);
  }

  /** Ends the row. The caller has moved its constant into the bounds. */
  close(lower: number, upper: number, place: Place): void {
    const { variable, coefficient, count } = this;
    let end = this.start[count];
    let finite = this.terms.coefficients.every(Number.isFinite);
    for (let k = end; k < this.end; k++) {
      if (coefficient[k] === 0) continue;
      finite &&= Number.isFinite(coefficient[k]);
      variable[end] = variable[k];
      coefficient[end++] = coefficient[k];
    }
    if (!finite) throw new InputError("a coefficient is too large to be a number", "Scale the model's units.", place);
    if (!this.terms.isConstant) {
      this.nonlinear.set(count, this.terms.toSum(place));
      this.terms = new Terms();
    }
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
