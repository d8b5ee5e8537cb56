import { InputError } from "@facetwise/core";
import type { GivenValues } from "../objects/given.js";
import type { Atom, Tuple } from "../sets/tuple-set.js";
import type { DataScanner } from "../syntax/data-scanner.js";
import { atomText, counted, memberText } from "../text/members.js";

/** The subscripts that a slice fixes. An asterisk is undefined. */
type Slice = readonly (Atom | undefined)[];

const COUNT_AGAIN = "Look for a value too many or too few in this block, or for a decimal comma.";

/** Reads the values between brackets, from the opening one on. */
export function readSlice(scanner: DataScanner, close: ")" | "]", dimension: number, name: string): Slice {
  const { start } = scanner;
  const slice: (Atom | undefined)[] = [];
  scanner.advance();
  do {
    if (scanner.accept("*")) slice.push(undefined);
    else if (scanner.atValue) slice.push(scanner.take());
    else
      throw scanner.unexpected(
        "a number, a symbol or *",
        "Write a slice as [a, *] for a parameter, and as (a, *) for a set.",
      );
  } while (scanner.accept(","));
  if (!scanner.accept(close)) throw scanner.unexpected(`"," or "${close}"`, "Separate the components with commas.");
  if (slice.length === dimension) return slice;
  throw new InputError(
    `${name} needs ${counted(dimension, "component")} here, not ${slice.length}`,
    "Make the data agree with the declaration. A set of pairs is declared with dimen 2.",
    scanner.source.place(start, scanner.previousEnd),
  );
}

function readValue(scanner: DataScanner, wanted: () => string): Atom {
  if (!scanner.atValue) throw scanner.unexpected(wanted(), COUNT_AGAIN);
  return scanner.take();
}

/** What follows the head of a block: slices, plain records and tables, in any mixture. */
abstract class Records {
  /** The current member. A slice fills some of it, and the records fill the positions in `free`. */
  protected tuple: Atom[];
  protected free: number[];
  private transposed = false;

  constructor(
    protected readonly scanner: DataScanner,
    protected readonly name: string,
    private readonly dimension: number,
    private readonly brackets: "()" | "[]",
  ) {
    this.tuple = new Array<Atom>(dimension).fill(0);
    this.free = this.tuple.map((_, position) => position);
  }

  protected abstract readRecord(): void;
  protected abstract readCell(): void;
  protected abstract sliced(offset: number): void;

  read(): void {
    const { scanner, brackets } = this;
    while (!scanner.at(";")) {
      if (scanner.atValue) this.readRecord();
      else if (scanner.accept(",") || scanner.accept(":=")) continue;
      else if (scanner.accept(":")) this.readTable();
      else if (this.acceptTranspose()) this.readTable();
      else if (scanner.kind === brackets[0]) this.readSlice();
      else
        throw scanner.unexpected(
          `data for ${this.name}`,
          `Write values, a table after a colon, or a slice in ${brackets}.`,
        );
    }
  }

  private acceptTranspose(): boolean {
    const { scanner } = this;
    // In a set of single members, (tr) is the member tr.
    if (!scanner.at("(") || (this.brackets === "()" && this.dimension === 1)) return false;
    if (!/^\(\s*tr\s*\)/.test(scanner.source.text.slice(scanner.start, scanner.start + 20))) return false;
    for (let token = 0; token < 3; token++) scanner.advance();
    scanner.accept(":");
    return (this.transposed = true);
  }

  private readSlice(): void {
    const { start } = this.scanner;
    const slice = readSlice(this.scanner, this.brackets[1] as ")" | "]", this.dimension, this.name);
    this.tuple = slice.map((atom) => atom ?? 0);
    this.free = [];
    for (let position = 0; position < slice.length; position++)
      if (slice[position] === undefined) this.free.push(position);
    this.transposed = false;
    this.sliced(start);
  }

  protected readSubscripts(): void {
    const { scanner, free, tuple } = this;
    for (let k = 0; k < free.length; k++) {
      if (!scanner.atValue)
        throw scanner.unexpected(`${counted(free.length - k, "more component")} for ${this.name}`, COUNT_AGAIN);
      tuple[free[k]] = scanner.take();
      scanner.accept(",");
    }
  }

  private readTable(): void {
    const { scanner, free, tuple } = this;
    if (free.length !== 2)
      throw new InputError(
        `a table gives two subscripts, but ${this.name} needs ${free.length} here`,
        free.length > 2 ? "Fix the others with a slice, such as [a, *, *]." : "List the data after := without a table.",
        scanner.source.place(scanner.previousEnd - 1),
      );
    const columns: Atom[] = [];
    while (!scanner.accept(":=")) {
      if (!scanner.atValue) throw scanner.unexpected('a column or ":="', "End the heading of the table with :=");
      columns.push(scanner.take());
    }
    const [down, across] = this.transposed ? free.toReversed() : free;
    while (scanner.atValue) {
      tuple[down] = scanner.take();
      for (const column of columns) {
        tuple[across] = column;
        if (!scanner.atValue)
          throw scanner.unexpected(
            `a value for row ${atomText(tuple[down])}, column ${atomText(column)} of ${this.name}`,
            COUNT_AGAIN,
          );
        this.readCell();
      }
    }
  }
}

export class SetRecords extends Records {
  constructor(
    scanner: DataScanner,
    name: string,
    dimension: number,
    private readonly add: (tuple: Tuple, offset: number) => void,
  ) {
    super(scanner, name, dimension, "()");
  }

  protected sliced(offset: number): void {
    if (this.free.length > 0) return;
    this.add(this.tuple, offset);
    this.free = this.tuple.map((_, position) => position);
  }

  protected readRecord(): void {
    const { start } = this.scanner;
    this.readSubscripts();
    this.add(this.tuple, start);
  }

  protected readCell(): void {
    const { scanner } = this;
    const { start } = scanner;
    if (scanner.acceptMark("+")) this.add(this.tuple, start);
    else if (!scanner.acceptMark("-") && !scanner.acceptMark("−"))
      throw scanner.unexpected("+ or -", "In the table of a set, + marks a member and - marks none.");
  }
}

export class ValueRecords extends Records {
  private readonly wanted = (): string => `the value of ${memberText(this.name, this.tuple)}`;

  constructor(
    scanner: DataScanner,
    private readonly given: GivenValues,
  ) {
    super(scanner, given.name, given.keys.dimension, "[]");
  }

  protected sliced(): void {}

  protected readRecord(): void {
    this.readSubscripts();
    const { start } = this.scanner;
    this.given.give(this.tuple, readValue(this.scanner, this.wanted), start);
  }

  protected readCell(): void {
    const { start } = this.scanner;
    if (!this.scanner.acceptMark(".")) this.given.give(this.tuple, this.scanner.take(), start);
  }
}

/** The rows of `param: a b := …`: the subscripts, and then a value or a dot for each column. */
export function readTabbing(
  scanner: DataScanner,
  columns: readonly GivenValues[],
  add: ((tuple: Tuple, offset: number) => void) | undefined,
): void {
  const tuple = new Array<Atom>(columns[0].keys.dimension).fill(0);
  const subscript = (): string => "a subscript";
  const values = columns.map(
    ({ name }) =>
      () =>
        `the value of ${memberText(name, tuple)}`,
  );
  scanner.accept(",");
  while (!scanner.at(";")) {
    const row = scanner.start;
    for (let k = 0; k < tuple.length; k++) {
      tuple[k] = readValue(scanner, subscript);
      scanner.accept(",");
    }
    add?.(tuple, row);
    for (let k = 0; k < columns.length; k++) {
      const { start } = scanner;
      if (!scanner.acceptMark(".")) columns[k].give(tuple, readValue(scanner, values[k]), start, add !== undefined);
      scanner.accept(",");
    }
  }
}
