import type { Conflict, Result } from "@facetwise/optimizer";
import { Diagnostic, DiagnosticRelatedInformation, Disposable, EventEmitter, InlayHint, Location } from "vscode";
import { Position, type TextDocument, languages, workspace } from "vscode";
import { rangeOf } from "../text/ranges.js";
import { valueHints } from "../text/value-hints.js";
import type { DataChoice } from "./data-choice.js";
import { fileNameOf, isInputFile, toRange } from "./documents.js";

const MOST_NAMES = 8;

function listOf(names: readonly string[]): string {
  const more = names.length - MOST_NAMES;
  return names.slice(0, MOST_NAMES).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** One mark for each statement that has rows in the conflict, linked to the others. */
function conflictMarks({ uri }: TextDocument, conflict: readonly Conflict[]): Diagnostic[] {
  const statements = new Map<string, { location: Location; names: string[] }>();
  for (const { name, place } of conflict) {
    if (place?.file !== fileNameOf(uri)) continue;
    const key = `${place.line}:${place.column}`;
    if (!statements.has(key)) statements.set(key, { location: new Location(uri, toRange(rangeOf(place))), names: [] });
    statements.get(key)!.names.push(name);
  }
  const all = [...statements.values()];
  return all.map((statement) => {
    const others = all.filter((other) => other !== statement);
    const rest = others.length > 0 ? ` together with ${listOf(others.flatMap(({ names }) => names))}` : "";
    const message = `The model is infeasible: ${listOf(statement.names)} cannot hold${rest}.`;
    const mark = new Diagnostic(statement.location.range, message);
    mark.source = "Facetwise";
    mark.relatedInformation = others
      .slice(0, MOST_NAMES)
      .map(({ location, names }) => new DiagnosticRelatedInformation(location, listOf(names)));
    return mark;
  });
}

/** What a solve leaves in the editor until the text changes: values as inlay hints, and the rows in conflict. */
export class SolutionMarks {
  readonly #hints = new Map<TextDocument, InlayHint[]>();
  readonly #conflicts = languages.createDiagnosticCollection("facetwise-conflict");
  readonly #changed = new EventEmitter<void>();
  readonly #listeners: Disposable;

  constructor(data: DataChoice) {
    const clearAll = (): void => [...this.#hints.keys()].forEach((model) => this.#clear(model));
    this.#listeners = Disposable.from(
      this.#conflicts,
      this.#changed,
      languages.registerInlayHintsProvider(
        [{ language: "facetwise" }, { pattern: "**/*.mod" }, { scheme: "untitled" }],
        {
          onDidChangeInlayHints: this.#changed.event,
          provideInlayHints: (document, range) =>
            this.#hints.get(document)?.filter(({ position }) => range.contains(position)) ?? [],
        },
      ),
      workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length === 0) return;
        if (isInputFile(document.uri)) clearAll();
        else this.#clear(document);
      }),
      workspace.onDidCloseTextDocument((document) => this.#clear(document)),
      data.onDidChange((model) => this.#clear(model)),
    );
  }

  /** Clears a model's marks as a solve starts. The function returned marks its result, unless the input has changed since. */
  expect(model: TextDocument): (result: Result) => void {
    const awaited: InlayHint[] = [];
    this.#clear(model);
    this.#hints.set(model, awaited);
    return (result) => {
      if (this.#hints.get(model) !== awaited) return;
      const hints = valueHints(model.getText(), result).map(({ position: { line, character }, label, tooltip }) =>
        Object.assign(new InlayHint(new Position(line, character), label), { tooltip, paddingLeft: true }),
      );
      this.#hints.set(model, hints);
      this.#conflicts.set(model.uri, conflictMarks(model, result.conflict));
      this.#changed.fire();
    };
  }

  #clear(document: TextDocument): void {
    if (!this.#hints.delete(document)) return;
    this.#conflicts.delete(document.uri);
    this.#changed.fire();
  }

  dispose(): void {
    this.#listeners.dispose();
  }
}
