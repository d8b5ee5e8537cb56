import { type WrittenName, sizeOf, writeLp, writeMps, writtenNames } from "@facetwise/milp";
import { formulate } from "@facetwise/optimizer";
import { cell } from "../csv-cell.js";
import type { ExportJob, ExportOutcome } from "../job.js";
import { writeFiles } from "../write-files.js";
import { giveUpIfStopped, post, postPhase, signal } from "./channel.js";
import { translateModel } from "./translate.js";

function* untilStopped(chunks: Iterable<string>): Iterable<string> {
  for (const chunk of chunks) {
    giveUpIfStopped();
    yield chunk;
  }
}

/** The model's names are written as in the CSV file of a solution, so that the two can be joined. */
function* namesCsv(names: Iterable<WrittenName>): Iterable<string> {
  yield "kind,written,name\n";
  for (const { kind, written, name = "" } of names) yield `${kind},${cell(written)},${cell(name)}\n`;
}

export async function performExport(job: ExportJob): Promise<ExportOutcome> {
  const { surface, encoding, openStrips, limits, path, format, namesPath } = job;
  const translation = await translateModel(job);
  postPhase("building the MILP");
  const { model, warnings } = formulate(translation.problem, { surface, encoding, openStrips, limits, signal });
  postPhase("writing the file");
  const text = untilStopped(format === "lp" ? writeLp(model) : writeMps(model));
  const names = namesPath ? [{ path: namesPath, text: untilStopped(namesCsv(writtenNames(model, format))) }] : [];
  writeFiles([{ path, text }, ...names], (draft) => post({ kind: "draft", path: draft }));
  return {
    size: sizeOf(model),
    negated: format === "mps" && model.sense === "maximize",
    warnings: [...translation.warnings, ...warnings],
  };
}
