import { Disposable, type GlobPattern, RelativePattern, Uri, window, workspace } from "vscode";
import { folderOf, isInputFile, isModel, isTableFile } from "./documents.js";

function watchFiles(pattern: GlobPattern, onChange: () => void): Disposable {
  const watcher = workspace.createFileSystemWatcher(pattern);
  // A pattern would miss DATA.CSV, since it heeds case.
  const heed = (uri: Uri): unknown => isInputFile(uri) && onChange();
  return Disposable.from(watcher.onDidCreate(heed), watcher.onDidChange(heed), watcher.onDidDelete(heed), watcher);
}

/** A plain pattern covers only the workspace's folders. So each file in sight that lies outside has its own watched. */
function watchOutside(onChange: () => void): Disposable {
  const watched = new Map<string, Disposable>();
  const update = (): void => {
    const folders = window.visibleTextEditors
      .map(({ document }) => document)
      .filter((document) => isModel(document) || isTableFile(document.uri))
      .filter(({ uri }) => uri.scheme === "file" && !workspace.getWorkspaceFolder(uri))
      .map(({ uri }) => folderOf(uri));
    for (const [folder, watcher] of watched) {
      if (folders.includes(folder)) continue;
      watcher.dispose();
      watched.delete(folder);
    }
    for (const folder of folders) {
      if (watched.has(folder)) continue;
      watched.set(folder, watchFiles(new RelativePattern(Uri.file(folder), "*"), onChange));
      // Its files may have changed while nothing watched them.
      onChange();
    }
  };
  update();
  return Disposable.from(
    window.onDidChangeVisibleTextEditors(update),
    new Disposable(() => watched.forEach((watcher) => watcher.dispose())),
  );
}

/** Tells when anything but a model's own text may have changed its meaning: data, tables, settings or trust. */
export function watchInput(onChange: () => void): Disposable {
  return Disposable.from(
    watchFiles("**/*", onChange),
    watchOutside(onChange),
    workspace.onDidGrantWorkspaceTrust(onChange),
    workspace.onDidChangeWorkspaceFolders(onChange),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration("facetwise.limits") && onChange()),
    workspace.onDidChangeTextDocument(({ document }) => isInputFile(document.uri) && onChange()),
    workspace.onDidCloseTextDocument(({ uri }) => isInputFile(uri) && onChange()),
    workspace.onDidSaveTextDocument((document) => !isModel(document) && onChange()),
  );
}
