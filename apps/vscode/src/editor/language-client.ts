import { type Disposable, type TextDocument, Uri, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node.js";
import { DATA_FILES_OF, INPUT_CHANGED, INPUT_OF, type Surroundings } from "../server/protocol.js";
import { noticeOf } from "../text/notice.js";
import type { DataChoice } from "./data-choice.js";
import { accessOf, isVirtual, unsavedText } from "./documents.js";
import { showFailure } from "./messages.js";
import type { Models } from "./models.js";

/** The mistakes of a document that nobody can edit, such as the old side of a comparison, are no problems to list. */
const isReadOnly = (uri: Uri): boolean => isVirtual(uri) && !workspace.fs.isWritableFileSystem(uri.scheme);

/**
 * Starts the language server, and tells it what only the editor knows: each model's data files, and the trust. The
 * function returned stops it.
 */
export function startLanguageClient(extensionUri: Uri, models: Models, data: DataChoice): () => Promise<void> {
  const client = new LanguageClient(
    "facetwise",
    "Facetwise",
    { module: Uri.joinPath(extensionUri, "server.cjs").fsPath, transport: TransportKind.ipc },
    {
      documentSelector: [{ language: "facetwise" }],
      middleware: { handleDiagnostics: (uri, marks, next) => next(uri, isReadOnly(uri) ? [] : marks) },
    },
  );
  const answer = (method: string, respond: (model: TextDocument) => Promise<Surroundings>): Disposable =>
    client.onRequest(method, ({ uri }: { uri: string }) => {
      const model = workspace.textDocuments.find((document) => document.uri.toString() === uri);
      return model ? respond(model).catch(noticeOf) : {};
    });
  answer(INPUT_OF, async (model) => ({ ...(await models.inputOf(model)), model: undefined }));
  answer(DATA_FILES_OF, async (model) => {
    const paths = new Set([...(await data.of(model)).paths, ...(await data.fitting(model))]);
    return { ...accessOf(model.uri), data: [...paths].map((file) => ({ file, text: unsavedText(file) })) };
  });
  client.start().catch(showFailure);
  const listener = models.onDidChangeInput(() => client.isRunning() && client.sendNotification(INPUT_CHANGED));
  return async () => {
    listener.dispose();
    if (client.isRunning()) await client.stop();
  };
}
