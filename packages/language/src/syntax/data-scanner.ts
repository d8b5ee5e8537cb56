import { InputError, type Place } from "@facetwise/core";
import type { Subscript } from "@facetwise/model";
import {
  TYPOGRAPHIC_MINUS,
  codePointName,
  endOfString,
  isDigit,
  isLetter,
  skipBlanks,
  stringValue,
  unreadable,
} from "./characters.js";
import type { SourceText } from "./source-text.js";

/** A word is a number or a symbol without quotes. */
export type DataToken = "word" | "string" | "(" | ")" | "[" | "]" | "," | ":" | ":=" | ";" | "*" | "unreadable" | "end";

const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const DIGIT_GROUP = /[\u00a0\u2009\u202f]\d{3}(?!\d)/y;

/** The number that a word spells, or else the word. */
export function numberOrSymbol(word: string): Subscript {
  if (word.charCodeAt(0) > 57 && word.charCodeAt(0) !== TYPOGRAPHIC_MINUS) return word;
  const plain = word.includes("−") ? word.replaceAll("−", "-") : word;
  return NUMBER.test(plain) ? Number(plain) : plain;
}

/**
 * The value of up to 15 digits with perhaps a point, as most data are, read in place. The digits and the power of ten
 * are both exact, so their quotient is correctly rounded.
 */
function shortDecimal(text: string, start: number, end: number): number | undefined {
  if (end - start > 15) return undefined;
  let digits = 0;
  let scale = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (isDigit(code)) {
      digits = 10 * digits + (code - 48);
      scale *= 10;
    } else if (code === 46 && scale === 0 && at > start) scale = 1;
    else return undefined;
  }
  return scale === 0 ? digits : digits / scale;
}

const ASCII_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w.+-]/.test(String.fromCharCode(code))));

const isWordCharacter = (code: number): boolean =>
  code < 128 ? ASCII_WORD[code] === 1 : code === TYPOGRAPHIC_MINUS || isLetter(code);

/** Reads a data section a token at a time, and keeps only the current one. */
export class DataScanner {
  kind: DataToken = "end";
  start = 0;
  end: number;
  previousEnd = 0;

  constructor(
    readonly source: SourceText,
    offset: number,
  ) {
    this.end = offset;
    this.advance();
  }

  advance(): void {
    const { text } = this.source;
    this.previousEnd = this.end;
    const start = (this.start = skipBlanks(text, this.end));
    let end = start;
    while (end < text.length && isWordCharacter(text.charCodeAt(end))) end++;
    if (end > start) this.kind = "word";
    else if (start >= text.length) this.kind = "end";
    else if ("()[],:;*".includes(text[start])) {
      this.kind = text.startsWith(":=", start) ? ":=" : (text[start] as DataToken);
      end += this.kind.length;
    } else {
      end = text[start] === "'" || text[start] === '"' ? endOfString(text, start) : -1;
      this.kind = end > 0 ? "string" : "unreadable";
      if (end < 0) end = unreadable(this.source, start).end;
    }
    this.end = end;
  }

  at(kind: DataToken): boolean {
    return this.kind === kind;
  }

  get atValue(): boolean {
    return this.kind === "word" || this.kind === "string";
  }

  atWord(word: string): boolean {
    return (
      this.kind === "word" && this.end - this.start === word.length && this.source.text.startsWith(word, this.start)
    );
  }

  accept(kind: DataToken): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  acceptWord(word: string): boolean {
    return this.atWord(word) && this.accept("word");
  }

  /** Whether this is a table's mark, such as a dot for no value. As in glpsol, it may be in quotes. */
  atMark(mark: string): boolean {
    const quotes = this.kind === "string" ? 1 : 0;
    return this.end - this.start === 1 + 2 * quotes && this.source.text[this.start + quotes] === mark;
  }

  acceptMark(mark: string): boolean {
    return this.atMark(mark) && this.accept(this.kind);
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get place(): Place {
    return this.kind === "end" ? this.source.place(this.previousEnd - 1) : this.source.place(this.start, this.end);
  }

  /** Takes the current token, which must be a value. */
  take(): Subscript {
    const { text } = this.source;
    const value =
      this.kind === "string"
        ? stringValue(text, this.start, this.end)
        : (shortDecimal(text, this.start, this.end) ?? numberOrSymbol(this.text));
    if (typeof value === "number") {
      if (!Number.isFinite(value))
        throw new InputError(`${this.text} is too large a number`, "Write Infinity for no bound.", this.place);
      if (text.charCodeAt(this.end) > 127) this.refuseDigitGroups();
    }
    this.advance();
    return value;
  }

  /** 21 000 with a no-break space could be one number or two. */
  private refuseDigitGroups(): void {
    DIGIT_GROUP.lastIndex = this.end;
    if (!/^[-+−]?\d{1,3}$/.test(this.text) || !DIGIT_GROUP.test(this.source.text)) return;
    throw new InputError(
      `a no-break or thin space (${codePointName(this.source.text.charCodeAt(this.end))}) stands between digits, so this could be one number or two`,
      "Remove the space if it groups thousands, or else write an ordinary space.",
      this.source.place(this.start, this.end + 4),
    );
  }

  unexpected(wanted: string, remedy: string): InputError {
    if (this.kind === "unreadable") return unreadable(this.source, this.start).error();
    const found = this.kind === "end" ? "the file ends" : `found "${this.source.quote(this.place)}"`;
    return new InputError(`expected ${wanted}, but ${found}`, remedy, this.place);
  }
}
