import type { Subscript } from "@facetwise/model";

/** A number or a symbol: what a tuple is made of, and what a parameter holds. */
export type Atom = Subscript;
export type Tuple = readonly Atom[];

/** An ordered set of tuples. Its members are numbered from 0. */
export abstract class TupleSet {
  abstract readonly dimension: number;
  abstract readonly size: number;
  private slices: Map<string, Slices | undefined> | undefined;

  abstract at(member: number, position: number): Atom;

  /** The number of the member that `tuple` holds from `offset` on, or −1. */
  abstract indexOf(tuple: Tuple, offset?: number): number;

  tuple(member: number): Atom[] {
    const tuple: Atom[] = [];
    for (let position = 0; position < this.dimension; position++) tuple.push(this.at(member, position));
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

  /**
   * The members that have `key` at `positions`, whose name is `pattern`. The second such question builds an index, so
   * that visiting the arcs of each node in turn costs the number of arcs, and not nodes × arcs.
   */
  matching(pattern: string, positions: readonly number[], key: Tuple): readonly number[] {
    this.slices ??= new Map();
    if (!this.slices.has(pattern)) {
      this.slices.set(pattern, undefined);
      const members: number[] = [];
      for (let member = 0; member < this.size; member++)
        if (positions.every((position, k) => this.at(member, position) === key[k])) members.push(member);
      return members;
    }
    const slices = this.slices.get(pattern) ?? this.slice(positions);
    this.slices.set(pattern, slices);
    const group = slices.keys.indexOf(key);
    return group < 0 ? [] : slices.members[group];
  }

  private slice(positions: readonly number[]): Slices {
    const slices: Slices = { keys: new ListedSet(positions.length), members: [] };
    for (let member = 0; member < this.size; member++) {
      const key = positions.map((position) => this.at(member, position));
      const group = slices.keys.indexOf(key);
      if (group >= 0) slices.members[group].push(member);
      else {
        slices.keys.append(key);
        slices.members.push([member]);
      }
    }
    return slices;
  }
}

interface Slices {
  readonly keys: ListedSet;
  readonly members: number[][];
}

const bits = new Float64Array(1);
const halves = new Int32Array(bits.buffer);

function hashOf(tuple: Tuple, offset: number, dimension: number): number {
  let hash = 0;
  for (let k = offset; k < offset + dimension; k++) {
    const atom = tuple[k];
    if (typeof atom === "string")
      for (let i = 0; i < atom.length; i++) hash = Math.imul(hash ^ atom.charCodeAt(i), 0x01000193);
    else if ((atom | 0) === atom) hash ^= atom;
    else {
      bits[0] = atom;
      hash ^= Math.imul(halves[0], 0x01000193) ^ halves[1];
    }
    hash = Math.imul(hash ^ (hash >>> 16), 0x7feb352d);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** A set that lists its members. The hash table catches up with the list only when a member is looked for. */
export class ListedSet extends TupleSet {
  size = 0;
  private readonly atoms: Atom[] = [];
  /** Open addressing: a slot holds a member's number plus one, or 0. */
  private slots: Int32Array | undefined;
  private hashed = 0;

  constructor(readonly dimension: number) {
    super();
  }

  at(member: number, position: number): Atom {
    return this.atoms[member * this.dimension + position];
  }

  override flat(): readonly Atom[] {
    return this.atoms;
  }

  /** Adds a tuple that is known to be new. */
  append(tuple: Tuple): void {
    for (let k = 0; k < this.dimension; k++) this.atoms.push(tuple[k]);
    this.size++;
  }

  indexOf(tuple: Tuple, offset = 0): number {
    const { size, dimension, atoms } = this;
    if (size === 0 || dimension === 0) return size - 1;
    const slots = this.hashed === size ? this.slots! : this.catchUp();
    const mask = slots.length - 1;
    for (let slot = hashOf(tuple, offset, dimension) & mask; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const member = slots[slot] - 1;
      let k = 0;
      while (k < dimension && atoms[member * dimension + k] === tuple[offset + k]) k++;
      if (k === dimension) return member;
    }
    return -1;
  }

  private catchUp(): Int32Array {
    const { size, dimension, atoms } = this;
    if (!this.slots || 2 * size > this.slots.length) {
      this.slots = new Int32Array(2 ** Math.ceil(Math.log2(Math.max(16, 3 * size))));
      this.hashed = 0;
    }
    const { slots } = this;
    const mask = slots.length - 1;
    for (let member = this.hashed; member < size; member++) {
      let slot = hashOf(atoms, member * dimension, dimension) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = member + 1;
    }
    this.hashed = size;
    return slots;
  }
}
