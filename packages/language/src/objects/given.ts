import { InputError, type Place } from "@facetwise/core";
import type { Quota } from "../quota.js";
import { ListedSet } from "../sets/listed-set.js";
import type { Atom, Tuple } from "../sets/tuple-set.js";
import { DataScanner } from "../syntax/data-scanner.js";
import { lineOf, type SourceText } from "../syntax/source-text.js";
import type { Name } from "../syntax/tree.js";
import { atomText, memberText } from "../text/members.js";

/** Tuples from a data section or a table, and where each is written. */
export class GivenSet extends ListedSet {
  private readonly offsets: number[] = [];
  readonly source: SourceText;
  /** The head of the block. */
  readonly place: Place;

  constructor(
    private readonly quota: Quota,
    private readonly owner: Name,
    dimension: number,
    { source, place }: DataOrigin,
  ) {
    super(dimension);
    [this.source, this.place] = [source, place];
  }

  /** The tuples are counted as they are given. */
  override claim(): number {
    return 0;
  }

  /** `describe` words the mistake of giving a tuple twice. Without it, the tuple is known to be new. */
  give(tuple: Tuple, offset: number, describe: ((tuple: Tuple) => string) | undefined): void {
    this.quota.checkSize(this.size + 1, this.owner.place);
    // Beside its atoms, a tuple has an offset, and perhaps a value.
    this.quota.keep(this.dimension + 2, this.owner.place);
    this.offsets.push(offset);
    if (!describe) return this.append(tuple);
    const earlier = this.add(tuple);
    if (earlier >= 0)
      throw new InputError(
        `${describe(tuple)}, first on line ${this.placeOf(earlier).line}`,
        "Keep one of the two. If they look different, look for a value too many or too few before this one, or a decimal comma.",
        this.placeAt(offset),
      );
  }

  placeOf(member: number): Place {
    return this.placeAt(this.offsets[member]);
  }

  placeAt(offset: number): Place {
    const { start, end } = new DataScanner(this.source, offset);
    return start === offset ? this.source.place(start, end) : this.source.place(offset);
  }
}

/** The values that one block of data or one table gives to a parameter, or to a variable as its start. */
export class GivenValues {
  readonly name: string;
  readonly values: Atom[] = [];
  readonly keys: GivenSet;
  readonly default: Atom | undefined;
  private readonly advice: string;
  private readonly twice = (tuple: Tuple): string => `${memberText(this.name, tuple)} is given twice`;

  constructor(
    quota: Quota,
    owner: Name,
    dimension: number,
    private readonly symbolic: boolean,
    origin: DataOrigin,
  ) {
    const { fallback } = origin;
    this.name = owner.text;
    this.advice = origin.advice ?? "Write a number such as 1234.5, and look for a value too many or too few before it.";
    this.keys = new GivenSet(quota, owner, dimension, origin);
    this.default = fallback === undefined ? undefined : this.typed(fallback, undefined, 0);
  }

  /** A tuple `isNew` if the table that gives it has just added it to a set. */
  give(tuple: Tuple, value: Atom, offset: number, isNew = false): void {
    this.values.push(typeof value === "number" ? value : this.typed(value, tuple, offset));
    this.keys.give(tuple, offset, isNew ? undefined : this.twice);
  }

  private typed(value: Atom, tuple: Tuple | undefined, offset: number): Atom {
    if (typeof value === "number" || this.symbolic) return value;
    if (/^[-+]?Infinity$/.test(value)) return Number(value);
    throw new InputError(
      `${tuple ? memberText(this.name, tuple) : `the default of ${this.name}`} needs a number, but is given ${atomText(value)}`,
      `${this.advice} For text, declare: param ${this.name} symbolic`,
      tuple ? this.keys.placeAt(offset) : this.keys.place,
    );
  }
}

/** Where a block of data is written, and the default that it gives. */
export interface DataOrigin {
  readonly source: SourceText;
  readonly place: Place;
  readonly fallback?: Atom;
  /** What to do about text where a number belongs. */
  readonly advice?: string;
}

export function givenTwice(name: string, earlier: Place, place: Place): InputError {
  return new InputError(
    `${name} already has its data, from ${lineOf(earlier)}`,
    "Give all its data in one place.",
    place,
  );
}

export function computedByModel(name: string, declaration: Place, place: Place): InputError {
  return new InputError(
    `${name} takes no data, since the model computes it (${lineOf(declaration)})`,
    "Remove these data, or write default in place of := in the model.",
    place,
  );
}
