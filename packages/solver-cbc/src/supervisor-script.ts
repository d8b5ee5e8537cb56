/**
 * The source of a small Node process that stands between a solver and cbc. A thread that is ended, or a process that
 * is killed, runs no clean-up of its own. But its pipes close, and then the supervisor kills every cbc that it started
 * and removes their folders. It is text, so that it needs no file of its own in a bundle.
 *
 * Each line that it reads or writes is one message in JSON, with the `id` of a run:
 *
 *   { do: "open" }                 makes a folder, and answers { folder }
 *   { do: "run", command, args }   starts cbc there, sends { output } as it comes, and { ended } or { error } last
 *   { do: "kill", signal }
 *   { do: "close" }                kills cbc if it still runs, removes the folder, and answers { closed }
 */
export const SUPERVISOR_SCRIPT = `
const { spawn } = require("node:child_process");
const { mkdtempSync, rmSync } = require("node:fs");
const { join } = require("node:path");
const runs = new Map();
const send = (message) => process.stdout.write(JSON.stringify(message) + "\\n");
const fail = (id, error) => send({ id, error: error.message });

async function close(id) {
  const run = runs.get(id);
  run?.child?.kill("SIGKILL");
  await run?.exited;
  try {
    if (run) rmSync(run.folder, { recursive: true, force: true, maxRetries: 5 });
  } catch {}
  runs.delete(id);
  send({ id, closed: true });
}

function obey({ id, do: action, temporary, command, args, signal }) {
  const run = runs.get(id);
  if (action === "open") {
    runs.set(id, { folder: mkdtempSync(join(temporary, "facetwise-cbc-")) });
    send({ id, folder: runs.get(id).folder });
  } else if (action === "run") {
    const child = (run.child = spawn(command, args, { cwd: run.folder, stdio: ["ignore", "pipe", "pipe"], windowsHide: true }));
    run.exited = new Promise((resolve) => child.on("exit", resolve).on("error", resolve));
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => send({ id, output: String(data) }));
    child.on("error", (error) => fail(id, error));
    child.on("close", (code, signal) => send({ id, ended: signal ?? "exit code " + code }));
  } else if (action === "kill") run?.child?.kill(signal);
  else close(id);
}

const leave = () => Promise.all([...runs.keys()].map(close)).then(() => process.exit());
process.stdout.on("error", () => {});
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, leave);
require("node:readline").createInterface({ input: process.stdin }).on("close", leave).on("line", (line) => {
  const message = JSON.parse(line);
  try {
    obey(message);
  } catch (error) {
    fail(message.id, error);
  }
});
`;
