import { InputError } from "@facetwise/core";
import type { SourceText } from "./source-text.js";

export const TYPOGRAPHIC_MINUS = 0x2212;

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** Letters of any script may stand in a name. */
export function isLetter(code: number): boolean {
  if (code < 128) return ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;
  return /[\p{L}\p{M}]/u.test(String.fromCharCode(code));
}

/** Includes what word processors and web pages leave behind: no-break and zero-width spaces, and DOS's end of file. */
function isSpace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13) || code === 26;
  return code === 0x200b || /\s/.test(String.fromCharCode(code));
}

/** The offset of the next character that is neither space nor comment. It stops at a comment that never closes. */
export function skipBlanks(text: string, from: number): number {
  let at = from;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) at++;
    else if (code === 35) while (at < text.length && text[at] !== "\n" && text[at] !== "\r") at++;
    else if (code === 47 && text[at + 1] === "*") {
      const close = text.indexOf("*/", at + 2);
      if (close < 0) break;
      at = close + 2;
    } else break;
  }
  return at;
}

/** The offset just past the string that opens at `start`, or −1 if it does not close on its line. */
export function endOfString(text: string, start: number): number {
  const quote = text[start];
  for (let at = start + 1; at < text.length && text[at] !== "\n" && text[at] !== "\r"; at++) {
    if (text[at] !== quote) continue;
    if (text[++at] !== quote) return at;
  }
  return -1;
}

export function stringValue(text: string, start: number, end: number): string {
  const quote = text[start];
  return text.slice(start + 1, end - 1).replaceAll(quote + quote, quote);
}

const LOOKALIKES: readonly (readonly [characters: string, name: string, remedy: string])[] = [
  ["‐‑‒–—", "a dash", "Write a plain minus sign: -"],
  ["‘’“”„´`", "a typographic quote", "Write plain quotes: ' or \""],
  ["×·∗⋅", "a multiplication sign", "Write * for a product, and a plain x in a grid such as 9x5."],
  ["÷", "a division sign", "Write /"],
  ["≤", "a less-or-equal sign", "Write <="],
  ["≥", "a greater-or-equal sign", "Write >="],
  ["≠", "a not-equal sign", "Write <>"],
  ["²³", "a superscript", "Write a power with ^, such as x^2."],
  ["∞", "an infinity sign", "Write Infinity."],
  ["…", "an ellipsis", "Write a range with two dots, such as 1..24."],
  ["%", "a percent sign", "Write a fraction such as 0.05, mod for a remainder, or # for a comment."],
  ["\0\ufffd", "a sign of a binary file or a wrong encoding", "Save the file as plain text in UTF-8."],
];

export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Why no token can start at this offset, and where reading may go on. */
export function unreadable(source: SourceText, at: number): { error: () => InputError; end: number } {
  const { text } = source;
  const fault = (end: number, message: string, remedy: string, length = 1): ReturnType<typeof unreadable> => ({
    error: () => new InputError(message, remedy, source.place(at, at + length)),
    end,
  });
  if (text.startsWith("/*", at)) return fault(text.length, "this comment never ends", "Close it with */", 2);
  if (text[at] === "'" || text[at] === '"')
    return fault(at + 1, "this string does not end on its line", `Close it with ${text[at]}`);
  const code = text.codePointAt(at)!;
  const character = String.fromCodePoint(code);
  const [, name, remedy] = LOOKALIKES.find(([characters]) => characters.includes(character)) ?? [];
  const shown = code < 32 || (code >= 127 && code < 160) ? "" : `${character} `;
  const message = `the character ${shown}(${codePointName(code)}${name ? `, ${name}` : ""}) cannot stand here`;
  return fault(at + character.length, message, remedy ?? "Remove it, or put the text in quotes.", character.length);
}
