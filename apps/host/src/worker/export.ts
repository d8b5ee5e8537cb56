import { sizeOf, writeLp, writeMps } from "@facetwise/milp";
import { formulate } from "@facetwise/optimizer";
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

export async function performExport(job: ExportJob): Promise<ExportOutcome> {
  const { surface, encoding, openStrips, limits, path, format } = job;
  const translation = await translateModel(job);
  postPhase("building the MILP");
  const { model, warnings } = formulate(translation.problem, { surface, encoding, openStrips, limits, signal });
  postPhase("writing the file");
  const text = untilStopped(format === "lp" ? writeLp(model) : writeMps(model));
  writeFiles([{ path, text }], (draft) => post({ kind: "draft", path: draft }));
  return {
    size: sizeOf(model),
    negated: format === "mps" && model.sense === "maximize",
    warnings: [...translation.warnings, ...warnings],
  };
}
