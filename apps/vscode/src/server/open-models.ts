import { posix, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "@facetwise/core";
import type { ModelInput } from "@facetwise/host/job";
import { readSource } from "@facetwise/host/read-source";
import { type SyntaxTree, parseData, parseModel } from "@facetwise/language/internal";
import { type Connection, type Diagnostic, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Analyst } from "../analysis/analyst.js";
import type { Check, FunctionFacts, VariableFacts } from "../analysis/tasks.js";
import { type Notice, noticeOf } from "../text/notice.js";
import { Checker } from "./checker.js";
import { diagnosticsOf } from "./diagnostics.js";
import { DATA_FILES_OF, INPUT_CHANGED, INPUT_OF, type Surroundings } from "./protocol.js";

/** What is known of one version of a model. */
interface Knowledge {
  tree?: SyntaxTree;
  variables?: Check["variables"];
  readonly functions: Map<string, Promise<FunctionFacts | null>>;
}

/** The models that are open in the editor. It keeps each parsed and checked, and publishes their mistakes. */
export class OpenModels {
  readonly documents = new TextDocuments(TextDocument);
  readonly #connection: Connection;
  readonly #known = new Map<string, Knowledge>();
  /** By model, then by the URI of the file that they are in. */
  readonly #marks = new Map<string, Map<string, Diagnostic[]>>();
  readonly #checking: Analyst;
  readonly #measuring: Analyst;

  constructor(connection: Connection, analystFile: string) {
    this.#connection = connection;
    [this.#checking, this.#measuring] = [new Analyst(analystFile), new Analyst(analystFile)];
    const checker = new Checker({
      analyst: this.#checking,
      inputOf: (uri) => this.#inputOf(uri),
      onChecked: (uri, check, input) => this.#show(uri, check, input),
      onSlow: (uri, input, warnings) => {
        const { errors } = input.limits?.nesting ? parseModel(this.treeOf(uri).source, input.limits) : this.treeOf(uri);
        this.#show(uri, { errors: errors.map(noticeOf), warnings, variables: new Map() }, input);
      },
    });
    const changed = (uri: string): void => {
      this.#known.set(uri, { functions: new Map() });
      this.#measuring.cancel();
      checker.request(uri);
    };
    connection.onNotification(INPUT_CHANGED, () => this.documents.keys().forEach(changed));
    this.documents.onDidChangeContent(({ document }) => changed(document.uri));
    this.documents.onDidClose(({ document: { uri } }) => {
      checker.forget(uri);
      this.#known.delete(uri);
      this.#publish(uri, new Map());
      this.#marks.delete(uri);
      if (this.#known.size === 0) this.endWorkers();
    });
    this.documents.listen(connection);
  }

  treeOf(uri: string): SyntaxTree {
    return (this.#knowledgeOf(uri).tree ??= parseModel(this.#sourceOf(uri)));
  }

  /** The model and each data file that fits it, with their URIs. */
  async treesOf(uri: string): Promise<[uri: string, tree: SyntaxTree][]> {
    const [tree, input] = [this.treeOf(uri), await this.#inputOf(uri, DATA_FILES_OF)];
    const data = (input.data ?? []).map((source) => parseData(readSource(source, input), input.limits));
    return [[uri, tree], ...data.map((file): [string, SyntaxTree] => [pathToFileURL(file.source.file).href, file])];
  }

  /** Undefined until the model has passed its check. */
  variableFacts(uri: string, name: string): VariableFacts | undefined {
    return this.#knowledgeOf(uri).variables?.get(name);
  }

  /** Null where a mistake hides the surface. The check marks that mistake, so it is not reported twice. */
  functionFacts(uri: string, name: string): Promise<FunctionFacts | null> {
    const { functions } = this.#knowledgeOf(uri);
    const measure = async (): Promise<FunctionFacts | null> => {
      const facts = await this.#measuring.run({ kind: "measure", input: await this.#inputOf(uri), name });
      if (!facts) functions.delete(name);
      return facts;
    };
    if (!functions.has(name))
      functions.set(
        name,
        measure().catch(() => null),
      );
    return functions.get(name)!;
  }

  endWorkers(): void {
    this.#checking.dispose();
    this.#measuring.dispose();
  }

  /** A request may come for a model that has just been closed. */
  #knowledgeOf(uri: string): Knowledge {
    return this.#known.get(uri) ?? { functions: new Map() };
  }

  #sourceOf(uri: string): SyntaxTree["source"] {
    const file = decodeURIComponent(posix.basename(new URL(uri).pathname));
    return { file, text: this.documents.get(uri)?.getText() ?? "" };
  }

  async #inputOf(uri: string, method = INPUT_OF): Promise<ModelInput> {
    const answer = await this.#connection.sendRequest<Surroundings | Notice>(method, { uri });
    if ("remedy" in answer) throw new InputError(answer.message, answer.remedy);
    return { ...answer, model: this.#sourceOf(uri) };
  }

  #show(uri: string, check: Check, input: ModelInput | undefined): void {
    const tree = this.treeOf(uri);
    const uriOf = (file: string): string =>
      file === tree.source.file ? uri : pathToFileURL(resolve(input?.folder ?? "", file)).href;
    this.#knowledgeOf(uri).variables = check.variables;
    this.#publish(uri, new Map([...diagnosticsOf(check, tree)].map(([file, marks]) => [uriOf(file), marks])));
  }

  /** A data file may belong to several open models, so its marks are those of them all. */
  #publish(uri: string, marks: Map<string, Diagnostic[]>): void {
    const files = new Set([...(this.#marks.get(uri)?.keys() ?? []), ...marks.keys()]);
    this.#marks.set(uri, marks);
    for (const file of files) {
      const diagnostics = [...this.#marks.values()].flatMap((ofModel) => ofModel.get(file) ?? []);
      void this.#connection.sendDiagnostics({ uri: file, diagnostics });
    }
  }
}
