import { TupleSet, type Atom, type Tuple } from "./tuple-set.js";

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
