import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type EngineAnswer, type EngineOptions, type LinearModel, SolverError, writeMps } from "@facetwise/milp";
import { CbcLog } from "./cbc-log.js";
import { FILES, commandLine } from "./command-line.js";
import { readSolution } from "./read-solution.js";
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
  await writeFile(join(workplace.folder, FILES.model), writeMps(model));

  // An interrupt makes cbc end its search and go on to the commands that save the solution.
  let interrupted: number | undefined;
  const poll = setInterval(() => {
    const now = performance.now();
    if (interrupted === undefined && !options.signal.aborted && now < end) return;
    interrupted ??= now;
    workplace.kill(now - interrupted < GRACE_MILLISECONDS ? "SIGINT" : "SIGKILL");
  }, POLL_MILLISECONDS);
  const log = new CbcLog(options.onProgress);
  const [command, ...args] = commandLine(program, model, options);
  const ended = await workplace.run(command, args, (text) => log.read(text)).finally(() => clearInterval(poll));

  const [status, saved] = await Promise.all(
    [FILES.status, FILES.solution].map((file) => readFile(join(workplace.folder, file)).catch(() => undefined)),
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
    const said = log.lastLines.join(" / ");
    // A system that is short of memory kills the largest process. A second run would meet the same end.
    if (ended === "SIGKILL" || /bad_alloc/.test(said))
      throw new SolverError(
        `${program} ${ended === "SIGKILL" ? "was killed, perhaps for lack of memory" : "ran out of memory"}. ` +
          "Make the model smaller, or export it and solve it on a larger machine.",
      );
    if (!options.careful) return { outcome: "failed" };
    throw new SolverError(
      `${program} ended with ${ended} and wrote no solution. ${said ? `It said: ${said}\n` : ""}Try another solver.`,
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
