import { DEFAULT_LIMITS, InputError, type Limits, type Place } from "@facetwise/core";
import { LIMIT_OPTIONS, checkLimit } from "@facetwise/core/internal";
import type { SourceText } from "./syntax/source-text.js";
import { counted } from "./text/members.js";

/** How many of each the limit on members allows for one member. */
const PER_MEMBER = { combination: 100, coefficient: 10, value: 5 };
/** So few values matter to no heap, however low the limit is. */
const FEW_VALUES = 100_000;

/** Past this many members, it pays to count them all before building any more. */
export const MANY = 250_000;

/**
 * What one evaluation has used of the limits. Sets that each keep to the limit could still fill the heap together, so
 * all that is kept there is counted too, in values of eight bytes.
 */
export class Quota {
  readonly limits: Limits;
  readonly mostCombinations: number;
  readonly mostCoefficients: number;
  private readonly mostValues: number;
  private values = 0;

  constructor(
    private readonly source: SourceText,
    limits: Partial<Limits> = {},
  ) {
    const given = Object.entries<number | undefined>(limits).filter(([, limit]) => limit !== undefined);
    this.limits = { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
    const { members } = this.limits;
    this.mostCombinations = PER_MEMBER.combination * members;
    this.mostCoefficients = PER_MEMBER.coefficient * members;
    this.mostValues = Math.max(PER_MEMBER.value * members, FEW_VALUES);
  }

  /** Refuses a set of this size, if it is past the limit. `place` is where the set is written or named. */
  checkSize(size: number, place: Place): void {
    if (size > this.limits.members) this.refuseMembers(place, size);
  }

  /** For a set that is past the limit. Counting stops at one more than it allows. */
  refuseMembers(place: Place, size = this.limits.members + 1): void {
    const describe = (): string =>
      `${this.source.quote(place)} has ${size === this.limits.members + 1 ? "at least " : ""}${counted(size, "member")}`;
    checkLimit(this.limits, "members", size, describe, place);
  }

  /** Refuses the declaration whose name is at `place`, if it brings the variables and rows past the limit. */
  checkModel(total: number, place: Place): void {
    const describe = (): string =>
      `with ${this.source.quote(place)} the model has ${total.toLocaleString("en-US")} variables and rows`;
    checkLimit(this.limits, "members", total, describe, place);
  }

  checkCombinations(count: number, place: Place): void {
    if (count <= this.mostCombinations) return;
    const what = `${this.source.quote(place)} tries more than ${counted(this.mostCombinations, "combination")}`;
    throw this.excess(what, "Run over a set that lists only the combinations you need", place);
  }

  checkCoefficients(count: number, place: Place | undefined): void {
    if (count <= this.mostCoefficients) return;
    const what = `the rows hold more than ${counted(this.mostCoefficients, "coefficient")}`;
    throw this.excess(what, "Make the model smaller", place);
  }

  /** Refuses what is at `place`, if this many values do not fit beside those that are kept. */
  checkRoom(values: number, place: Place): void {
    if (this.values + values <= this.mostValues) return;
    const what = `with ${this.source.quote(place)} the model keeps more than ${counted(this.mostValues, "value")} in memory`;
    throw this.excess(what, "Make the model smaller", place);
  }

  keep(values: number, place: Place): void {
    this.checkRoom(values, place);
    this.values += values;
  }

  private excess(what: string, remedy: string, place: Place | undefined): InputError {
    return new InputError(
      `${what}, which is all that the limit of ${counted(this.limits.members, "member")} allows`,
      `${remedy}, or raise the limit with ${LIMIT_OPTIONS.members} (limits.members in the library).`,
      place,
    );
  }
}
