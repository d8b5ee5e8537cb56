import { Disposable, type TextDocument, Uri, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node.js";
import { DATA_FILES_OF, INPUT_CHANGED, INPUT_OF, type Surroundings } from "../server/protocol.js";
import { noticeOf } from "../text/notice.js";
import type { DataChoice } from "./data-choice.js";
import { accessOf, unsavedText } from "./documents.js";
import { showFailure } from "./messages.js";
import type { Models } from "./models.js";

/** Starts the language server, and tells it what only the editor knows: each model's data files, and the trust. */
export function startLanguageClient(extensionUri: Uri, models: Models, data: DataChoice): Disposable {
  const client = new LanguageClient(
    "facetwise",
    "Facetwise",
    { module: Uri.joinPath(extensionUri, "server.cjs").fsPath, transport: TransportKind.ipc },
    { documentSelector: [{ language: "facetwise" }] },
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
  return Disposable.from(
    models.onDidChangeInput(() => client.isRunning() && client.sendNotification(INPUT_CHANGED)),
    { dispose: () => client.isRunning() && client.stop() },
  );
}
