// How soon the editor answers a keystroke on a week of hydro. It times the extension's own bundles, without VS Code.
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Analyst } from "../../vscode/src/analysis/analyst.js";
import { HYDRO, NO_DATA } from "./files.js";
import { blocks, table } from "./markdown.js";
import { median } from "./timing.js";

const EXTENSION = resolve("apps", "vscode");
const SURROUNDINGS = { folder: dirname(HYDRO), data: [{ file: "april.dat" }] };
const EDITS = 15;

interface Message {
  readonly id?: number;
  readonly method?: string;
  readonly params?: { readonly diagnostics?: readonly unknown[] };
}

/** The time from each text's arrival at the language server to its diagnostics. It includes the pause waited for. */
async function timeChecks(texts: readonly string[], errorCount: number): Promise<number[]> {
  const server = fork(join(EXTENSION, "dist", "server.cjs"), ["--node-ipc"], { execArgv: [] });
  const send = (message: object): boolean => server.send({ jsonrpc: "2.0", ...message });
  server.on(
    "message",
    ({ id, method }: Message) => method === "facetwise/inputOf" && send({ id, result: SURROUNDINGS }),
  );
  const uri = pathToFileURL(HYDRO).href;
  const times: number[] = [];
  try {
    send({ id: 0, method: "initialize", params: { processId: process.pid, rootUri: null, capabilities: {} } });
    await once(server, "message");
    for (const [version, text] of texts.entries()) {
      const started = performance.now();
      const textDocument = { uri, version, languageId: "facetwise", text };
      send({
        method: `textDocument/${version === 0 ? "didOpen" : "didChange"}`,
        params: { textDocument, contentChanges: [{ text }] },
      });
      let diagnostics: readonly unknown[] | undefined;
      while (!diagnostics) diagnostics = ((await once(server, "message"))[0] as Message).params?.diagnostics;
      if (diagnostics.length !== errorCount)
        throw new Error(`Expected ${errorCount} errors: ${JSON.stringify(diagnostics)}`);
      times.push(performance.now() - started);
    }
  } finally {
    server.kill();
  }
  return times;
}

/** The times from each text to its first picture, and to the picture with the proven bound. */
async function timePreviews(texts: readonly string[]): Promise<[number[], number[]]> {
  const analyst = new Analyst(join(EXTENSION, "dist", "analyst.cjs"));
  const times: [number[], number[]] = [[], []];
  try {
    for (const text of texts) {
      const started = performance.now();
      const input = { ...SURROUNDINGS, model: { file: "hydro.fw", text } };
      const target = {
        kind: "cursor",
        input,
        position: { line: 0, character: 0 },
        previous: "function power",
      } as const;
      await analyst.run({ kind: "preview", target, choices: new Map() }, (step) => {
        if (step.kind !== "picture") return;
        const { pieces, error } = step.picture.surface;
        if (pieces !== 512) throw new Error(`Expected a 17×17 grid, and got ${pieces} pieces`);
        times[error.bound === null ? 0 : 1].push(performance.now() - started);
      });
    }
  } finally {
    analyst.dispose();
  }
  return times;
}

function row(name: string, [first, ...later]: readonly number[], aim?: number): unknown[] {
  return [name, ...[median(later), Math.max(...later), first].map((time) => time.toFixed(0)), aim];
}

export async function run(): Promise<string> {
  if (!existsSync(HYDRO)) return NO_DATA;
  execFileSync(process.execPath, [join(EXTENSION, "build.js")], { stdio: "inherit" });
  const model = readFileSync(HYDRO, "utf8");
  // Each edit changes the function, so that nothing can be reused.
  const edits = (text: string): string[] =>
    Array.from({ length: EDITS + 1 }, (_, k) => text.replace("- 385", `- 385.0${k}`));
  const sound = await timeChecks(edits(model), 0);
  const mistaken = await timeChecks(edits(model.replace("volume[hours]", "volume[hours + 1]")), 1);
  const [pictures, proofs] = await timePreviews(
    edits(model.replace("var flow", "approximate power, grid 17x17;\nvar flow")),
  );
  return blocks(
    `${EDITS} edits each. A check includes the server's wait for the typing to pause. A preview is timed from the end of\n` +
      "its own wait until its picture's data arrive, and leaves out the drawing.",
    table(
      ["On the April week", "Median (ms)", "Slowest (ms)", "First, with a cold worker (ms)", "Aim (ms)"],
      [
        row("Last keystroke to a clean check", sound, 100),
        row("Last keystroke to a subscript error", mistaken, 100),
        row("17×17 preview, three methods and sampled errors", pictures, 200),
        row("The same, with its proven bound", proofs),
      ],
    ),
  );
}
