import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import {
  type EngineAnswer,
  type EngineOptions,
  type LinearModel,
  SolverError,
  writeMps,
  writtenNames,
} from "@facetwise/milp";
import { CbcLog } from "./cbc-log.js";
import { findProgram } from "./find-program.js";
import type { Workplace } from "./supervisor.js";

const POLL_MILLISECONDS = 25;
/** How long cbc has to write its best solution once it is asked to stop. */
const GRACE_MILLISECONDS = 2000;

export async function minimize(
  workplace: Workplace,
  program: string,
  model: LinearModel,
  options: EngineOptions,
): Promise<EngineAnswer> {
  const end = performance.now() + 1000 * options.timeLimit;
  await writeFile(join(workplace.folder, "model.mps"), writeMps(model));

  // An interrupt makes cbc end its search and go on to the commands that save the solution.
  let interrupted: number | undefined;
  const poll = setInterval(() => {
    const now = performance.now();
    if (interrupted === undefined && !options.signal.aborted && now < end) return;
    interrupted ??= now;
    workplace.kill(now - interrupted < GRACE_MILLISECONDS ? "SIGINT" : "SIGKILL");
  }, POLL_MILLISECONDS);
  const log = new CbcLog(options.onProgress);
  const [command, ...args] = [...lineBuffered(program), ...commandLine(model, options)];
  const ended = await workplace.run(command, args, (text) => log.read(text)).finally(() => clearInterval(poll));

  const [status, saved] = await Promise.all(
    ["status.txt", "solution.bin"].map((file) => readFile(join(workplace.folder, file)).catch(() => undefined)),
  );
  const solution = saved && readSolution(saved, model);
  const verdict = status?.toString("latin1", 0, 200).split("\n")[0] ?? "";
  // A search that is cut short in its preprocessing or in an LP can end as "infeasible" or "optimal".
  if (interrupted === undefined) {
    // After some proofs of infeasibility, cbc crashes on being asked for a solution.
    if (/^(Integer )?infeasible/i.test(verdict) || (!verdict && log.infeasible)) return { outcome: "infeasible" };
    if (/^(Integer )?unbounded/i.test(verdict)) return { outcome: "no-optimum" };
  }
  if (!verdict || !solution) {
    if (interrupted !== undefined) return { outcome: "stopped", bound: log.bound };
    if (!options.careful) return { outcome: "failed" };
    throw new SolverError(
      `${program} ended with ${ended} and wrote no solution. It said: ${log.lastLines.join(" / ")}`,
    );
  }

  const values = /no integer solution/.test(verdict) ? undefined : solution.values;
  if (interrupted !== undefined) return { outcome: "stopped", values, bound: log.bound };
  if (!verdict.startsWith("Optimal")) return { outcome: "failed", values };
  const objective = solution.values.reduce(
    (sum, value, j) => sum + value * model.columns.cost[j],
    model.objectiveConstant,
  );
  return { outcome: "optimal", ...solution, bound: log.usedGap || verdict.includes("gap") ? undefined : objective };
}

/** On a pipe, cbc holds back its log until it ends. Where the system has stdbuf, that makes progress live. */
function lineBuffered(program: string): string[] {
  const stdbuf = findProgram("stdbuf");
  return stdbuf && process.platform === "linux" ? [stdbuf, "-oL", program] : [program];
}

function commandLine(model: LinearModel, { relativeGap, absoluteGap, careful }: EngineOptions): string[] {
  // cbc divides the gap by the larger of objective and bound. By default it also passes over gains below 1e-5.
  const settings = `-ratioGap ${relativeGap / (1 + relativeGap)} -allowableGap ${absoluteGap} -increment 1e-9`;
  // With SOS sets, it can crash on a solution that strong branching finds.
  const care = careful ? "-presolve off -cuts off -heuristics off -strong 0 -trust 0" : "";

  const whole = `-integerTolerance ${integerTolerance(model, careful)}`;

  // Its preprocessing gives false optima: often with SOS sets, and now and then without.
  return `model.mps ${settings} ${whole} -preprocess off ${care} -solve -solution status.txt -saveSolution solution.bin -quit`.split(
    / +/,
  );
}

/** cbc drops a node whose nearly whole solution fails once rounded, so large coefficients need a finer tolerance. */
function integerTolerance({ columns, rows }: LinearModel, careful: boolean): number {
  const largest = rows.coefficient.reduce(
    (most, a, k) => Math.max(most, columns.integer[rows.column[k]] * Math.abs(a)),
    1,
  );
  return Math.max(1e-14, Math.min(careful ? 1e-9 : 1e-7, 1e-3 / largest));
}

/**
 * The text solution has eight digits, so the values come from the binary one: two 32-bit counts, then doubles for the
 * objective, the rows' activities and duals, and the columns' values and reduced costs. The file may have one more
 * column than the model, for the objective's constant.
 */
function readSolution(file: Buffer, model: LinearModel): { values: Float64Array; duals: Float64Array } | undefined {
  if (file.length < 16 || file.length % 8 !== 0) return undefined;
  const { buffer } = new Uint8Array(file);
  const [rows, columns] = new Int32Array(buffer, 0, 2);
  const numbers = new Float64Array(buffer, 16);
  if (numbers.length !== 2 * (rows + columns) || columns < model.columns.cost.length) return undefined;
  const duals = new Float64Array(model.rows.lower.length);
  writtenRows(model).forEach((row, i) => (duals[row] += numbers[rows + i]));
  return { values: numbers.slice(2 * rows, 2 * rows + model.columns.cost.length), duals };
}

/** The model's row behind each of cbc's. The file may hold a ranged row as two, and cbc drops the free ones. */
function writtenRows(model: LinearModel): number[] {
  const { lower, upper } = model.rows;
  return [...writtenNames(model, "mps")]
    .filter(({ kind, index }) => kind === "row" && (lower[index] > -Infinity || upper[index] < Infinity))
    .map(({ index }) => index);
}
