import type { Place, StopSignal } from "@facetwise/core";
import type { ModelInput } from "@facetwise/host/job";
import { readSource } from "@facetwise/host/read-source";
import type { Diagnosis } from "@facetwise/language";
import { type Statement, type SyntaxTree, parseModel } from "@facetwise/language/internal";
import type { Problem } from "@facetwise/model";
import { type Inspection, inspect } from "@facetwise/optimizer";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Span, rangeOf } from "../text/ranges.js";
import { diagnoseInput } from "./check.js";

export type Reading = Diagnosis & { readonly problem: Problem };

/** Whether a function can depend on a statement. A broken one stays if it might, so that its mistake is reported. */
function concernsFunctions(statement: Statement): boolean {
  if (statement.kind === "table") return statement.direction === "IN";
  if (statement.kind === "broken") return statement.declares !== "constraint" && statement.declares !== "objective";
  return ["set", "param", "var", "function", "approximate"].includes(statement.kind);
}

/** Translates a model as far as a preview needs, each way at most once. */
export class ModelReader {
  readonly tree: SyntaxTree;
  readonly #input: ModelInput;
  readonly #signal: StopSignal;
  readonly #document: TextDocument;
  #whole: Promise<Reading & { inspection: Inspection }> | undefined;

  constructor(input: ModelInput, signal: StopSignal) {
    this.#input = input;
    this.#signal = signal;
    this.tree = parseModel(readSource(input.model, input), input.limits);
    this.#document = TextDocument.create("", "", 0, this.tree.source.text);
  }

  spanOf(place: Place): Span {
    const { start, end } = rangeOf(place);
    return { start: this.#document.offsetAt(start), end: this.#document.offsetAt(end) };
  }

  /** The whole problem, with its terms and derived bounds. Throws the first mistake. */
  whole(): Promise<Reading & { inspection: Inspection }> {
    return (this.#whole ??= this.#read(this.tree.source.text).then((reading) => ({
      ...reading,
      inspection: inspect(reading.problem),
    })));
  }

  /**
   * The model without its rows and output, so that its functions come quickly, and even while a row is half written.
   * Statements are overwritten with spaces, which keeps every place. `extra` is a statement to add after the last one.
   */
  async functions(extra = ""): Promise<Reading> {
    const withoutVariables = (statement: Statement): boolean =>
      concernsFunctions(statement) && statement.kind !== "var";
    // Variables may be many, or lack their data. But start values in the data need them declared.
    return this.#read(this.#textOf(withoutVariables, extra)).catch(() =>
      this.#read(this.#textOf(concernsFunctions, extra)),
    );
  }

  #textOf(isKept: (statement: Statement) => boolean, extra: string): string {
    const { text } = this.tree.source;
    let [kept, done] = ["", 0];
    for (const statement of this.tree.statements) {
      const { start, end } = this.spanOf(statement.place);
      kept += isKept(statement)
        ? text.slice(done, end)
        : text.slice(done, start) + text.slice(start, end).replace(/[^\r\n]/g, " ");
      done = end;
    }
    return kept + extra + text.slice(done);
  }

  async #read(text: string): Promise<Reading> {
    const diagnosis = await diagnoseInput(
      { ...this.#input, model: { file: this.tree.source.file, text } },
      this.#signal,
    );
    if (!diagnosis.problem) throw diagnosis.errors[0];
    return { ...diagnosis, problem: diagnosis.problem };
  }
}
