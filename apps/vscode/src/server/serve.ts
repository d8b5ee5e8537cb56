// Wires the features to a connection. What needs only the syntax is answered here. All else goes to a worker.
import { posix, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "@facetwise/core";
import type { ModelInput } from "@facetwise/host/job";
import { readSource } from "@facetwise/host/read-source";
import { BUILT_IN_FUNCTIONS, type Name, type SyntaxTree, parseData, parseModel } from "@facetwise/language/internal";
import { type Connection, type Diagnostic, LSPErrorCodes, ResponseError, TextDocuments } from "vscode-languageserver";
import { type TextDocumentPositionParams, TextDocumentSyncKind } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Analyst } from "../analysis/analyst.js";
import type { Check } from "../analysis/tasks.js";
import { noticeOf } from "../text/notice.js";
import { rangeOf } from "../text/ranges.js";
import { Checker } from "./checker.js";
import { completionsAt } from "./completion.js";
import { diagnosticsOf } from "./diagnostics.js";
import { codeBlock, declarationText, functionText, variableText } from "./hover.js";
import { checkNewName, mentionsOf, nameAt, renameEdits, statementDeclaring } from "./names.js";
import { lensesOf, outlineOf } from "./outline.js";
import { DATA_FILES_OF, INPUT_CHANGED, INPUT_OF, type Surroundings } from "./protocol.js";

/** How long a hover waits for a surface before it shows the declaration alone. */
const HOVER_PATIENCE_MS = 3000;

/** What is known of an open model. All but its marks is dropped when the text changes. */
interface Knowledge {
  tree?: SyntaxTree;
  check?: Check;
  functions?: Map<string, Promise<string>>;
  /** By the URI of the file that they are in. */
  marks?: Map<string, Diagnostic[]>;
}

const fileNameOf = (uri: string): string => decodeURIComponent(posix.basename(new URL(uri).pathname));

export function serve(connection: Connection, analystFile: string): void {
  const documents = new TextDocuments(TextDocument);
  const known = new Map<string, Knowledge>();
  const [checking, measuring] = [new Analyst(analystFile), new Analyst(analystFile)];

  const sourceOf = (uri: string) => ({ file: fileNameOf(uri), text: documents.get(uri)?.getText() ?? "" });
  const treeOf = (uri: string): SyntaxTree => ((known.get(uri) ?? {}).tree ??= parseModel(sourceOf(uri)));
  const nameUnder = ({ textDocument, position }: TextDocumentPositionParams): Name | undefined =>
    nameAt(treeOf(textDocument.uri), position);

  async function inputOf(uri: string, method = INPUT_OF): Promise<ModelInput> {
    const surroundings = await connection.sendRequest<Surroundings>(method, { uri }).catch(({ message }: Error) => {
      throw new InputError(message.replace(/^Request \S+ failed with message: /, ""), "Mend the setting.");
    });
    return { ...surroundings, model: sourceOf(uri) };
  }

  /** A data file may belong to several open models, so its marks are those of them all. */
  function publish(uri: string, marks: Map<string, Diagnostic[]>): void {
    const knowledge = known.get(uri) ?? {};
    const files = new Set([...(knowledge.marks?.keys() ?? []), ...marks.keys()]);
    knowledge.marks = marks;
    for (const file of files) {
      const diagnostics = [...known.values()].flatMap((other) => other.marks?.get(file) ?? []);
      void connection.sendDiagnostics({ uri: file, diagnostics });
    }
  }

  const checker = new Checker({
    analyst: checking,
    inputOf,
    onChecked(uri, check, input) {
      const tree = treeOf(uri);
      const errors =
        check.errors.length > 0 || check.variables.size > 0
          ? check.errors
          : parseModel(tree.source, input?.limits).errors.map(noticeOf);
      const uriOf = (file: string): string =>
        file === tree.source.file ? uri : pathToFileURL(resolve(input?.folder ?? "", file)).href;
      known.get(uri)!.check = check;
      publish(
        uri,
        new Map([...diagnosticsOf({ ...check, errors }, tree)].map(([file, marks]) => [uriOf(file), marks])),
      );
    },
  });

  function changed(uri: string): void {
    known.set(uri, { marks: known.get(uri)?.marks });
    measuring.cancel();
    checker.request(uri);
  }

  async function describeFunction(uri: string, name: string): Promise<string> {
    const descriptions = ((known.get(uri) ?? {}).functions ??= new Map<string, Promise<string>>());
    const describe = async (): Promise<string> => {
      const facts = await measuring.run({ kind: "measure", input: await inputOf(uri), name });
      if (!facts) descriptions.delete(name);
      return facts ? functionText(facts) : "";
    };
    // The mistake that hides a surface is marked in the text already.
    if (!descriptions.has(name))
      descriptions.set(
        name,
        describe().catch(() => ""),
      );
    const late = new Promise<string>((done) =>
      setTimeout(done, HOVER_PATIENCE_MS, "Its surface is still being built.").unref(),
    );
    return Promise.race([descriptions.get(name)!, late]);
  }

  /** The model and each data file that fits it, by URI. */
  async function treesOf(uri: string): Promise<[string, SyntaxTree][]> {
    const [tree, input] = [treeOf(uri), await inputOf(uri, DATA_FILES_OF)];
    const data = (input.data ?? []).map((source) => parseData(readSource(source, input), input.limits));
    return [[uri, tree], ...data.map((file): [string, SyntaxTree] => [pathToFileURL(file.source.file).href, file])];
  }

  connection.onInitialize(() => ({
    capabilities: {
      textDocumentSync: TextDocumentSyncKind.Incremental,
      completionProvider: { triggerCharacters: ["."] },
      hoverProvider: true,
      definitionProvider: true,
      referencesProvider: true,
      documentHighlightProvider: true,
      renameProvider: { prepareProvider: true },
      documentSymbolProvider: true,
      codeLensProvider: {},
    },
  }));
  connection.onShutdown(() => [checking, measuring].forEach((analyst) => analyst.dispose()));
  connection.onNotification(INPUT_CHANGED, () => documents.keys().forEach(changed));
  documents.onDidChangeContent(({ document }) => changed(document.uri));
  documents.onDidClose(({ document: { uri } }) => {
    checker.forget(uri);
    publish(uri, new Map());
    known.delete(uri);
  });

  connection.onDocumentSymbol(({ textDocument: { uri } }) => outlineOf(treeOf(uri)));
  connection.onCodeLens(({ textDocument: { uri } }) => lensesOf(treeOf(uri), uri));
  connection.onCompletion(({ textDocument: { uri }, position }) =>
    completionsAt(treeOf(uri), documents.get(uri)!, position),
  );
  connection.onHover(async (request) => {
    const [name, { uri }] = [nameUnder(request), request.textDocument];
    const statement = name?.declaration && statementDeclaring(treeOf(uri), name.declaration);
    const usage = name && !name.declaration && BUILT_IN_FUNCTIONS.get(name.text)?.[0];
    if (!name || !(statement || usage)) return null;
    const parts = [statement ? declarationText(documents.get(uri)!, statement) : codeBlock(usage as string)];
    const variable = statement?.kind === "var" && known.get(uri)?.check?.variables.get(name.text);
    if (variable) parts.push(variableText(variable));
    if (statement?.kind === "function") parts.push(await describeFunction(uri, name.text));
    return { range: rangeOf(name.place), contents: { kind: "markdown", value: parts.join("\n\n") } };
  });
  connection.onDefinition((request) => {
    const declaration = nameUnder(request)?.declaration;
    return declaration && { uri: request.textDocument.uri, range: rangeOf(declaration.place) };
  });
  connection.onDocumentHighlight((request) => {
    const declaration = nameUnder(request)?.declaration;
    return (
      declaration &&
      mentionsOf(declaration, treeOf(request.textDocument.uri)).map(({ place }) => ({ range: rangeOf(place) }))
    );
  });
  connection.onReferences(async (request) => {
    const declaration = nameUnder(request)?.declaration;
    if (!declaration) return null;
    const trees = await treesOf(request.textDocument.uri);
    return trees.flatMap(([uri, tree]) =>
      mentionsOf(declaration, trees[0][1], tree)
        .filter((name) => request.context.includeDeclaration || name !== declaration)
        .map(({ place }) => ({ uri, range: rangeOf(place) })),
    );
  });
  connection.onPrepareRename((request) => {
    const name = nameUnder(request);
    return name?.declaration && rangeOf(name.place);
  });
  connection.onRenameRequest(async (request) => {
    const [declaration, { newName, textDocument }] = [nameUnder(request)?.declaration, request];
    if (!declaration) return null;
    try {
      checkNewName(treeOf(textDocument.uri), declaration, newName);
      const trees = await treesOf(textDocument.uri);
      const edits = trees.map(([uri, tree]) => [uri, renameEdits(declaration, newName, trees[0][1], tree)] as const);
      return { changes: Object.fromEntries(edits.filter(([, list]) => list.length > 0)) };
    } catch (error) {
      const { message, remedy } = noticeOf(error);
      return new ResponseError(LSPErrorCodes.RequestFailed, `${message}. ${remedy}`);
    }
  });

  documents.listen(connection);
  connection.listen();
}
