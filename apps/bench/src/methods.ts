// The paper's comparison on hydro scheduling: methods, grids, encodings and solvers, by size, time and true profit.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ENCODINGS } from "@facetwise/formulations";
import { translate } from "@facetwise/language";
import type { Problem } from "@facetwise/model";
import { type CompareOptions, type ComparisonRow, compare } from "@facetwise/optimizer";
import { createCbcSolver } from "@facetwise/solver-cbc";
import { createGlpkSolver } from "@facetwise/solver-glpk";
import { createHighsSolver } from "@facetwise/solver-highs";

const WEEKS = join("..", "shared", "data", "hydro");
const GAP = 1e-3;
const HEADINGS = "Method,Grid,Encoding,Solver,Rows,Columns,Integers,Seconds,Ended,Claimed,True".split(",");

async function problemOf(...files: string[]): Promise<Problem> {
  const [model, ...data] = files.map((file) => ({ file, text: readFileSync(file, "utf8") }));
  return (await translate({ model, data })).problem;
}

function endOf({ error, milp, status, gap }: ComparisonRow): string {
  if (error) return "failed";
  const [reached, open] = milp ? [milp.status, milp.gap] : [status, gap];
  if (reached === "optimal") return "solved";
  if (reached !== "feasible") return "no solution";
  return open === null ? "no bound" : `gap ${(100 * open).toFixed(2)}%`;
}

function cellsOf(row: ComparisonRow): unknown[] {
  const { method, grid, encoding, solver, milp, seconds, objective, trueObjective } = row;
  const sizes = [milp?.size.rows, milp?.size.columns, milp?.size.integers];
  const profits = [objective?.toFixed(0), trueObjective?.toFixed(0)];
  return [method, grid && `${grid}×${grid}`, encoding, solver, ...sizes, seconds.toFixed(2), endOf(row), ...profits];
}

async function table(title: string, problem: Problem, options: CompareOptions): Promise<string> {
  const rows = await compare(problem, { gap: GAP, ...options });
  const lines = [HEADINGS, HEADINGS.map(() => "---"), ...rows.map(cellsOf)];
  const text = lines.map((cells) => `| ${cells.map((cell) => cell ?? "").join(" | ")} |`).join("\n");
  return `### ${title}\n\nTo a gap of ${GAP}. The runs share ${options.timeLimit} s.\n\n${text}`;
}

export async function run(): Promise<string> {
  const highs = createHighsSolver();
  const hasCbc = !spawnSync("cbc", ["-quit"]).error;
  const solvers = [highs, createGlpkSolver(), ...(hasCbc ? [createCbcSolver()] : [])];
  const encodings = ENCODINGS.filter((encoding) => hasCbc || encoding !== "sos");
  const day = await problemOf(join("examples", "hydro.fw"));
  // Loads each solver, so that no row pays for that.
  await compare(day, { solvers, methods: ["triangle"], grids: [2], certified: false, timeLimit: 10 });
  const parts = [
    await table("Methods and grids on examples/hydro.fw", day, { solvers, timeLimit: 45 }),
    await table("Encodings on examples/hydro.fw", day, {
      solvers,
      grids: [5],
      encodings,
      certified: false,
      timeLimit: 60,
    }),
  ];
  if (!hasCbc) parts.push("cbc is not installed, so it and the sos encoding are left out.");
  if (!existsSync(WEEKS)) return [...parts, `${WEEKS} is absent, so the real weeks are left out.`].join("\n\n");

  const week = (name: string): Promise<Problem> => problemOf(join(WEEKS, "hydro.fw"), join(WEEKS, `${name}.dat`));
  const onWeeks = { solvers: [highs], grids: [5] };
  for (const name of ["april", "june", "december"])
    parts.push(await table(`Methods on the week of ${name}.dat`, await week(name), { ...onWeeks, timeLimit: 45 }));
  parts.push(
    await table("Encodings on the week of april.dat", await week("april"), {
      ...{ ...onWeeks, methods: ["triangle"], certified: false, timeLimit: 80 },
      encodings: ["auto", "zigzag", "log", "textbook"],
    }),
  );
  return parts.join("\n\n");
}
