import type { Subscript } from "@facetwise/model";

/** A number or a symbol: what a tuple is made of, and what a parameter holds. */
export type Atom = Subscript;
export type Tuple = readonly Atom[];

/** A set's members, grouped by what they hold at some positions. Group g is `members` from `start[g]` to `start[g + 1]`. */
export interface Slices {
  readonly keys: TupleSet;
  readonly start: Int32Array;
  readonly members: Int32Array;
}

/** An ordered set of tuples. Its members are numbered from 0. */
export abstract class TupleSet {
  abstract readonly dimension: number;
  abstract readonly size: number;
  /** What `matching` has been asked of this set, by the name of the positions. */
  slices: Map<string, Slices | undefined> | undefined;

  abstract at(member: number, position: number): Atom;

  /** The number of the member that `tuple` holds from `offset` on, or −1. */
  abstract indexOf(tuple: Tuple, offset?: number): number;

  /** How many atoms it keeps in memory that no earlier call has counted. */
  claim(): number {
    return 0;
  }

  tuple(member: number): Atom[] {
    const tuple = new Array<Atom>(this.dimension);
    for (let position = 0; position < tuple.length; position++) tuple[position] = this.at(member, position);
    return tuple;
  }

  /** The atoms of each member in turn. */
  flat(): readonly Atom[] {
    const { size, dimension } = this;
    const atoms = new Array<Atom>(size * dimension);
    for (let member = 0, k = 0; member < size; member++)
      for (let position = 0; position < dimension; position++) atoms[k++] = this.at(member, position);
    return atoms;
  }
}
