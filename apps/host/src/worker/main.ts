// The worker's entry. It does one job, and loads only the code that this job needs.
import { toPlainError } from "../protocol.js";
import { job, post, signal } from "./channel.js";

async function perform(): Promise<unknown> {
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

try {
  post({ kind: "done", outcome: await perform() });
} catch (error) {
  // Work that is cut off says so by throwing, which is neither a mistake nor a fault.
  post(signal.aborted ? { kind: "stopped" } : { kind: "failed", error: toPlainError(error) });
}
