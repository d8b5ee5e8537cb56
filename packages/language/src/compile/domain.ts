import { InputError, type Place } from "@facetwise/core";
import { LIMIT_OPTIONS } from "@facetwise/core/internal";
import type { Run } from "../run.js";
import { ProductSet } from "../sets/implicit-sets.js";
import { ListedSet, type Atom, type Tuple, type TupleSet } from "../sets/tuple-set.js";
import { didYouMean } from "../syntax/nearest.js";
import { lineOf } from "../syntax/source-text.js";
import type { ExpressionNode, Indexing, IndexingEntry } from "../syntax/tree.js";
import { atomText, counted, tupleText } from "../text/members.js";
import { tupleOf, type Cell, type Compiled, type CompiledSet } from "./compiled.js";
import type { Compiler } from "./compiler.js";
import { compileLiteralSet } from "./literal-set.js";

/** A domain with a condition may try this many combinations for each member that the limit allows. */
const TRIALS_PER_MEMBER = 100;

/** A list that grows past this is counted before it takes more memory. */
const LONG_LIST = 250_000;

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

/** An indexing expression. With no node it has one member, the empty tuple. */
export class Domain {
  readonly cells: Cell[] = [];
  /** What to call each index: its set's name where it has one to itself. */
  readonly indexNames: string[] = [];
  private readonly run: Run;
  private readonly entries: Entry[] = [];
  private readonly condition: (() => boolean) | undefined;
  private readonly independent: readonly Entry[];
  private readonly isProduct: boolean;

  /** `first` is the first entry's set, if that is already compiled. */
  constructor(
    private readonly compiler: Compiler,
    private readonly node: Indexing | undefined,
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
    if (this.entries.length === 0) return body() === true;
    if (this.independent.length > 1) this.checkSize();
    return this.visit(0, body);
  }

  private visit(depth: number, body: () => boolean | void): boolean {
    const { run, condition } = this;
    const { set, cells, cellPositions, keyPositions, pattern, key } = this.entries[depth];
    const members = set.evaluate();
    const selected = keyPositions.length > 0 ? members.matching(pattern, keyPositions, key()) : undefined;
    const count = selected ? selected.length : members.size;
    const innermost = depth === this.entries.length - 1;
    for (let k = 0; k < count; k++) {
      run.step();
      const member = selected ? selected[k] : k;
      for (let c = 0; c < cells.length; c++) cells[c].value = members.at(member, cellPositions[c]);
      if (innermost ? (!condition || condition()) && body() === true : this.visit(depth + 1, body)) return true;
    }
    return false;
  }

  /** Refuses a product of sets that is too large, before any of it is visited. Returns its size. */
  private checkSize(): number {
    let size = 1;
    for (const { set } of this.independent) if (size > 0) size *= set.evaluate().size;
    const { members } = this.run.limits;
    if (this.isProduct) this.run.checkSize(size, this.node!.place);
    else if (size > TRIALS_PER_MEMBER * members)
      throw new InputError(
        `${this.compiler.quote(this.node!)} tries ${counted(size, "combination")}, over ${TRIALS_PER_MEMBER} times the limit of ${counted(members, "member")}`,
        `Run over a set that lists only the combinations you need, or raise the limit with ${LIMIT_OPTIONS.members}.`,
        this.node!.place,
      );
    return size;
  }

  toSet(): TupleSet {
    if (!this.node) return new ProductSet([]);
    if (this.isProduct && this.checkSize() > 0) {
      const factors = this.entries.map(({ set }) => set.evaluate());
      return factors.length === 1 ? factors[0] : new ProductSet(factors);
    }
    const { cells } = this;
    const tuple = this.current();
    return this.list(cells.length, () => {
      for (let k = 0; k < cells.length; k++) tuple[k] = cells[k].value;
      return tuple;
    });
  }

  /** The set of what `tuple` gives for each member, which must differ from member to member. */
  list(dimension: number, tuple: () => Tuple): TupleSet {
    const [{ run }, { place }] = [this, this.node!];
    const listUpTo = (most: number): ListedSet | undefined => {
      const members = new ListedSet(dimension);
      const cutShort = this.forEach(() => {
        run.checkSize(members.size + 1, place);
        members.append(tuple());
        return members.size > most;
      });
      return cutShort ? undefined : members;
    };
    const short = listUpTo(LONG_LIST);
    if (short) return short;
    let count = 0;
    this.forEach(() => run.checkSize(++count, place));
    return listUpTo(Infinity)!;
  }

  current(): Atom[] {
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

  /** The error for `member`, whose subscripts `tuple` are outside this domain. It leaves the cells as they were. */
  outside(member: string, tuple: Tuple, place: Place): InputError {
    const before = this.current();
    this.bind(tuple);
    const entry = this.entries.find(({ set, tuple }) => !set.contains(tuple()));
    const missing = entry?.tuple() ?? tuple;
    const usual = "Correct the subscript or the set, or leave this case out with a condition.";
    const remedy = entry ? suggestMember(entry.set, missing, usual) : usual;
    this.cells.forEach((cell, k) => (cell.value = before[k]));
    const cause = entry
      ? `${tupleText(missing)} is not in ${describeSet(this.compiler, entry.node.set)}`
      : `the condition in ${this.compiler.quote(this.node!)} (${lineOf(this.node!.place)}) excludes it`;
    return new InputError(`${member} is out of range: ${cause}`, remedy, place);
  }
}

/** A set as it is written, and the line that gives its members. */
export function describeSet(compiler: Compiler, node: ExpressionNode): string {
  const object = node.kind === "reference" ? compiler.objects.get(node.name.text) : undefined;
  const place = object?.kind === "set" ? object.origin : node.place;
  return `${compiler.quote(node)} (${lineOf(place)})`;
}

function suggestMember(set: CompiledSet, [atom, ...rest]: Tuple, otherwise: string): string {
  if (typeof atom !== "string" || rest.length > 0) return otherwise;
  if (set.contains([Number(atom)])) return `The set holds the number ${atom}. Remove the quotes.`;
  try {
    const members = set.evaluate();
    const symbols = members.size > 10_000 ? [] : members.flat().filter((member) => typeof member === "string");
    return didYouMean(atom, symbols, otherwise);
  } catch (error) {
    if (error instanceof InputError) return otherwise;
    throw error;
  }
}
