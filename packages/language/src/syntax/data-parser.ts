import { InputError } from "@facetwise/core";
import { isAmplCommand, unsupportedAmpl } from "./ampl.js";
import { DataScanner } from "./data-scanner.js";
import { didYouMean } from "./nearest.js";
import type { SourceText } from "./source-text.js";
import { MOST_ERRORS } from "./statement-parser.js";
import type { DataBlock, Name } from "./tree.js";

const KEYWORDS = ["set", "param", "var"] as const;

/** Splits a data section into blocks, and reads the head of each. */
export function parseDataBlocks(
  source: SourceText,
  offset: number,
  declared: ReadonlyMap<string, Name>,
  errors: InputError[],
): DataBlock[] {
  const scanner = new DataScanner(source, offset);
  const blocks: DataBlock[] = [];
  while (!scanner.at("end") && !scanner.atWord("end") && errors.length < MOST_ERRORS) {
    if (scanner.accept(";")) continue;
    try {
      const { place, start } = scanner;
      if (scanner.acceptWord("data")) {
        if (scanner.accept(";")) continue;
        if (!KEYWORDS.some((word) => scanner.atWord(word))) throw unsupportedAmpl("data", place);
        throw new InputError('"data" does not end with ";"', "Add the semicolon.", place);
      }
      const head = parseHead(scanner, declared);
      const values = skipRecords(scanner);
      blocks.push({ kind: "data", ...head, values, place: source.place(start, scanner.previousEnd) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
      if (!atNextBlock(scanner)) while (!scanner.at("end") && !scanner.accept(";")) scanner.advance();
    }
  }
  return blocks;
}

function parseHead(
  scanner: DataScanner,
  declared: ReadonlyMap<string, Name>,
): Omit<DataBlock, "kind" | "place" | "values"> {
  const keyword = KEYWORDS.find((word) => scanner.acceptWord(word));
  if (!keyword) {
    if (isAmplCommand(scanner.text)) throw unsupportedAmpl(scanner.text, scanner.place);
    const usual = "Data are given as set S := a b c; or param p := a 1 b 2; and the model's statements go before them.";
    throw scanner.unexpected('"set", "param" or "end"', didYouMean(scanner.text, KEYWORDS, usual));
  }
  const name = (): Name => {
    if (!scanner.at("word"))
      throw scanner.unexpected("a name", `Write the name that the model declares after ${keyword}.`);
    const { text, place } = scanner;
    scanner.advance();
    return { kind: "name", text, place, declaration: declared.get(text) };
  };
  const fallback = (): number | string | undefined => {
    if (keyword === "set" || !scanner.acceptWord("default")) return undefined;
    if (!scanner.atValue) throw scanner.unexpected("a default value", "Write it as: param p default 0 := …");
    return scanner.take();
  };

  const shared = fallback();
  if (keyword === "set" || (shared === undefined && !scanner.at(":")))
    return { keyword, tabbing: false, names: [name()], default: fallback(), start: scanner.start };

  const usage = "Write the names, then a row for each member, such as: param: cost supply := a 1 2  b 3 4;";
  if (!scanner.accept(":")) throw scanner.unexpected('":"', usage);
  const names = [name()];
  const controlSet = scanner.accept(":") ? names.pop() : undefined;
  while (scanner.at("word") || scanner.at(",")) if (!scanner.accept(",")) names.push(name());
  if (names.length === 0 || !scanner.accept(":=")) throw scanner.unexpected(names.length ? '":="' : "a name", usage);
  return { keyword, tabbing: true, controlSet, names, default: shared, start: scanner.start };
}

/** `param` and `set` may be symbols too, but not at the start of a line that goes on like the head of a block. */
const NEXT_BLOCK = /(?:param|set)[ \t]+\w+[ \t]*:=|param[ \t]*:[ \t]*\w|end[ \t]*;\s*$/y;

function atNextBlock({ source: { text }, start, previousEnd }: DataScanner): boolean {
  const initial = text[start];
  if (initial !== "p" && initial !== "s" && initial !== "e") return false;
  NEXT_BLOCK.lastIndex = start;
  return NEXT_BLOCK.test(text) && /[\r\n]/.test(text.slice(previousEnd, start));
}

/** Returns the number of values. */
function skipRecords(scanner: DataScanner): number {
  for (let values = 0; ; scanner.advance()) {
    if (scanner.accept(";")) return values;
    if (scanner.at("unreadable")) throw scanner.unexpected("data", "");
    if (scanner.at("end") || atNextBlock(scanner))
      throw new InputError(
        'this block of data does not end with ";"',
        "Add the semicolon.",
        scanner.source.place(scanner.previousEnd - 1),
      );
    if (scanner.atValue && !scanner.atMark(".") && !scanner.atMark("-")) values++;
  }
}
