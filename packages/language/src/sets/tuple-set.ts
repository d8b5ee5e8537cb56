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
      const group = slices.keys.add(key);
      if (group >= 0) slices.members[group].push(member);
      else slices.members.push([member]);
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

/** A set this small is searched, and has no hash table. */
const FEW = 8;

/**
 * A set that lists its members. A look into a large hash table misses the processor's cache, so there are few of them:
 * members that are asked for in their order are found without it, and it catches up with the list only when needed.
 */
export class ListedSet extends TupleSet {
  size = 0;
  private readonly atoms: Atom[] = [];
  /** Open addressing. A slot is 0, or holds a member's number plus one and, in the bits above the mask, its hash. */
  private slots: Int32Array | undefined;
  private hashed = 0;
  /** The member after the last that was found, and whether that one was expected too. */
  private expected = 0;
  private inOrder = true;
  private claimed = false;

  constructor(readonly dimension: number) {
    super();
  }

  at(member: number, position: number): Atom {
    return this.atoms[member * this.dimension + position];
  }

  override flat(): readonly Atom[] {
    return this.atoms;
  }

  override claim(): number {
    if (this.claimed) return 0;
    this.claimed = true;
    return this.atoms.length;
  }

  /** Adds a tuple that is known to be new. */
  append(tuple: Tuple): void {
    for (let k = 0; k < this.dimension; k++) this.atoms.push(tuple[k]);
    this.size++;
  }

  /** Adds a tuple and returns −1, or returns its number if it is a member already. */
  add(tuple: Tuple): number {
    const member = this.find(tuple, 0, true);
    if (member < 0) this.append(tuple);
    return member;
  }

  indexOf(tuple: Tuple, offset = 0): number {
    const { expected, size } = this;
    if (size <= FEW) return this.find(tuple, offset, false);
    const member = this.inOrder && this.holds(expected, tuple, offset) ? expected : this.find(tuple, offset, false);
    this.inOrder = member === expected;
    this.expected = member + 1 === size ? 0 : member + 1;
    return member;
  }

  private holds(member: number, tuple: Tuple, offset: number): boolean {
    const { dimension, atoms } = this;
    for (let k = 0; k < dimension; k++) if (atoms[member * dimension + k] !== tuple[offset + k]) return false;
    return true;
  }

  /** When `adding`, a tuple that is missing gets its slot at once. */
  private find(tuple: Tuple, offset: number, adding: boolean): number {
    const { size } = this;
    if (size <= FEW) {
      let member = size - 1;
      while (member >= 0 && !this.holds(member, tuple, offset)) member--;
      return member;
    }
    const slots = this.hashed === size && 2 * size < this.slots!.length ? this.slots! : this.catchUp();
    const mask = slots.length - 1;
    const hash = hashOf(tuple, offset, this.dimension);
    let slot = hash & mask;
    for (let held = slots[slot]; held !== 0; held = slots[(slot = (slot + 1) & mask)])
      if (((held ^ hash) & ~mask) === 0 && this.holds((held & mask) - 1, tuple, offset)) return (held & mask) - 1;
    if (adding) slots[slot] = (hash & ~mask) | ++this.hashed;
    return -1;
  }

  private catchUp(): Int32Array {
    const { size, dimension, atoms } = this;
    if (!this.slots || 2 * size >= this.slots.length) {
      this.slots = new Int32Array(2 ** Math.ceil(Math.log2(3 * size)));
      this.hashed = 0;
    }
    const { slots } = this;
    const mask = slots.length - 1;
    for (let member = this.hashed; member < size; member++) {
      const hash = hashOf(atoms, member * dimension, dimension);
      let slot = hash & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hash & ~mask) | (member + 1);
    }
    this.hashed = size;
    return slots;
  }
}
