// The outline and the code lenses.
import type { Declaration, Statement, SyntaxTree } from "@facetwise/language/internal";
import { type CodeLens, type DocumentSymbol, SymbolKind } from "vscode-languageserver";
import { rangeOf } from "../text/ranges.js";
import { declaredBy } from "./names.js";

const SYMBOL_KINDS: Readonly<Record<Declaration["kind"], SymbolKind>> = {
  set: SymbolKind.Array,
  param: SymbolKind.Constant,
  var: SymbolKind.Variable,
  function: SymbolKind.Function,
  objective: SymbolKind.Event,
  constraint: SymbolKind.Operator,
  table: SymbolKind.Struct,
};

/** What a statement declares. One that is half written keeps its place in the outline, and its lenses. */
export function kindDeclaredBy(statement: Statement): Declaration["kind"] | undefined {
  if (statement.kind === "broken") return statement.declares;
  return statement.kind in SYMBOL_KINDS ? (statement.kind as Declaration["kind"]) : undefined;
}

export function outlineOf({ statements }: SyntaxTree): DocumentSymbol[] {
  return statements.flatMap((statement) => {
    const [name, kind] = [declaredBy(statement), kindDeclaredBy(statement)];
    if (!name || !kind) return [];
    return {
      name: name.text,
      detail: statement.kind === "objective" ? statement.sense : kind,
      kind: SYMBOL_KINDS[kind],
      range: rangeOf(statement.place),
      selectionRange: rangeOf(name.place),
    };
  });
}

export function lensesOf({ statements }: SyntaxTree, uri: string): CodeLens[] {
  const lens = ({ place }: Statement, title: string, command: string, ...rest: unknown[]): CodeLens => {
    const { start } = rangeOf(place);
    return { range: { start, end: start }, command: { title, command, arguments: [uri, ...rest] } };
  };
  const ofKind = (kind: Declaration["kind"]): Statement[] => statements.filter((node) => kindDeclaredBy(node) === kind);
  const previews = ofKind("function").map((node) =>
    lens(node, "Preview", "facetwise.preview", rangeOf((declaredBy(node) ?? node).place).start),
  );
  // Only the first objective is solved for. A model with none asks for any feasible point.
  const goal = ofKind("objective")[0] ?? ofKind("constraint")[0];
  if (!goal) return previews;
  return [...previews, lens(goal, "Solve", "facetwise.solve"), lens(goal, "Compare methods", "facetwise.compare")];
}
