import { InputError, type Place } from "@facetwise/core";
import type { CompiledSet } from "../compile/compiled.js";
import { describeSet, outOfRange } from "../compile/out-of-range.js";
import { ListedSet } from "../sets/listed-set.js";
import type { Tuple, TupleSet } from "../sets/tuple-set.js";
import { lineOf } from "../syntax/source-text.js";
import type { SetStatement } from "../syntax/tree.js";
import { memberText, tupleText } from "../text/members.js";
import { GivenSet, computedByModel, givenTwice, type DataOrigin } from "./given.js";
import { LazyArray } from "./lazy-array.js";

/** The memory of a set without its members, in the values that `Quota` counts. */
const EMPTY_SET = 32;

/** A declared set, or an array of sets. */
export class ModelSet extends LazyArray<TupleSet> {
  readonly kind = "set";
  declare readonly statement: SetStatement;
  private readonly givenKeys = new ListedSet(this.domain.dimension);
  private readonly givenSets: GivenSet[] = [];
  private readonly supersets: CompiledSet[] = [];
  private formula: CompiledSet | undefined;
  private knownDimension: number | undefined;

  /** A set that refers to itself before anything has shown its dimension has dimension 1. */
  get memberDimension(): number {
    return (this.knownDimension ??= 1);
  }

  /** Where the members are written. */
  get origin(): Place {
    return this.givenSets.length === 1 ? this.givenSets[0].place : this.statement.place;
  }

  protected compileAttributes(): void {
    const { dimension, within, value = this.statement.default } = this.statement;
    this.knownDimension = dimension;
    for (const node of value ? [...within, value] : within) {
      const compiled = this.compiler.compile(node);
      const set = this.compiler.set(node, this.knownDimension, compiled);
      this.knownDimension = set.dimension;
      if (node === value) this.formula = set;
      else this.supersets.push(set);
    }
  }

  /** Takes the data of the set with these subscripts, and returns what adds a member to it. */
  receive(subscripts: Tuple, origin: DataOrigin): (tuple: Tuple, offset: number) => void {
    const { place } = origin;
    const name = memberText(this.name, subscripts);
    if (this.statement.value) throw computedByModel(this.name, this.statement.place, place);
    const earlier = this.givenMember(subscripts);
    if (earlier) throw givenTwice(name, earlier.place, place);
    this.expectData(place);
    const set = new GivenSet(this.run.quota, this.statement.name, this.memberDimension, origin);
    this.run.quota.keep(EMPTY_SET, this.statement.name.place);
    this.givenKeys.append(subscripts);
    this.givenSets.push(set);
    const twice = (tuple: Tuple): string => `duplicate member: set ${name} is given ${tupleText(tuple)} twice`;
    return (tuple, offset) => set.give(tuple, offset, twice);
  }

  protected memoryOf(set: TupleSet): number {
    return EMPTY_SET + set.claim();
  }

  protected givenMember(tuple: Tuple): GivenSet | undefined {
    const member = this.givenKeys.indexOf(tuple);
    return member < 0 ? undefined : this.givenSets[member];
  }

  protected givenMembers(): (readonly [Tuple, GivenSet])[] {
    return this.givenSets.map((set, k) => [this.givenKeys.tuple(k), set]);
  }

  protected checkGiven(): void {
    for (const [tuple, set] of this.givenMembers()) {
      if (!this.domain.bind(tuple)) throw outOfRange(this, tuple, set.place);
      this.checkWithin(tuple, set, (member) => set.placeOf(member));
    }
  }

  protected derive(tuple: Tuple, place: Place): TupleSet {
    if (!this.formula) {
      const name = memberText(this.name, tuple);
      throw new InputError(
        `${name} has no data`,
        `Name a data file after the model, or give the members in a data section: set ${name} := …;`,
        place,
      );
    }
    const set = this.formula.evaluate();
    this.checkWithin(tuple, set, () => this.statement.name.place);
    return set;
  }

  private checkWithin(subscripts: Tuple, set: TupleSet, placeOf: (member: number) => Place): void {
    this.supersets.forEach(({ contains }, k) => {
      for (let member = 0; member < set.size; member++) {
        this.run.step();
        if (contains(set.tuple(member))) continue;
        const superset = describeSet(this.compiler, this.statement.within[k]);
        throw new InputError(
          `${memberText(this.name, subscripts)} holds ${tupleText(set.tuple(member))}, which is not within ${superset}, as set ${this.name} (${lineOf(this.statement.place)}) requires`,
          "Correct the member, or add it to the larger set.",
          placeOf(member),
        );
      }
    });
  }
}
