import { InputError, type Place } from "@facetwise/core";
import { describeSet, outOfRange } from "../compile/out-of-range.js";
import { RELATIONS } from "../compile/logic.js";
import type { Atom, Tuple } from "../sets/tuple-set.js";
import { lineOf } from "../syntax/source-text.js";
import type { ParameterStatement, Restriction } from "../syntax/tree.js";
import { atomText, memberText } from "../text/members.js";
import { CHEAP, costOf } from "./cost.js";
import { GivenValues, computedByModel, givenTwice, type DataOrigin } from "./given.js";
import { LazyArray } from "./lazy-array.js";

/** Says what a value fails to be, or nothing if it passes. */
type Test = (value: Atom) => string | undefined;

export class Parameter extends LazyArray<Atom> {
  readonly kind = "parameter";
  declare readonly statement: ParameterStatement;
  /** What a use adds to the cost of a formula: nothing if the members are kept. */
  costOfUse = Infinity;
  private cheap = false;
  private given: GivenValues | undefined;
  private formula: (() => Atom) | undefined;
  private readonly tests: Test[] = [];

  get symbolic(): boolean {
    return this.statement.type === "symbolic";
  }

  protected compileAttributes(): void {
    const { compiler, statement, tests } = this;
    if (statement.type === "integer")
      tests.push((value) => (Math.floor(value as number) === value ? undefined : "a whole number"));
    if (statement.type === "binary") tests.push((value) => (value === 0 || value === 1 ? undefined : "0 or 1"));
    for (const restriction of statement.restrictions) tests.push(this.compileRestriction(restriction));
    const node = statement.value ?? statement.default;
    if (node?.kind === "string" && !this.symbolic && Number.isNaN(Number(node.value)))
      throw new InputError(
        `${this.name} needs a number, but is given text`,
        `Declare it as: param ${this.name} symbolic`,
        node.place,
      );
    this.formula = node && (this.symbolic ? compiler.atom(node) : compiler.number(node));
    // A use of a member that is not kept evaluates the domain and the restrictions too.
    const sets = statement.domain?.entries.map(({ set }) => set) ?? [];
    const parts = [node, statement.domain?.condition, ...sets, ...statement.restrictions.map(({ operand }) => operand)];
    const cost = statement.domain
      ? parts.reduce((total, part) => total + (part ? costOf(compiler, part) : 0), 0)
      : Infinity;
    this.cheap = cost <= CHEAP;
    this.costOfUse = this.cheap ? cost : 0;
  }

  private compileRestriction({ operator, operand }: Restriction): Test {
    const { compiler } = this;
    if (operator === "in") {
      const { contains } = compiler.set(operand, 1);
      return (value) => (contains([value]) ? undefined : `in ${describeSet(compiler, operand)}`);
    }
    const [bound, holds] = [this.symbolic ? compiler.atom(operand) : compiler.number(operand), RELATIONS[operator]];
    return (value) => (holds(value, bound()) ? undefined : `${operator} ${atomText(bound())}`);
  }

  /** Takes the parameter's data, which all come from one block or table. */
  receive(origin: DataOrigin): GivenValues {
    const { name, statement } = this;
    if (statement.value) throw computedByModel(name, statement.place, origin.place);
    if (this.given) throw givenTwice(name, this.given.keys.place, origin.place);
    if (origin.fallback !== undefined && statement.default)
      throw new InputError(
        `${name} already has a default (${lineOf(statement.place)})`,
        "Keep one of the two.",
        origin.place,
      );
    this.expectData(origin.place);
    return (this.given = new GivenValues(this.run.quota, statement.name, this.domain.dimension, this.symbolic, origin));
  }

  protected givenMember(tuple: Tuple): Atom | undefined {
    const { given } = this;
    const member = given ? given.keys.indexOf(tuple) : -1;
    if (!given || member < 0) return undefined;
    const { evidence } = this.run;
    if (evidence && evidence.size < 4)
      evidence.add(
        `${memberText(this.name, tuple)} = ${atomText(given.values[member])} (${lineOf(given.keys.placeOf(member))})`,
      );
    return given.values[member];
  }

  protected *givenMembers(): Iterable<readonly [Tuple, Atom]> {
    const { given } = this;
    for (let member = 0; given && member < given.keys.size; member++)
      yield [given.keys.tuple(member), given.values[member]];
  }

  protected checkGiven(): void {
    if (!this.given) return;
    const { keys, values } = this.given;
    for (let member = 0; member < keys.size; member++) {
      this.run.step();
      const tuple = keys.tuple(member);
      if (!this.domain.bind(tuple)) throw outOfRange(this, tuple, keys.placeOf(member));
      const failure = this.failure(values[member]);
      if (failure) throw this.violation(tuple, values[member], failure, keys.placeOf(member));
    }
  }

  protected override get isCheap(): boolean {
    return this.cheap;
  }

  protected memoryOf(value: Atom): number {
    return typeof value === "number" ? 1 : 3 + (value.length >> 3);
  }

  protected derive(tuple: Tuple, place: Place): Atom {
    const value = this.formula ? this.formula() : this.given?.default;
    if (value === undefined)
      throw new InputError(`${memberText(this.name, tuple)} has no value`, this.howToGive(tuple), place);
    const failure = this.failure(value);
    if (failure)
      throw this.violation(tuple, value, failure, this.formula ? this.statement.name.place : this.given!.keys.place);
    return value;
  }

  private failure(value: Atom): string | undefined {
    for (const test of this.tests) {
      const failure = test(value);
      if (failure) return failure;
    }
    return undefined;
  }

  private violation(tuple: Tuple, value: Atom, failure: string, place: Place): InputError {
    return new InputError(
      `${memberText(this.name, tuple)} = ${atomText(value)} is not ${failure}, as param ${this.name} (${lineOf(this.statement.place)}) requires`,
      "Correct the value, or loosen the declaration.",
      place,
    );
  }

  private howToGive(tuple: Tuple): string {
    const { name, given, statement } = this;
    if (statement.restrictions.some(({ operator }) => operator === "="))
      return `In a declaration, = only checks a value. To compute ${name}, write := there.`;
    if (given) return `Add it to the data at ${lineOf(given.keys.place)}, or give ${name} a default.`;
    const example = ["param", name, ":=", ...tuple.map(atomText), "…;"].join(" ");
    return `Name a data file after the model, or give the value in a data section: ${example}`;
  }
}
