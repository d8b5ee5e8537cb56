// How soon each limit refuses, with a small heap.
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "./files.js";
import { blocks, table } from "./markdown.js";
import { COMMAND, runNode } from "./processes.js";

const model =
  (text: string) =>
  (folder: string): string[] => {
    writeFileSync(join(folder, "in.fw"), text);
    return ["solve", "in.fw"];
  };

function hugeFile(folder: string): string[] {
  const args = model("")(folder);
  truncateSync(join(folder, "in.fw"), 101e6);
  return args;
}

const formula = (text: string) => (): string[] => ["approx", ...text.split(" "), "--x=0:6", "--y=0:6"];

/** Each writes its files, and returns the command's arguments. */
const CASES: Record<string, (folder: string) => string[]> = {
  "A file of 101 MB": hugeFile,
  "100,000 nested brackets": model(`var x; minimize o: ${"(".repeat(1e5)}x${")".repeat(1e5)};`),
  "A billion variables": model("var x{1..1e9}; minimize o: x[1];"),
  "Variables over three sets of 1,000": model("set N := 1..1000; var x{N, N, N}; minimize o: x[1, 1, 1];"),
  "A set of 50 million pairs, by a condition": model(
    "set N := 1..10000; set P := setof{a in N, b in N: a < b} (a, b); var x{P}; minimize o: x[1, 2];",
  ),
  "Three families of 4 million variables": model("set N := 1..4e6; var x{N}; var y{N}; var z{N}; minimize o: x[1];"),
  "A grid of 2000×2000": formula("x*y --grid 2000"),
  "A tolerance of 1e-9": formula("x*sin(y) --tolerance 1e-9"),
};

export function run(): string {
  const rows = Object.entries(CASES).map(([name, prepare]) =>
    inScratchFolder((cwd) => {
      const args = ["--max-old-space-size=1024", COMMAND, ...prepare(cwd)];
      const { seconds, mebibytes, stderr } = runNode(args, { cwd, peak: true, exitCodes: [2] });
      return [name, `\`${/--max-[a-z-]+/.exec(stderr)![0]}\``, seconds.toFixed(2), mebibytes.toFixed(0)];
    }),
  );
  return blocks(
    "Whole processes with a heap of 1 GB, once each.",
    table(["Refused", "The option that it names", "Seconds", "Peak MiB"], rows),
  );
}
