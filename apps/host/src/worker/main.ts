// The worker's entry. It does one job, and loads only the code that this job needs.
import type { Job } from "../job.js";
import { toPlainError } from "../protocol.js";
import { post, receiveJob, signal } from "./channel.js";

async function perform(job: Job): Promise<unknown> {
  switch (job.kind) {
    case "solve":
      return (await import("./solve.js")).performSolve(job);
    case "compare":
      return (await import("./compare.js")).performCompare(job);
    case "export":
      return (await import("./export.js")).performExport(job);
    case "check":
      return (await import("./check.js")).performCheck(job);
    case "approx":
      return (await import("./approx.js")).performApprox(job);
    case "study":
      return (await import("./study.js")).performStudy(job);
  }
}

void receiveJob().then(async (job) => {
  try {
    post({ kind: "done", outcome: await perform(job) });
  } catch (error) {
    // Work that is cut off says so by throwing, which is neither a mistake nor a fault.
    post(signal.aborted ? { kind: "stopped" } : { kind: "failed", error: toPlainError(error) });
  }
});
