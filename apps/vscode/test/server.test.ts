// The language server with its real worker, spoken to over a stream.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { fileURLToPath, pathToFileURL } from "node:url";
import { NODE_BUNDLE } from "@facetwise/host/bundle";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import {
  StreamMessageReader,
  StreamMessageWriter,
  createConnection,
  createMessageConnection,
} from "vscode-languageserver/node.js";
import { Analyst } from "../src/analysis/analyst.js";
import { Checker } from "../src/server/checker.js";
import { DATA_FILES_OF, INPUT_CHANGED, INPUT_OF } from "../src/server/protocol.js";
import { serve } from "../src/server/serve.js";
import { marked } from "./marked-text.js";

const ENDLESS = "param never := sum{i in 1..1e6} sum{j in 1..1e6} (i * j mod 7);\nvar z >= never;\n";
const folder = mkdtempSync(join(tmpdir(), "facetwise é "));
const analystFile = join(folder, "analyst.cjs");
const uriOf = (name) => pathToFileURL(join(folder, name)).href;
const marks = new Map();
const dataOf = new Map();
let editor;

function open(name, source, data = []) {
  const [uri, { text, position }] = [uriOf(name), marked(source)];
  dataOf.set(uri, data);
  editor.sendNotification("textDocument/didOpen", { textDocument: { uri, languageId: "facetwise", version: 1, text } });
  return { textDocument: { uri }, position };
}

const untilMarks = (name, count) =>
  vi.waitUntil(() => marks.get(uriOf(name))?.length === count && marks.get(uriOf(name)), { timeout: 60_000 });

beforeAll(async () => {
  const entry = fileURLToPath(new URL("../src/analysis/worker.ts", import.meta.url));
  await build({ ...NODE_BUNDLE, entryPoints: [entry], outfile: analystFile });
  const [up, down] = [new PassThrough(), new PassThrough()];
  serve(createConnection(new StreamMessageReader(up), new StreamMessageWriter(down)), analystFile);
  editor = createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
  for (const method of [INPUT_OF, DATA_FILES_OF])
    editor.onRequest(method, ({ uri }) => ({ folder, data: dataOf.get(uri) }));
  editor.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => void marks.set(uri, diagnostics));
  editor.listen();
  await editor.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
});

afterAll(async () => {
  await editor.sendRequest("shutdown");
  rmSync(folder, { recursive: true });
});

test("marks several mistakes at once, each with its remedy, and clears them on closing", async () => {
  const { textDocument } = open("two.fw", "var flow;\nminimize c: flw;\ns.t. r: flow <= ;");
  const found = await untilMarks("two.fw", 2);
  expect(found.map(({ range }) => range.start.line)).toEqual([1, 2]);
  expect(found[0].message).toMatch(/flw\n.*flow/);
  editor.sendNotification("textDocument/didClose", { textDocument });
  await untilMarks("two.fw", 0);
});

test("marks a data file, and checks again when it changes", async () => {
  writeFileSync(join(folder, "p.dat"), "\nparam p := -1;");
  open("data.fw", "param p >= 0; var x >= p;", [{ file: "p.dat" }]);
  expect((await untilMarks("p.dat", 1))[0].range.start.line).toBe(1);
  writeFileSync(join(folder, "p.dat"), "param p := 1;");
  editor.sendNotification(INPUT_CHANGED);
  await untilMarks("p.dat", 0);
});

test("renames in the data files too", async () => {
  const file = join(folder, "q.dat");
  const request = open("rename.fw", "param ‸q; var x >= q;", [{ file, text: "param q := 1;" }]);
  const { changes } = await editor.sendRequest("textDocument/rename", { ...request, newName: "r" });
  expect([changes[uriOf("rename.fw")].length, changes[uriOf("q.dat")].length]).toEqual([2, 1]);
});

test("checking runs no output statement", async () => {
  open("output.fw", 'var x; printf "early" > "early.txt"; solve; printf "late" > "late.txt";');
  await untilMarks("output.fw", 0);
  expect(readdirSync(folder).filter((name) => name.endsWith(".txt"))).toEqual([]);
});

test("a hover gives derived bounds, and a function's pieces and error", async () => {
  const request = open(
    "hover.fw",
    "function f(a in [0, 8]) := a^2; var ‸x >= 0; s.t. c: 2 * x <= 7; approximate f, grid 5;",
  );
  const hoverAt = async (position) =>
    (await editor.sendRequest("textDocument/hover", { ...request, position })).contents.value;
  await untilMarks("hover.fw", 0);
  expect(await hoverAt(request.position)).toContain("Derived bounds `[0, 3.5]`");
  await expect.poll(() => hoverAt({ line: 0, character: 9 }), { timeout: 60_000 }).toMatch(/4 pieces[^]*largest 1,/);
});

test("an endless check holds up neither completion nor the next check", async () => {
  const request = open("endless.fw", `${ENDLESS}minimize c: ‸z;`);
  expect((await editor.sendRequest("textDocument/completion", request)).map(({ label }) => label)).toContain("never");
  open("next.fw", "var x >= missing;");
  await untilMarks("next.fw", 1);
  editor.sendNotification("textDocument/didClose", request);
});

test("a check that takes too long is given up with a warning", async () => {
  const analyst = new Analyst(analystFile);
  const warnings = await new Promise((resolve) => {
    const inputOf = async () => marked(ENDLESS).input;
    new Checker({
      analyst,
      inputOf,
      patienceMs: 300,
      onSlow: (_uri, _input, said) => said[0] && resolve(said),
    }).request("m");
  });
  analyst.dispose();
  expect(warnings[0]).toContain("given up");
});

test("a worker that crashes or hangs is replaced", async () => {
  const file = join(folder, "unruly.cjs");
  writeFileSync(
    file,
    `const { parentPort } = require("node:worker_threads");
    parentPort.on("message", ({ id, task }) => {
      if (task.kind === "crash") process.exit(3);
      if (task.kind === "hang") for (;;);
      parentPort.postMessage({ id, kind: "done", value: "fine" });
    });`,
  );
  const analyst = new Analyst(file);
  await expect(analyst.run({ kind: "crash" })).rejects.toThrow("exit code 3");
  const hung = analyst.run({ kind: "hang" });
  expect(await analyst.run({ kind: "work" })).toBe("fine");
  expect(await hung).toBeNull();
  analyst.dispose();
});
