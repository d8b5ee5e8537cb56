import type { ComparisonRow } from "@facetwise/optimizer";
import type { ComparedRun, ComparisonPicture } from "./picture.js";
import { FEASIBLE_WITHIN } from "./status-words.js";

function gridText({ grid }: ComparisonRow): string {
  if (grid === null) return "–";
  return typeof grid === "number" ? `${grid}×${grid}` : grid.join("×");
}

/** What a run's point truly costs, so that less is better. A point that breaks a constraint has no such worth. */
function costOf({ trueObjective, violation, sense }: ComparisonRow): number | null {
  if (trueObjective === null || violation === null || !(violation <= FEASIBLE_WITHIN)) return null;
  return sense === "minimize" ? trueObjective : -trueObjective;
}

function statusText({ status, milp, error }: ComparisonRow): string {
  if (error !== null) return "not run";
  return status === "approximate" && milp?.status === "feasible" ? "approximate, stopped early" : status;
}

/** `running` says that more rows are to come. */
export function comparisonPicture(rows: readonly ComparisonRow[], { running = false } = {}): ComparisonPicture {
  const costs = rows.map(costOf);
  const best = Math.min(...costs.filter((cost) => cost !== null));
  const runs = rows.map((row, k): ComparedRun => ({
    method: row.method,
    grid: gridText(row),
    encoding: row.encoding ?? "–",
    solver: row.solver,
    status: statusText(row),
    size: row.milp?.size ?? null,
    seconds: row.error === null ? row.seconds : null,
    objective: row.objective,
    trueObjective: row.trueObjective,
    violation: Number.isFinite(row.violation) ? row.violation : null,
    loss: costs[k] === null ? null : (costs[k] - best) / Math.max(1, Math.abs(best)),
    remarks: row.error === null ? row.warnings : [row.error, ...row.warnings],
  }));
  return { kind: "comparison", runs, running };
}
