// Finds the function that a preview shows.
import { InputError, type Place, type SurfaceOptions, type TrueFunction } from "@facetwise/core";
import { formatExpression } from "@facetwise/core/internal";
import { type Name, type Statement, type SyntaxNode, type SyntaxTree, walk } from "@facetwise/language/internal";
import type { Position } from "vscode-languageserver";
import { holds, isBefore, rangeOf } from "../text/ranges.js";
import type { ModelReader } from "./model-reader.js";

export interface Subject {
  /** Stays the same while the text is edited. */
  readonly key: string;
  readonly function: TrueFunction;
  readonly description: string;
  /** What the model's `approximate` statement asks for. */
  readonly options?: SurfaceOptions;
  /** The model that declares the function, if one does. */
  readonly tree?: SyntaxTree;
  /** What follows the arguments in a declaration of the function, given their names. */
  readonly definition?: (names: readonly string[]) => string;
  readonly hasRanges?: boolean;
  readonly notes?: readonly string[];
  readonly warnings?: readonly string[];
}

export async function declaredSubject(reader: ModelReader, name: string): Promise<Subject> {
  const { problem, tables } = await reader.functions();
  const declared = problem.functions.find((f) => f.name === name);
  if (!declared) throw new InputError(`${name} is not a declared function`, "Declare it with function.");
  // An argument without a range takes the one that its calls give it.
  const isBounded = declared.axes.every(({ lower, upper }) => Number.isFinite(upper - lower));
  const used = isBounded
    ? undefined
    : (await reader.whole()).inspection.terms.find((term) => term.declared?.name === name);
  return {
    key: `function ${name}`,
    function: used?.function ?? declared,
    description: declared.kind === "table" ? "table" : "function",
    options: problem.approximations.find((approximation) => approximation.function === declared)?.options,
    tree: reader.tree,
    notes: tables.filter((table) => table.name === name).map(({ description }) => description),
  };
}

function functionNameOf(statement: Statement): Name | undefined {
  const isFunction =
    statement.kind === "function" || (statement.kind === "broken" && statement.declares === "function");
  return isFunction ? statement.name : undefined;
}

/** The declared function that the cursor is in: its declaration, its `approximate` statement, or the innermost call. */
function functionAt({ statements }: SyntaxTree, statement: Statement, position: Position): string | undefined {
  if (statement.kind === "approximate") return statement.target.text;
  const functions = new Set(statements.map(functionNameOf));
  let found = functionNameOf(statement);
  const isDeclaration = found !== undefined;
  walk(statement, (node: SyntaxNode) => {
    if (!holds(node.place, position)) return false;
    const callee =
      node.kind === "call" && (!isDeclaration || holds(node.name.place, position)) && node.name.declaration;
    if (callee && functions.has(callee)) found = callee;
    return true;
  });
  return found?.text;
}

interface Term extends Subject {
  readonly place: Place | undefined;
}

/** The nonlinear terms that have no declaration, in the order of the text. */
async function undeclaredTerms(reader: ModelReader): Promise<Term[]> {
  const { terms } = (await reader.whole()).inspection;
  return terms
    .filter(({ declared }) => !declared)
    .toSorted((a, b) => (a.place?.line ?? 0) - (b.place?.line ?? 0) || (a.place?.column ?? 0) - (b.place?.column ?? 0))
    .map(({ function: f, place }) => ({
      key: `term ${f.name}`,
      function: f,
      place,
      description: `term${place ? ` on line ${place.line}` : ""}, over the derived bounds`,
      definition: f.kind === "formula" ? (names) => `:= ${formatExpression(f.body, (k) => names[k])}` : undefined,
    }));
}

/** The innermost term around the cursor, or else the statement's nearest. */
function termAt(terms: readonly Term[], statement: Statement, position: Position): Term | undefined {
  const within = terms.filter(({ place }) => place && holds(statement.place, rangeOf(place).start));
  return (
    within.findLast(({ place }) => holds(place!, position)) ??
    within.findLast(({ place }) => isBefore(rangeOf(place!).start, position)) ??
    within[0]
  );
}

export async function subjectAt(reader: ModelReader, position: Position, previous?: string): Promise<Subject> {
  const { tree } = reader;
  const names = tree.statements.flatMap((statement) => functionNameOf(statement)?.text ?? []);
  const statement = tree.statements.find(({ place }) => holds(place, position));
  const name = statement && functionAt(tree, statement, position);
  if (name) return declaredSubject(reader, name);
  const stays = names.find((candidate) => `function ${candidate}` === previous);
  if (statement?.kind === "constraint" || statement?.kind === "objective") {
    // A mistake elsewhere hides the terms, but need not hide a declared function.
    const terms = await undeclaredTerms(reader).catch((error) => (stays ? [] : Promise.reject(error)));
    const term = termAt(terms, statement, position);
    if (term) return term;
  }
  if (stays) return declaredSubject(reader, stays);
  const terms = names.length === 0 || previous?.startsWith("term") ? await undeclaredTerms(reader) : [];
  const term = terms.find(({ key }) => key === previous);
  if (term) return term;
  // The last function is the likeliest to be the model's own, and the earlier ones its parts.
  if (names.length > 0) return declaredSubject(reader, names.at(-1)!);
  if (terms.length > 0) return terms[0];
  throw new InputError(
    "this model has no function and no nonlinear term to preview",
    "Write one, such as: function f(x in [0, 1], y in [0, 1]) := x * y; or select a formula and preview that.",
  );
}
