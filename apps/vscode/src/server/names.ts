// Definitions, references and renaming.
import { InputError } from "@facetwise/core";
import { BUILT_IN_FUNCTIONS, RESERVED_WORDS, walk } from "@facetwise/language/internal";
import type { Name, Statement, SyntaxNode, SyntaxTree } from "@facetwise/language/internal";
import type { Position, TextEdit } from "vscode-languageserver";
import { holds, rangeOf } from "../text/ranges.js";

export function nameAt({ statements, data }: SyntaxTree, position: Position): Name | undefined {
  let found: Name | undefined;
  walk([...statements, ...data], (node) => {
    if (node.kind === "name" && holds(node.place, position)) found = node;
    return holds(node.place, position);
  });
  return found;
}

/** The name that a statement declares for the whole model. */
export function declaredBy(statement: Statement): Name | undefined {
  return "name" in statement && statement.name?.declaration === statement.name ? statement.name : undefined;
}

export function statementDeclaring({ statements }: SyntaxTree, declaration: Name): Statement | undefined {
  return statements.find((statement) => declaredBy(statement) === declaration);
}

function namesIn(roots: readonly SyntaxNode[], isWanted: (name: Name) => boolean): Name[] {
  const names = new Set<Name>();
  walk(roots, (node) => void (node.kind === "name" && isWanted(node) && names.add(node)));
  return [...names];
}

/** Every mention of a declared name, its declaration included. A data file has no scopes, so there the text decides. */
export function mentionsOf(declaration: Name, model: SyntaxTree, tree = model): Name[] {
  if (tree === model) return namesIn([...model.statements, ...model.data], (name) => name.declaration === declaration);
  return statementDeclaring(model, declaration) ? namesIn(tree.data, ({ text }) => text === declaration.text) : [];
}

/** Throws unless the name can be given without changing what any other name means. */
export function checkNewName(model: SyntaxTree, declaration: Name, text: string): void {
  if (!/^[A-Za-z_]\w*$/.test(text)) {
    throw new InputError(`${text} is no name`, "Use letters, digits and _, and start with a letter.");
  }
  const statement = statementDeclaring(model, declaration);
  if (RESERVED_WORDS.has(text) || (statement?.kind === "function" && BUILT_IN_FUNCTIONS.has(text))) {
    throw new InputError(`${text} is a word of the language`, "Choose another name.");
  }
  const reach = statement
    ? model.statements
    : model.statements.filter(({ place }) => holds(place, rangeOf(declaration.place).start));
  const [rival] = namesIn(reach, (name) => name.text === text && name.declaration !== declaration);
  if (rival) throw new InputError(`${text} is already used on line ${rival.place.line}`, "Choose another name.");
}

export function renameEdits(declaration: Name, text: string, model: SyntaxTree, tree = model): TextEdit[] {
  // A table's field that has no `~ column` is named by its value. The file's column keeps the old name.
  const columnNames = new Set<Name>();
  walk(tree.statements, (node) => {
    if (node.kind !== "field" || node.value.kind !== "reference") return;
    const { place, name } = node.value;
    const isBare = node.place.endLine === place.endLine && node.place.endColumn === name.place.endColumn;
    if (isBare) columnNames.add(name);
  });
  return mentionsOf(declaration, model, tree).map((name) => ({
    range: rangeOf(name.place),
    newText: columnNames.has(name) ? `${text} ~ ${name.text}` : text,
  }));
}
