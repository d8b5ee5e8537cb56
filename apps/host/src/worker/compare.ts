import { type ComparisonRun, compare } from "@facetwise/optimizer";
import type { CompareJob } from "../job.js";
import { loadSolver } from "../load-solver.js";
import { post, postProgress, secondsLeft, signal } from "./channel.js";
import { translateModel } from "./translate.js";

function describeRun({ solver, method, grid }: ComparisonRun): string {
  return `${method}${grid === null ? "" : ` ${[grid].flat().join("×")}`} on ${solver}`;
}

/** The rows go back one by one, so that they outlive a worker that is ended. */
export async function performCompare(job: CompareJob): Promise<void> {
  const solvers = await Promise.all([...new Set(job.solvers)].map((name) => loadSolver(name, job.cbcPath)));
  const { problem, warnings } = await translateModel(job);
  post({ kind: "warnings", warnings });

  const { methods, grids, encodings, variants, openStrips, certified, gap, limits } = job;
  await compare(problem, {
    ...{ solvers, methods, grids, encodings, variants, openStrips, certified, gap, limits, signal },
    timeLimit: secondsLeft(),
    onRow: (row) => post({ kind: "row", row }),
    onProgress: (progress, run, index, count) =>
      postProgress({ ...progress, phase: `run ${index + 1} of ${count}: ${describeRun(run)}` }),
  });
}
