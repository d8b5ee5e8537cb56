import { InputError, type Place } from "@facetwise/core";
import type { Cell } from "../compile/compiled.js";
import type { Compiler } from "../compile/compiler.js";
import { Domain } from "../compile/domain.js";
import { outOfRange } from "../compile/out-of-range.js";
import { withContext, withoutContext } from "../context.js";
import type { Run } from "../run.js";
import { ListedSet } from "../sets/listed-set.js";
import type { Tuple } from "../sets/tuple-set.js";
import type { ParameterStatement, SetStatement } from "../syntax/tree.js";
import { memberText } from "../text/members.js";

/**
 * Recursion may be as deep as a domain is large, which no stack holds. So a member that is needed at the depth CEILING
 * is not computed there: the stack unwinds to the depth FLOOR, computes that member first, and tries again.
 */
const [FLOOR, CEILING] = [8, 48];

/** Once this many members wait, the recursion may be running away through a domain that is past the limit. */
const LONG_WAIT = 1000;

/** Past this many members, those that are cheap to compute again are no longer kept. */
const KEPT = 100_000;

class Postponed {
  constructor(
    readonly owner: LazyArray<unknown>,
    readonly tuple: Tuple,
    readonly place: Place,
  ) {}
}

/** Errors that already name the member that they arose in. */
const located = new WeakSet<object>();

/** A set or a parameter. As in glpsol, a member is computed when it is first used, and its data are checked then. */
export abstract class LazyArray<T> {
  readonly name: string;
  readonly domain: Domain;
  /** Whether `display` lists the members that were used. */
  isDisplayed = false;
  protected readonly run: Run;
  private readonly computedKeys: ListedSet;
  private readonly computedValues: T[] = [];
  private readonly firstCell: number;
  /** The dummy indices of the declaration, which a recursive use must leave as it found them. */
  private cells: readonly Cell[] = [];
  private active = 0;
  private checked = false;
  private keeping = true;

  constructor(
    protected readonly compiler: Compiler,
    readonly statement: SetStatement | ParameterStatement,
  ) {
    this.name = statement.name.text;
    this.run = compiler.run;
    this.firstCell = compiler.cells.length;
    this.domain = new Domain(compiler, statement.domain);
    this.computedKeys = new ListedSet(this.domain.dimension);
  }

  /** Compiles the attributes, which may refer to this very object. */
  define(): void {
    this.compileAttributes();
    this.cells = this.compiler.cells.slice(this.firstCell);
  }

  protected abstract compileAttributes(): void;
  protected abstract givenMember(tuple: Tuple): T | undefined;
  protected abstract givenMembers(): Iterable<readonly [Tuple, T]>;
  /** Checks each given member against the declaration. */
  protected abstract checkGiven(): void;
  /** The value of a member that has no data. The domain's cells hold its subscripts. */
  protected abstract derive(tuple: Tuple, place: Place): T;
  /** What keeping a value takes, in the values that `Quota` counts. */
  protected abstract memoryOf(value: T): number;

  /** Whether computing a member again is as good as keeping it. */
  protected get isCheap(): boolean {
    return false;
  }

  /** `subscripts` gives the tuple again, so that a message can name the data behind it. */
  get(tuple: Tuple, place: Place, subscripts?: () => Tuple): T {
    if (!this.checked) this.checkData();
    const given = this.givenMember(tuple);
    if (given !== undefined) return given;
    const known = this.keeping ? this.computedKeys.indexOf(tuple) : -1;
    if (known >= 0) return this.computedValues[known];
    if (this.run.depth >= CEILING && this.keeping) throw new Postponed(this, tuple, place);
    const value = this.run.depth === FLOOR ? this.computeInTurn(tuple, place) : this.compute(tuple, place);
    if (value !== undefined) return value;
    throw outOfRange(this, tuple, place, subscripts);
  }

  checkData(): void {
    if (this.checked) return;
    this.checked = true;
    try {
      this.checkGiven();
    } catch (error) {
      this.checked = false;
      throw withoutContext(error);
    }
  }

  /** Data that arrive from a table must be checked in their turn. */
  protected expectData(place: Place): void {
    this.checked = false;
    if (this.computedKeys.size === 0) return;
    throw new InputError(
      `${this.name} gets its data after its default was used`,
      "Move this table above the first use.",
      place,
    );
  }

  /** What `display` shows: every member if the model computes them, or else those given or used so far. */
  *members(place: Place): Iterable<readonly [Tuple, T]> {
    this.checkData();
    if (this.statement.value) {
      const all = this.domain.toSet();
      for (let member = 0; member < all.size; member++) yield [all.tuple(member), this.get(all.tuple(member), place)];
      return;
    }
    yield* this.givenMembers();
    for (let k = 0; k < this.computedKeys.size; k++) yield [this.computedKeys.tuple(k), this.computedValues[k]];
  }

  /** Undefined if the tuple is outside the domain. */
  private compute(tuple: Tuple, place: Place): T | undefined {
    const { run, cells } = this;
    const saved = this.active++ > 0 ? cells.map(({ value }) => value) : undefined;
    run.depth++;
    run.step();
    try {
      if (!this.domain.bind(tuple)) return undefined;
      const value = this.derive(tuple, place);
      if (this.keeping) this.keep(tuple, value);
      return value;
    } catch (error) {
      if (!(error instanceof InputError) || located.has(error)) throw error;
      const member = memberText(this.name, tuple);
      const named = error.message.startsWith(`${member} `) ? error : withContext(error, `in ${member}`);
      located.add(named as InputError);
      throw named;
    } finally {
      run.depth--;
      this.active--;
      if (saved) for (let k = 0; k < cells.length; k++) cells[k].value = saved[k];
    }
  }

  private keep(tuple: Tuple, value: T): void {
    const { computedKeys, statement } = this;
    const { quota } = this.run;
    quota.checkSize(computedKeys.size + 1, statement.name.place);
    quota.keep(tuple.length + this.memoryOf(value), statement.name.place);
    computedKeys.append(tuple);
    this.computedValues.push(value);
    if (computedKeys.size === KEPT && this.isCheap && (statement.value || !this.isDisplayed)) this.keeping = false;
  }

  private computeInTurn(tuple: Tuple, place: Place): T | undefined {
    const waiting = [new Postponed(this, tuple, place)];
    const seen = new Set<string>();
    for (;;) {
      const next = waiting.at(-1)!;
      try {
        const value = next.owner.compute(next.tuple, next.place);
        if (waiting.length === 1) return value as T | undefined;
        if (value === undefined) throw outOfRange(next.owner, next.tuple, next.place);
        waiting.pop();
      } catch (thrown) {
        if (!(thrown instanceof Postponed)) throw thrown;
        // A member that was computed is never postponed again, so this one is still waiting: for itself.
        const key = JSON.stringify([thrown.owner.name, thrown.tuple]);
        if (seen.has(key)) throw endlessRecursion(thrown);
        seen.add(key);
        if (waiting.push(thrown) === LONG_WAIT) thrown.owner.domain.checkSize();
      }
    }
  }
}

function endlessRecursion({ owner, tuple, place }: Postponed): InputError {
  const error = new InputError(
    `${memberText(owner.name, tuple)} depends on itself, so its recursion never ends`,
    "Give the recursion a case that stops it, such as: if t = 1 then 0 else p[t-1] + 1",
    place,
  );
  located.add(error);
  return error;
}
