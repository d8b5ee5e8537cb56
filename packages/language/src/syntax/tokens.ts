import { InputError, type Place } from "@facetwise/core";
import {
  TYPOGRAPHIC_MINUS,
  endOfString,
  isDigit,
  isLetter,
  skipBlanks,
  stringValue,
  unreadable,
} from "./characters.js";
import type { SourceText } from "./source-text.js";

export interface Token {
  /** A reserved word is an operator. */
  readonly kind: "name" | "number" | "string" | "operator" | "unreadable" | "end";
  /** An operator's usual spelling, a string's value, or else the text as written. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  "and by cross diff div else if in inter less mod not or symdiff then union within".split(" "),
);
const PAIRS = new Set(["**", "<=", ">=", "==", "<>", "!=", "&&", "||", ":=", "..", ">>", "<<"]);
const SINGLES = "+-*/^&<=>!.,:;~()[]{}|";
const USUAL_SPELLING = new Map(
  Object.entries({ "**": "^", "==": "=", "!=": "<>", "&&": "and", "||": "or", "!": "not" }),
);
/** The first dot of `1..n` is no decimal point. */
const NUMBER = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+−]?\d+)?/y;

function readToken(source: SourceText, from: number): Token {
  const { text } = source;
  const start = skipBlanks(text, from);
  if (start >= text.length) return { kind: "end", text: "", start, end: start };
  const code = text.charCodeAt(start);
  if (isLetter(code)) {
    if (code === 115 && text.startsWith("s.t.", start))
      return { kind: "operator", text: "s.t.", start, end: start + 4 };
    let end = start + 1;
    while (end < text.length && (isDigit(text.charCodeAt(end)) || isLetter(text.charCodeAt(end)))) end++;
    const word = text.slice(start, end);
    return { kind: RESERVED_WORDS.has(word) ? "operator" : "name", text: word, start, end };
  }
  if (isDigit(code) || (code === 46 && isDigit(text.charCodeAt(start + 1)))) {
    NUMBER.lastIndex = start;
    const written = NUMBER.exec(text)![0];
    return { kind: "number", text: written.replace("−", "-"), start, end: start + written.length };
  }
  if (code === 34 || code === 39) {
    const end = endOfString(text, start);
    if (end > 0) return { kind: "string", text: stringValue(text, start, end), start, end };
  }
  if (code === TYPOGRAPHIC_MINUS) return { kind: "operator", text: "-", start, end: start + 1 };
  const pair = text.slice(start, start + 2);
  if (pair === "/*" || !SINGLES.includes(text[start]))
    return { kind: "unreadable", text: "", start, end: unreadable(source, start).end };
  const written = PAIRS.has(pair) ? pair : text[start];
  return { kind: "operator", text: USUAL_SPELLING.get(written) ?? written, start, end: start + written.length };
}

/** Reads the model section a token at a time. */
export class Tokens {
  current: Token;
  previous: Token = { kind: "end", text: "", start: 0, end: 0 };

  constructor(readonly source: SourceText) {
    this.current = readToken(source, 0);
  }

  peek(after = this.current): Token {
    return readToken(this.source, after.end);
  }

  advance(): Token {
    this.previous = this.current;
    this.current = readToken(this.source, this.current.end);
    return this.previous;
  }

  /** Whether a token is this operator or word. */
  at(text: string, token = this.current): boolean {
    return token.text === text && token.kind !== "string";
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.advance();
    return true;
  }

  expect(text: string, remedy: string): void {
    if (!this.accept(text)) throw this.unexpected(`"${text}"`, remedy);
  }

  get startsLine(): boolean {
    return /[\r\n]/.test(this.source.text.slice(this.previous.end, this.current.start));
  }

  placeOf({ start, end }: Token): Place {
    return this.source.place(start, end);
  }

  /** From `start` to the end of the last token taken. */
  placeFrom(start: number): Place {
    return this.source.place(start, Math.max(start, this.previous.end));
  }

  unexpected(wanted: string, remedy: string): InputError {
    const { current, previous, source } = this;
    if (current.kind === "unreadable") return unreadable(source, current.start).error();
    if (current.kind === "end")
      return new InputError(`expected ${wanted}, but nothing follows`, remedy, this.placeOf(previous));
    const place = this.placeOf(current);
    if (this.at("<<"))
      return new InputError(
        "AMPL's piecewise-linear term <<…>> is not supported",
        'Write it with min or max, such as max(2 * x, 5 * x - 30), or read its points with: function f(x) from "points.csv";',
        place,
      );
    const juxtaposed = previous.kind === "number" && previous.end === current.start;
    if (juxtaposed && (current.kind === "name" || this.at("(")))
      remedy = `Write a product with *, such as ${previous.text} * ${current.kind === "name" ? current.text : "(…)"}.`;
    const written = source.quote(place);
    const found = current.kind === "string" ? `the string ${written}` : `"${written}"`;
    return new InputError(`expected ${wanted}, but found ${found}`, remedy, place);
  }
}
