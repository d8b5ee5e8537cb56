import { InputError } from "@facetwise/core";
import { MANY } from "../quota.js";
import type { Run } from "../run.js";
import { ProductSet } from "../sets/implicit-sets.js";
import { ListedSet } from "../sets/listed-set.js";
import { matching } from "../sets/matching.js";
import type { Atom, Tuple, TupleSet } from "../sets/tuple-set.js";
import type { Indexing, IndexingEntry } from "../syntax/tree.js";
import { atomText } from "../text/members.js";
import { tupleOf, type Cell, type Compiled, type CompiledSet } from "./compiled.js";
import type { Compiler } from "./compiler.js";
import { compileLiteralSet } from "./literal-set.js";

const SCALAR = new ProductSet([]);

interface Entry {
  readonly node: IndexingEntry;
  readonly set: CompiledSet;
  readonly cells: readonly Cell[];
  readonly cellPositions: readonly number[];
  /** Where expressions select among the set's members, and their values. */
  readonly keyPositions: readonly number[];
  readonly pattern: string;
  readonly key: () => Tuple;
  /** The set's tuple for the current values of the cells. */
  readonly tuple: () => Tuple;
  /** Whether it runs over the same whole set, whatever the earlier entries hold. */
  readonly independent: boolean;
}

/** One pass over the entries up to `last`. */
interface Pass {
  readonly last: number;
  readonly condition: (() => boolean) | undefined;
  readonly body: () => boolean | void;
  /** How many more members it may meet. */
  members: number;
  /** How many more combinations it tries before they are all counted. */
  patience: number;
}

/** An indexing expression. With no node it has one member, the empty tuple. */
export class Domain {
  readonly cells: Cell[] = [];
  /** What to call each index: its set's name where it has one to itself. */
  readonly indexNames: string[] = [];
  readonly entries: Entry[] = [];
  /** Whether it is all combinations of whole sets, so that `toSet` lists nothing. */
  readonly isProduct: boolean;
  private readonly run: Run;
  private readonly condition: (() => boolean) | undefined;
  private readonly independent: readonly Entry[];

  /** `first` is the first entry's set, if that is already compiled. */
  constructor(
    readonly compiler: Compiler,
    readonly node: Indexing | undefined,
    first?: [Compiled, Cell[]],
  ) {
    this.run = compiler.run;
    if (node?.entries.length === 0)
      throw new InputError("these braces hold no index", "Write {i in I}, or remove them.", node.place);
    const entries = node?.entries ?? [];
    for (const [k, entry] of entries.entries()) {
      const [compiled, reads] = (k === 0 && first) || compiler.tracking(() => compiler.compile(entry.set));
      // glpsol reads {S, 1, 2} as {S, {1, 2}}.
      if (k === 0 || compiled.type === "set" || entries.slice(k).some(({ indices }) => indices.length > 0)) {
        this.addEntry(entry, compiled, reads);
        continue;
      }
      const [literal, more] = compiler.tracking(() => compileLiteralSet(compiler, entries.slice(k), compiled));
      this.addEntry(entry, literal, [...reads, ...more]);
      break;
    }
    this.condition = node?.condition && compiler.logical(node.condition);
    this.independent = this.entries.filter((entry) => entry.independent);
    this.isProduct = !this.condition && this.independent.length === this.entries.length;
  }

  private addEntry(node: IndexingEntry, compiled: Compiled, reads: readonly Cell[]): void {
    const { compiler } = this;
    const set = compiler.set(node.set, node.indices.length || undefined, compiled);
    const [cells, cellPositions, keyPositions]: [Cell[], number[], number[]] = [[], [], []];
    const components = Array.from({ length: set.dimension }, (_, position) => {
      const index = node.indices.at(position);
      if (index && index.kind !== "name") {
        keyPositions.push(position);
        return compiler.atom(index);
      }
      const cell = compiler.newCell(index);
      cells.push(cell);
      cellPositions.push(position);
      const setName = set.dimension === 1 && node.set.kind === "reference" ? node.set.name.text : undefined;
      const free = setName && !this.indexNames.includes(setName) ? setName : undefined;
      this.indexNames.push(free ?? index?.text ?? `index ${this.indexNames.length + 1}`);
      return () => cell.value;
    });
    const independent =
      keyPositions.length === 0 && !reads.some((cell) => cell.number < 0 || this.cells.includes(cell));
    const [key, tuple] = [tupleOf(keyPositions.map((position) => components[position])), tupleOf(components)];
    this.entries.push({
      node,
      set,
      cells,
      cellPositions,
      keyPositions,
      pattern: keyPositions.join(),
      key,
      tuple,
      independent,
    });
    this.cells.push(...cells);
  }

  get dimension(): number {
    return this.cells.length;
  }

  /** Calls `body` with the cells set to each member in turn, until it returns true. Says whether it did. */
  forEach(body: () => boolean | void): boolean {
    const { entries, condition } = this;
    if (entries.length === 0) return body() === true;
    if (this.independent.length > 1) this.checkProduct();
    const patience = entries.length > 1 && this.independent.length < entries.length ? MANY : Infinity;
    return this.visit(0, { last: entries.length - 1, condition, body, members: this.run.limits.members, patience });
  }

  private visit(depth: number, pass: Pass): boolean {
    const { run } = this;
    const { condition, body } = pass;
    const { set, cells, cellPositions, keyPositions, pattern, key } = this.entries[depth];
    const members = set.evaluate();
    const selected = keyPositions.length > 0 ? matching(members, pattern, keyPositions, key()) : undefined;
    const count = selected ? selected.length : members.size;
    const innermost = depth === pass.last;
    let met = 0;
    for (let k = 0; k < count; k++) {
      run.step();
      const member = selected ? selected[k] : k;
      for (let c = 0; c < cells.length; c++) cells[c].value = members.at(member, cellPositions[c]);
      if (!innermost) {
        if (this.visit(depth + 1, pass)) return true;
      } else if (!condition || condition()) {
        met++;
        if (body() === true) return true;
      }
    }
    if ((pass.members -= met) < 0) run.quota.refuseMembers(this.node!.place);
    if ((pass.patience -= count + 1) < 0) {
      pass.patience = Infinity;
      this.countCombinations();
    }
    return false;
  }

  /** Refuses a product of sets that is too large, before any of it is visited. Returns its size. */
  private checkProduct(): number {
    let size = 1;
    for (const { set } of this.independent) if (size > 0) size *= set.evaluate().size;
    if (this.isProduct) this.run.quota.checkSize(size, this.node!.place);
    else this.run.quota.checkCombinations(size, this.node!.place);
    return size;
  }

  /** The combinations that a pass tries, or a refusal. It adds up the sizes of the last entry's sets, and visits none. */
  private countCombinations(): number {
    const [{ entries }, { quota }, { place }] = [this, this.run, this.node!];
    if (this.independent.length === entries.length) return this.checkProduct();
    let count = 0;
    for (let depth = 1; depth < entries.length; depth++) {
      const { set, keyPositions, pattern, key } = entries[depth];
      const areMembers = depth === entries.length - 1 && !this.condition;
      const body = (): void => {
        const members = set.evaluate();
        count += keyPositions.length > 0 ? matching(members, pattern, keyPositions, key()).length : members.size;
        if (areMembers && count > quota.limits.members) quota.refuseMembers(place);
        quota.checkCombinations(count, place);
      };
      count = 0;
      this.aside(() =>
        this.visit(0, { last: depth - 1, condition: undefined, body, members: Infinity, patience: Infinity }),
      );
    }
    return count;
  }

  /** Refuses a domain that has too many members, without listing them. */
  checkSize(): void {
    if (this.node && this.countCombinations() > this.run.limits.members) this.aside(() => this.forEach(() => {}));
  }

  /** Does something that moves the cells, and puts them back. */
  aside<T>(work: () => T): T {
    const before = this.current();
    try {
      return work();
    } finally {
      this.cells.forEach((cell, k) => (cell.value = before[k]));
    }
  }

  toSet(): TupleSet {
    if (!this.node) return SCALAR;
    if (this.isProduct && this.checkProduct() > 0) {
      const factors = this.entries.map(({ set }) => set.evaluate());
      return factors.length === 1 ? factors[0] : new ProductSet(factors);
    }
    const { cells } = this;
    const tuple = this.current();
    return this.list(
      cells.length,
      () => {
        for (let k = 0; k < cells.length; k++) tuple[k] = cells[k].value;
        return tuple;
      },
      true,
    );
  }

  /** The set of what `tuple` gives for each member. `distinct` says that it differs from member to member. */
  list(dimension: number, tuple: () => Tuple, distinct: boolean): TupleSet {
    const [{ quota }, { place }] = [this.run, this.node!];
    const set = new ListedSet(dimension);
    let count = 0;
    this.forEach(() => {
      if (distinct) set.append(tuple());
      else set.add(tuple());
      quota.checkRoom(set.size * dimension, place);
      if (++count === MANY) this.checkSize();
    });
    return set;
  }

  private current(): Atom[] {
    return this.cells.map(({ value }) => value);
  }

  /** Sets the cells to a member of the set that `toSet` gave. */
  enter(members: TupleSet, member: number): void {
    const { cells } = this;
    this.run.step();
    for (let k = 0; k < cells.length; k++) cells[k].value = members.at(member, k);
  }

  /** Sets the cells to a tuple, and says whether it is a member. */
  bind(tuple: Tuple): boolean {
    const { cells } = this;
    for (let k = 0; k < cells.length; k++) cells[k].value = tuple[k];
    for (const entry of this.entries) if (!entry.set.contains(entry.tuple())) return false;
    return !this.condition || this.condition();
  }

  /** The named indices and their values, such as `i = 1, j = a`. */
  describe(): string {
    return this.cells.flatMap(({ name, value }) => (name ? [`${name} = ${atomText(value)}`] : [])).join(", ");
  }
}
