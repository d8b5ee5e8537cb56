import { InputError } from "@facetwise/core";
import type { Family } from "@facetwise/model";
import { outOfRange } from "../compile/out-of-range.js";
import { withContext } from "../context.js";
import type { Atom, TupleSet } from "../sets/tuple-set.js";
import type { ExpressionNode, VariableStatement } from "../syntax/tree.js";
import { memberText } from "../text/members.js";
import { Expanded } from "./expanded.js";
import { GivenValues, givenTwice, type DataOrigin } from "./given.js";

export class Variable extends Expanded {
  readonly kind = "variable";
  declare readonly statement: VariableStatement;
  private lower: (() => number) | undefined;
  private upper: (() => number) | undefined;
  private start: (() => number) | undefined;
  private givenStarts: GivenValues | undefined;
  private first = 0;
  /**
   * glpsol looks only at the members that a row uses, and models count on that. So once a bound cannot be evaluated,
   * that member and the later ones are marked here and fixed at 0, until a use asks for their bounds.
   */
  private unused: Uint8Array | undefined;

  define(): void {
    const { fixed, lower = fixed, upper = fixed, start } = this.statement;
    const compile = (node: ExpressionNode | undefined): (() => number) | undefined =>
      node && this.compiler.number(node);
    [this.lower, this.upper, this.start] = [compile(lower), fixed ? undefined : compile(upper), compile(start)];
  }

  /** Takes start values from a data section. */
  receive(origin: DataOrigin): GivenValues {
    if (this.givenStarts) throw givenTwice(this.name, this.givenStarts.keys.place, origin.place);
    return (this.givenStarts = new GivenValues(
      this.run.quota,
      this.statement.name,
      this.domain.dimension,
      false,
      origin,
    ));
  }

  protected generate(members: TupleSet, family: Omit<Family, "first">): void {
    const { size } = members;
    const { columns } = this.run;
    const first = (this.first = columns.count);
    columns.open({ ...family, first }, this.statement.type !== undefined);
    for (let member = 0; member < size; member++) {
      this.domain.enter(members, member);
      try {
        if (!this.unused) this.setBounds(member);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.unused = new Uint8Array(size).fill(1, member);
        const name = memberText(this.name, members.tuple(member));
        this.run.warn(
          `the bounds of ${name} cannot be evaluated (${error.message}). No row uses it, so it is fixed at 0, as are the unused members after it.`,
          this.statement.place,
        );
      }
      try {
        this.setStart(member, this.start ? this.start() : this.givenStarts?.default);
      } catch (error) {
        throw withContext(error, `in the start value of ${memberText(this.name, members.tuple(member))}`);
      }
    }
    this.applyGivenStarts(members);
  }

  private setStart(member: number, value: Atom | undefined): void {
    this.run.columns.start[this.first + member] = Number.isFinite(value) ? (value as number) : NaN;
  }

  private setBounds(member: number): void {
    const { type, fixed, name } = this.statement;
    const lower = this.lower ? this.lower() : -Infinity;
    const upper = fixed ? lower : this.upper ? this.upper() : Infinity;
    if (lower === Infinity || upper === -Infinity)
      throw new InputError(
        lower === Infinity ? "a lower bound cannot be Infinity" : "an upper bound cannot be -Infinity",
        "For no bound write >= -Infinity or <= Infinity, or leave the bound out.",
        name.place,
      );
    const { columns } = this.run;
    columns.lower[this.first + member] = (type === "binary" ? Math.max(lower, 0) : lower) + 0;
    columns.upper[this.first + member] = (type === "binary" ? Math.min(upper, 1) : upper) + 0;
  }

  private applyGivenStarts(members: TupleSet): void {
    if (!this.givenStarts) return;
    const { keys, values } = this.givenStarts;
    for (let k = 0; k < keys.size; k++) {
      const tuple = keys.tuple(k);
      const member = members.indexOf(tuple);
      if (member < 0) throw outOfRange(this, tuple, keys.placeOf(k));
      this.setStart(member, values[k]);
    }
  }

  /** A member's number in the problem. */
  column(member: number): number {
    if (this.unused?.[member]) {
      const members = this.expand();
      this.domain.enter(members, member);
      try {
        this.setBounds(member);
        this.unused[member] = 0;
      } catch (error) {
        throw withContext(error, `in the bounds of ${memberText(this.name, members.tuple(member))}`);
      }
    }
    return this.first + member;
  }

  suffix(member: number, suffix: string): number {
    const { columns, solution } = this.run;
    if (suffix === "lb" || suffix === "ub") {
      const column = this.column(member);
      return (suffix === "lb" ? columns.lower : columns.upper)[column];
    }
    const column = this.first + member;
    if (suffix === "dual") return (solution!.reducedCosts?.[column] ?? 0) + 0;
    const value = solution!.values[column] + 0;
    return suffix === "val" ? value : this.status(value, columns.lower[column], columns.upper[column]);
  }
}
