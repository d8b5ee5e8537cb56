// Translating a model: against glpsol's translator, and how the time grows with the input.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { translate } from "@facetwise/language";

const COMMAND = fileURLToPath(new URL("../../cli/dist/facetwise.js", import.meta.url));
const ROUNDS = 3;

const repeat = (count: number, piece: (k: number) => string, between: string): string =>
  Array.from({ length: count }, (_, k) => piece(k + 1)).join(between);

const assignment = (size: number): string => `
  set N := 1..${size};
  param effort{w in N, t in N} := 1 + (w * t mod 89) / 4;
  var share{N, N} >= 0;
  minimize work: sum{w in N, t in N} effort[w, t] * share[w, t];
  s.t. worker{w in N}: sum{t in N} share[w, t] <= 1;
  s.t. task{t in N}: sum{w in N} share[w, t] >= 1;
  end;\n`;

const network = (nodes: number): string => `
  set V := 1..${nodes}; set E within V cross V;
  var flow{E} >= 0, <= 9;
  minimize load: sum{(a, b) in E} flow[a, b];
  s.t. node{v in V}: sum{(v, b) in E} flow[v, b] - sum{(a, v) in E} flow[a, v] = 0;
  data; set E := ${repeat(nodes, (v) => repeat(5, (step) => `${v} ${((v + step) % nodes) + 1}`, " "), "\n")};
  end;\n`;

const dataTable = (rows: number): string => `
  set T; param price{T} >= 0; param need{T};
  var buy{t in T} >= need[t];
  minimize bill: sum{t in T} price[t] * buy[t];
  data; param: T: price need := ${repeat(rows, (t) => `h${t} ${(t % 997) / 8} ${t % 13}`, "\n")};
  end;\n`;

const writtenSum = (term: (k: number) => string) => (terms: number) =>
  `var x{1..${terms}}; minimize total: ${repeat(terms, term, "\n + ")};`;

const AGAINST_GLPSOL: readonly (readonly [string, () => string])[] = [
  ["Assignment, 490,000 variables", () => assignment(700)],
  ["Network, 2,000 nodes and 10,000 arcs", () => network(2000)],
  ["Data table, 200,000 rows", () => dataTable(200_000)],
];

const GROWTH: readonly (readonly [string, number, (size: number) => string])[] = [
  ["Written sum, linear terms", 20_000, writtenSum((k) => `${k} * x[${k}]`)],
  ["Written sum, nonlinear terms", 20_000, writtenSum((k) => `x[${k}]^2`)],
  ["Data table, rows", 50_000, dataTable],
  ["Network, nodes", 10_000, network],
];

async function fastest(work: () => unknown): Promise<number> {
  let best = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const started = performance.now();
    await work();
    best = Math.min(best, performance.now() - started);
  }
  return best;
}

async function againstGlpsol(): Promise<string[]> {
  if (spawnSync("glpsol", ["--version"]).status !== 0)
    return ["The comparison with `glpsol` was skipped: it is not installed."];
  const cwd = mkdtempSync(join(tmpdir(), "facetwise-translation-"));
  const time = (command: string, ...args: string[]): Promise<number> =>
    fastest(() => {
      const { status, stderr, stdout } = spawnSync(command, args, { cwd, encoding: "utf8" });
      if (status !== 0) throw new Error(`${command} failed: ${stderr}${stdout}`);
    });
  try {
    const lines = [
      `Whole processes that read a model and write it as an LP file, the fastest of ${ROUNDS} runs.\n`,
      "| Model | `facetwise export` (ms) | `glpsol` (ms) | Ratio |",
      "|---|--:|--:|--:|",
    ];
    for (const [name, text] of AGAINST_GLPSOL) {
      writeFileSync(join(cwd, "model.mod"), text());
      const ours = await time(process.execPath, COMMAND, "export", "model.mod", "-o", "ours.lp");
      const theirs = await time("glpsol", "--check", "-m", "model.mod", "--wlp", "theirs.lp");
      lines.push(`| ${name} | ${ours.toFixed(0)} | ${theirs.toFixed(0)} | ${(ours / theirs).toFixed(2)}× |`);
    }
    return lines;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

async function growth(): Promise<string[]> {
  const lines = [
    `\`translate\` alone, the fastest of ${ROUNDS} runs.\n`,
    "| Input | Size | Time (ms) | At 10× the size (ms) | Growth |",
    "|---|--:|--:|--:|--:|",
  ];
  for (const [name, size, textOf] of GROWTH) {
    const time = (text: string): Promise<number> => fastest(() => translate({ model: { file: "model.mod", text } }));
    const [small, large] = [await time(textOf(size)), await time(textOf(10 * size))];
    lines.push(
      `| ${name} | ${size.toLocaleString("en-US")} | ${small.toFixed(0)} | ${large.toFixed(0)} | ${(large / small).toFixed(1)}× |`,
    );
  }
  return lines;
}

export async function run(): Promise<string> {
  return [...(await againstGlpsol()), "", ...(await growth())].join("\n");
}
