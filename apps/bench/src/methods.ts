// The paper's comparison on hydro scheduling: methods, grids, encodings and solvers, by size, time and true profit.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { METHODS } from "@facetwise/core/internal";
import { ENCODINGS } from "@facetwise/formulations";
import { translate } from "@facetwise/language";
import type { Solver } from "@facetwise/milp";
import type { Problem } from "@facetwise/model";
import { type CompareOptions, type ComparisonRow, compare } from "@facetwise/optimizer";
import { createCbcSolver } from "@facetwise/solver-cbc";
import { createGlpkSolver } from "@facetwise/solver-glpk";
import { createHighsSolver } from "@facetwise/solver-highs";
import { HYDRO, NO_DATA, WEEKS, weekFile } from "./files.js";
import { blocks, section, table } from "./markdown.js";
import { isInstalled } from "./processes.js";

const GAP = 1e-3;
const HEADINGS = "Method,Grid,Encoding,Solver,Rows,Columns,Integers,Seconds,Ended,Claimed,True".split(",");

type Sweep = CompareOptions & { readonly grids: readonly number[] };

async function problemOf(...files: string[]): Promise<Problem> {
  const [model, ...data] = files.map((file) => ({ file, text: readFileSync(file, "utf8") }));
  return (await translate({ model, data })).problem;
}

function endOf({ error, milp, status, gap }: ComparisonRow): string {
  if (error) return "failed";
  const [reached, open] = milp ? [milp.status, milp.gap] : [status, gap];
  if (reached === "optimal") return "solved";
  if (reached !== "feasible") return "none found";
  return open === null ? "no bound" : `gap ${(100 * open).toFixed(2)}%`;
}

function cellsOf(row: ComparisonRow): unknown[] {
  const { method, grid, encoding, solver, milp, seconds, objective, trueObjective } = row;
  const sizes = [milp?.size.rows, milp?.size.columns, milp?.size.integers];
  const profits = [objective?.toFixed(0), trueObjective?.toFixed(0)];
  return [method, grid && `${grid}×${grid}`, encoding, solver, ...sizes, seconds.toFixed(2), endOf(row), ...profits];
}

/** Every run has the whole time limit to itself. */
async function runs(problem: Problem, options: Sweep, timeLimit: number): Promise<unknown[][]> {
  const rows: ComparisonRow[] = [];
  for (const grid of options.grids)
    for (const method of options.methods ?? METHODS)
      for (const encoding of options.encodings ?? (["auto"] as const))
        for (const solver of options.solvers) {
          const one = { grids: [grid], methods: [method], encodings: [encoding], solvers: [solver] };
          if (encoding === "sos" && !solver.capabilities.sos) continue;
          rows.push(...(await compare(problem, { ...one, gap: GAP, certified: false, timeLimit })));
        }
  return rows.map(cellsOf);
}

async function onTheExample(solvers: readonly Solver[]): Promise<string[]> {
  const day = await problemOf(join("examples", "hydro.fw"));
  // Loads each solver, so that no row pays for that.
  await runs(day, { solvers, methods: ["triangle"], grids: [2] }, 5);
  const byGrid = await runs(day, { solvers, grids: [3, 5, 9] }, 5);
  const named = ENCODINGS.filter((encoding) => encoding !== "auto");
  const byEncoding = await runs(day, { solvers, grids: [5], encodings: named }, 5);
  return [
    section("Methods and grids on examples/hydro.fw", "In at most 5 s.", table(HEADINGS, byGrid)),
    section("Encodings on examples/hydro.fw", "In at most 5 s.", table(HEADINGS, byEncoding)),
  ];
}

async function onTheWeeks(solver: Solver): Promise<string> {
  const rows: unknown[][] = [];
  for (const name of WEEKS) {
    const week = await problemOf(HYDRO, weekFile(name));
    const sweep = { solvers: [solver], grids: [5] };
    const cells = [
      ...(await runs(week, sweep, 20)),
      ...(await runs(week, { ...sweep, methods: ["triangle"], encodings: ["zigzag", "log", "textbook"] }, 20)),
    ];
    rows.push(...cells.map((row) => [name, ...row]));
  }
  const method = "In at most 20 s. `auto` is `zigzag` after [narrowing](methods.md#how-auto-chooses).";
  return section("The real weeks", method, table(["Week", ...HEADINGS], rows));
}

export async function run(): Promise<string> {
  const highs = createHighsSolver();
  const hasCbc = isInstalled("cbc", "-quit");
  const example = await onTheExample([highs, createGlpkSolver(), ...(hasCbc ? [createCbcSolver()] : [])]);
  return blocks(
    `Solves inside one process, once each, to a gap of ${GAP}. Claimed is the MILP's profit, and True is what its schedule earns.\n` +
      "A run that is not `solved` ran out of time.",
    existsSync(HYDRO) ? await onTheWeeks(highs) : NO_DATA,
    ...example,
    ...(hasCbc ? [] : ["cbc is not installed, so it and the sos encoding are left out."]),
  );
}
