// Runs the samples in the docs. Each page gets a temporary folder that holds a copy of examples/, as the root does.
// A block with a file name after its language is saved there, for the page's later blocks to use.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { COMMAND } from "../scripts/builds.js";
import { ROOT } from "../scripts/workspace.js";
import { type Page, commandsIn, readPage } from "./markdown.js";

type Block = Page["blocks"][number];

const SHARED = join(ROOT, "..", "shared");
const hasCbc = !spawnSync("cbc", ["-quit"]).error;

const within = (folder: string) => readdirSync(join(ROOT, folder)).map((name) => join(folder, name));
const read = (path: string) => readPage(readFileSync(path, "utf8").replaceAll("\r\n", "\n"));
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...within("docs").filter((path) => path.endsWith(".md")),
  ...["examples", ...within("packages"), ...within("apps")].map((folder) => join(folder, "README.md")),
]
  .filter((path) => existsSync(join(ROOT, path)))
  .map((path, k) => ({ path, folderName: `page-${k}`, ...read(join(ROOT, path)) }));

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "facetwise-docs-")));
const fileNameOf = ({ name, line, language }: Block) => name ?? `line-${line}.${language}`;

beforeAll(() => {
  writeFileSync(join(scratch, "package.json"), '{ "type": "module" }');
  symlinkSync(join(ROOT, "test", "node_modules"), join(scratch, "node_modules"), "junction");
  if (existsSync(SHARED)) symlinkSync(SHARED, join(scratch, "shared"), "junction");
  for (const { folderName, blocks } of pages) {
    mkdirSync(join(scratch, folderName));
    const filter = (path: string) => basename(path) !== "node_modules";
    cpSync(join(ROOT, "examples"), join(scratch, folderName, "examples"), { recursive: true, filter });
    for (const block of blocks) writeFileSync(join(scratch, folderName, fileNameOf(block)), block.text);
  }
});
afterAll(() => rmSync(scratch, { recursive: true }));

function runCommand(folder: string, args: string[], exitCode = 0) {
  const run = spawnSync(process.execPath, [COMMAND, ...args], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1e8,
    timeout: 110_000,
  });
  expect(run.status, `facetwise ${args.join(" ")}\n${run.stderr}`).toBe(exitCode);
}

async function runProgram(folder: string, name: string) {
  const printing = vi.spyOn(console, "log").mockImplementation(() => {});
  const writing = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  const before = process.cwd();
  process.chdir(folder);
  try {
    await import(pathToFileURL(join(folder, name)).href);
    expect(printing.mock.calls.flat(), "the program printed a missing value").not.toContain(undefined);
  } finally {
    process.chdir(before);
    printing.mockRestore();
    writing.mockRestore();
  }
}

function isRunnable({ language, text }: Block) {
  return language === "ts" || language === "fw" || (language === "console" && commandsIn(text).length > 0);
}

describe.each(pages)("$path", ({ path, folderName, blocks, links }) => {
  const folder = join(scratch, folderName);

  for (const block of blocks.filter(isRunnable)) {
    test(`the ${block.language} block at line ${block.line} runs`, async ({ skip }) => {
      skip(block.text.includes("../shared") && !existsSync(SHARED), "needs ../shared");
      skip(/--solvers?[ =]\S*cbc|createCbcSolver\(/.test(block.text) && !hasCbc, "needs cbc on PATH");
      if (block.language === "ts") await runProgram(folder, fileNameOf(block));
      if (block.language === "fw") runCommand(folder, ["solve", fileNameOf(block)]);
      if (block.language === "console")
        for (const { args, exitCode } of commandsIn(block.text)) runCommand(folder, args, exitCode);
    });
  }

  test("its links lead somewhere", () => {
    const broken = links.filter((link) => {
      if (/^[a-z]+:/.test(link)) return false;
      const [file, anchor] = decodeURI(link).split("#");
      const target = file ? resolve(ROOT, dirname(path), file) : join(ROOT, path);
      return !existsSync(target) || (anchor && target.endsWith(".md") && !read(target).anchors.includes(anchor));
    });
    expect(broken).toEqual([]);
  });
});

test("the TypeScript samples pass a strict type check", () => {
  const samples = pages.flatMap(({ path, folderName, blocks }) =>
    blocks
      .filter(({ language }) => language === "ts")
      .map((block) => ({ path, block, file: join(scratch, folderName, fileNameOf(block)) })),
  );
  const program = ts.createProgram(
    samples.map(({ file }) => file),
    {
      strict: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      customConditions: ["@facetwise/source"],
      typeRoots: [join(ROOT, "node_modules", "@types")],
      types: ["node"],
    },
  );
  const mistakes = samples.flatMap(({ path, block, file }) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(file))
      .map(({ messageText }) => `${path}:${block.line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`),
  );
  expect(samples.length).toBeGreaterThan(0);
  expect(mistakes).toEqual([]);
});

test("the tutorial builds the heat pump example", () => {
  const { blocks } = read(join(ROOT, "docs", "tutorial.md"));
  for (const name of ["heat-pump.csv", "heat-pump.fw"]) {
    const example = readFileSync(join(ROOT, "examples", name), "utf8").replaceAll("\r\n", "\n");
    expect(blocks.find((block) => block.name === name)?.text).toBe(example);
  }
});
