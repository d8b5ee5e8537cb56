// Wires the features to a connection. What needs only the syntax is answered in this thread, which no check blocks.
import { setTimeout as after } from "node:timers/promises";
import { BUILT_IN_FUNCTIONS, type Name } from "@facetwise/language/internal";
import { type Connection, LSPErrorCodes, ResponseError, TextDocumentSyncKind } from "vscode-languageserver";
import type { ServerCapabilities, TextDocumentPositionParams } from "vscode-languageserver";
import { noticeOf, noticeText } from "../text/notice.js";
import { rangeOf } from "../text/ranges.js";
import { completionsAt } from "./completion.js";
import { codeBlock, declarationText, functionText, variableText } from "./hover.js";
import { checkNewName, mentionsOf, nameAt, renameEdits, statementDeclaring } from "./names.js";
import { OpenModels } from "./open-models.js";
import { lensesOf, outlineOf } from "./outline.js";

/** How long a hover waits for a surface before it shows the declaration alone. */
const HOVER_PATIENCE_MS = 3000;

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Incremental,
  completionProvider: { triggerCharacters: ["."] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  codeLensProvider: {},
};

async function hoverText(models: OpenModels, uri: string, name: Name): Promise<string | undefined> {
  const statement = name.declaration && statementDeclaring(models.treeOf(uri), name.declaration);
  if (!statement) {
    const usage = name.declaration ? undefined : BUILT_IN_FUNCTIONS.get(name.text)?.[0];
    return usage && codeBlock(usage);
  }
  const declaration = declarationText(models.documents.get(uri)!, statement);
  if (statement.kind === "function") {
    const facts = models.functionFacts(uri, name.text).then((found) => (found ? functionText(found) : ""));
    const late = after(HOVER_PATIENCE_MS, "Its surface is still being built.", { ref: false });
    return `${declaration}\n\n${await Promise.race([facts, late])}`;
  }
  const facts = models.variableFacts(uri, name.text);
  return facts ? `${declaration}\n\n${variableText(facts)}` : declaration;
}

export function serve(connection: Connection, analystFile: string): void {
  const models = new OpenModels(connection, analystFile);
  const nameUnder = ({ textDocument, position }: TextDocumentPositionParams): Name | undefined =>
    nameAt(models.treeOf(textDocument.uri), position);

  connection.onInitialize(() => ({ capabilities: CAPABILITIES }));
  connection.onShutdown(() => models.endWorkers());
  connection.onDocumentSymbol(({ textDocument: { uri } }) => outlineOf(models.treeOf(uri)));
  connection.onCodeLens(({ textDocument: { uri } }) => lensesOf(models.treeOf(uri), uri));
  connection.onCompletion(({ textDocument: { uri }, position }) => {
    const document = models.documents.get(uri);
    return document && completionsAt(models.treeOf(uri), document, position);
  });
  connection.onHover(async (request) => {
    const name = nameUnder(request);
    const value = name && (await hoverText(models, request.textDocument.uri, name));
    return value ? { range: rangeOf(name.place), contents: { kind: "markdown", value } } : null;
  });
  connection.onDefinition((request) => {
    const declaration = nameUnder(request)?.declaration;
    return declaration && { uri: request.textDocument.uri, range: rangeOf(declaration.place) };
  });
  connection.onDocumentHighlight((request) => {
    const [declaration, tree] = [nameUnder(request)?.declaration, models.treeOf(request.textDocument.uri)];
    return declaration && mentionsOf(declaration, tree).map(({ place }) => ({ range: rangeOf(place) }));
  });
  connection.onReferences(async (request) => {
    const declaration = nameUnder(request)?.declaration;
    if (!declaration) return null;
    const trees = await models.treesOf(request.textDocument.uri);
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
      checkNewName(models.treeOf(textDocument.uri), declaration, newName);
      const trees = await models.treesOf(textDocument.uri);
      const edits = trees.map(([uri, tree]) => [uri, renameEdits(declaration, newName, trees[0][1], tree)] as const);
      return { changes: Object.fromEntries(edits.filter(([, list]) => list.length > 0)) };
    } catch (error) {
      return new ResponseError(LSPErrorCodes.RequestFailed, noticeText(noticeOf(error)));
    }
  });
  connection.listen();
}
