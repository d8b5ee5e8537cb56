// The worker's entry. It does one job, and loads only the code that this job needs.
import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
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

// A program that a backend starts would outlive this thread if it were ended, so the other side learns of each.
subscribe("child_process", (event) => {
  const child = (event as { process: ChildProcess }).process;
  child.once("spawn", () => post({ kind: "child", pid: child.pid!, running: true }));
  child.once("exit", () => post({ kind: "child", pid: child.pid!, running: false }));
});

try {
  post({ kind: "done", outcome: await perform() });
} catch (error) {
  // Work that is cut off says so by throwing, which is neither a mistake nor a fault.
  post(signal.aborted ? { kind: "stopped" } : { kind: "failed", error: toPlainError(error) });
}
