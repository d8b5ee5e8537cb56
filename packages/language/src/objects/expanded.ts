import { InputError, type Place } from "@facetwise/core";
import type { Family } from "@facetwise/model";
import type { Compiler } from "../compile/compiler.js";
import { Domain } from "../compile/domain.js";
import { outOfRange } from "../compile/out-of-range.js";
import type { Run } from "../run.js";
import { ListedSet } from "../sets/listed-set.js";
import type { Tuple, TupleSet } from "../sets/tuple-set.js";
import type { ConstraintStatement, ObjectiveStatement, VariableStatement } from "../syntax/tree.js";

/** A declaration that gives the problem one variable or row for each member of its domain. */
export abstract class Expanded {
  readonly name: string;
  readonly domain: Domain;
  protected readonly run: Run;
  private expansion: TupleSet | undefined;
  private failure: InputError | undefined;
  private expanding = false;

  constructor(
    protected readonly compiler: Compiler,
    readonly statement: VariableStatement | ConstraintStatement | ObjectiveStatement,
  ) {
    this.name = statement.name.text;
    this.run = compiler.run;
    this.domain = new Domain(compiler, statement.domain);
  }

  /** Compiles all but the domain. */
  abstract define(): void;
  protected abstract generate(members: TupleSet, family: Omit<Family, "first">): void;
  /** The value of `.lb`, `.ub`, `.val`, `.dual` or `.status`. */
  abstract suffix(member: number, suffix: string): number;

  get isExpanded(): boolean {
    return this.expansion !== undefined;
  }

  /** Adds the members to the problem, unless they are there already. */
  expand(): TupleSet {
    if (this.expansion) return this.expansion;
    if (this.failure) throw this.failure;
    const { name, domain } = this;
    const { place } = this.statement.name;
    if (this.expanding)
      throw new InputError(`${name} depends on itself`, "Put what both uses share in a parameter.", place);
    this.expanding = true;
    try {
      const members = domain.toSet();
      const { dimension, indexNames } = domain;
      this.run.quota.checkModel(this.run.size + members.size, place);
      this.run.quota.keep(members instanceof ListedSet ? members.claim() : members.size * dimension, place);
      this.generate(members, {
        name,
        count: members.size,
        dimension,
        subscripts: members.flat(),
        indexNames,
        place: this.statement.place,
      });
      return (this.expansion = members);
    } catch (error) {
      if (error instanceof InputError) this.failure = error;
      throw error;
    } finally {
      this.expanding = false;
    }
  }

  /** The number of a member, counted from the family's first. */
  find(subscripts: () => Tuple, place: Place): number {
    const tuple = subscripts();
    const member = (this.expansion ?? this.expand()).indexOf(tuple);
    if (member >= 0) return member;
    throw outOfRange(this, tuple, place, subscripts);
  }

  /**
   * The manual's codes: 1 between the bounds, 2 on the lower, 3 on the upper and 5 fixed, or 0 where there are no duals.
   * Solvers hand over no basis, so a basic member that happens to lie on a bound counts as not basic.
   */
  protected status(value: number, lower: number, upper: number): number {
    const at = (bound: number): boolean => Math.abs(value - bound) <= 1e-9 * Math.max(1, Math.abs(value));
    return !this.run.solution?.duals ? 0 : lower === upper ? 5 : at(lower) ? 2 : at(upper) ? 3 : 1;
  }
}
