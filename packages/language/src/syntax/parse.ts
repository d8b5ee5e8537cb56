import type { InputError, Limits } from "@facetwise/core";
import { checkLimit } from "@facetwise/core/internal";
import { asInputError } from "../exhaustion.js";
import { parseDataBlocks } from "./data-parser.js";
import { SourceText, type Source } from "./source-text.js";
import { MOST_ERRORS, StatementParser } from "./statement-parser.js";
import { Tokens } from "./tokens.js";
import type { SyntaxTree } from "./tree.js";

export function byPosition(a: InputError, b: InputError): number {
  return (a.place?.line ?? 0) - (b.place?.line ?? 0) || (a.place?.column ?? 0) - (b.place?.column ?? 0);
}

function parse(
  source: Source,
  limits: Partial<Limits> | undefined,
  read: (text: SourceText) => Pick<SyntaxTree, "statements" | "data" | "errors">,
): SyntaxTree {
  const [text, { file }, { length }] = [new SourceText(source), source, source.text];
  const place = { file, line: 1, column: 1 };
  try {
    checkLimit(limits, "fileBytes", length, () => `${file} has ${length.toLocaleString("en-US")} characters`, place);
    return { source, text, ...read(text) };
  } catch (error) {
    return { source, text, statements: [], data: [], errors: [asInputError(error, place)] };
  }
}

/** Parses a model and its data section, and ties each name to its declaration. Mistakes are listed, not thrown. */
export function parseModel(source: Source, limits?: Partial<Limits>): SyntaxTree {
  return parse(source, limits, (text) => {
    const tokens = new Tokens(text);
    const parser = new StatementParser(tokens, limits);
    const statements = parser.statements();
    const errors = [...parser.errors, ...parser.scope.unknownNames(MOST_ERRORS)].sort(byPosition);
    const data = parser.atSection("data") ? parseDataBlocks(text, tokens.peek().end, parser.scope.globals, errors) : [];
    return { statements, data, errors };
  });
}

/** Parses a data file. Its names are matched with a model's by their text, when it is loaded. */
export function parseData(source: Source, limits?: Partial<Limits>): SyntaxTree {
  return parse(source, limits, (text) => {
    const errors: InputError[] = [];
    return { statements: [], data: parseDataBlocks(text, 0, new Map(), errors), errors };
  });
}
