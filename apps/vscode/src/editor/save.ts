import { readFile } from "node:fs/promises";
import { InputError } from "@facetwise/core";
import { type FileToWrite, writeFiles } from "@facetwise/host/write-files";
import { type ReportPage, reportHtml } from "@facetwise/view/report";
import { CancellationError, Uri, window } from "vscode";
import { fileNameOf, siblingOf } from "./documents.js";
import { withoutLinks } from "./messages.js";
import type { PanelAction } from "./panel.js";

/** Asks where to write a file that belongs to a model. It offers the model's name with `ending`. */
export async function askWhereToSave(
  model: Uri,
  ending: string,
  title: string,
  filters: Record<string, string[]>,
): Promise<Uri> {
  const defaultUri = siblingOf(model, ending);
  const uri = await window.showSaveDialog({ title, defaultUri, filters });
  if (!uri) throw new CancellationError();
  if (uri.scheme === "file") return uri;
  throw new InputError(`${fileNameOf(uri)} is not on the disk of this workspace`, "Choose a folder there.");
}

async function save(model: Uri, format: "CSV" | "HTML", text: FileToWrite["text"]): Promise<void> {
  // NAME.csv is the likeliest name for a table that NAME.fw reads.
  const ending = format === "CSV" ? "-solution.csv" : ".html";
  const uri = await askWhereToSave(model, ending, `Save ${format}`, { [format]: [format.toLowerCase()] });
  writeFiles([{ path: uri.fsPath, text }]);
  void window.showInformationMessage(withoutLinks(`Saved ${fileNameOf(uri)}.`));
}

export function saveCsvAction(model: Uri, lines: () => Iterable<string>): PanelAction {
  const tooltip = "Save the variables, one a row";
  return { id: "csv", label: "Save CSV", tooltip, run: () => save(model, "CSV", lines()) };
}

export function saveHtmlAction(extensionUri: Uri, model: Uri, page: ReportPage): PanelAction {
  const run = async (): Promise<void> => {
    const script = await readFile(Uri.joinPath(extensionUri, "report-page.js").fsPath, "utf8");
    await save(model, "HTML", reportHtml(page, script));
  };
  return { id: "html", label: "Save HTML", tooltip: "Save this page as one file that any browser shows", run };
}
