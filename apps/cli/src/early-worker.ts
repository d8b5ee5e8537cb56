// Imported before anything else, so that the worker boots on another core while the arguments are being parsed.
import { startSpareWorker } from "@facetwise/host/workers";

export const WORKER_FILE = new URL("worker.cjs", import.meta.url);

const args = process.argv.slice(2);
const asksForHelp = args[0] === "help" || args.some((arg) => /^(-h|--help|-V|--version)$/.test(arg));
if (args.length > 0 && !asksForHelp) {
  startSpareWorker(WORKER_FILE);
  // Node loads its streams at their first use, which would otherwise come after the work.
  setImmediate(() => process.stdout);
}
