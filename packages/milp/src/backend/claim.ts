import { provenBound } from "./duality.js";
import type { EngineAnswer } from "./engine.js";
import { type StandardForm, objectiveAt } from "./standard-form.js";

/** How far a gap may be overstepped, or a bound lie above a point, since each solver measures in its own way. */
const SLACK = 1e-5;

/** What an engine's answer says of the optimum of a standard form. */
export interface Claim {
  /** No point is better. It is infinite for "infeasible". */
  readonly bound: number;
  /** The engine took its work for done. */
  readonly finished: boolean;
  /** Of an LP. They prove the bound, so it needs no second opinion. */
  readonly duals?: Float64Array;
}

const sizeOf = (form: StandardForm, objective: number): number =>
  Math.max(Math.abs(form.objectiveScale), Math.abs(objective));

export function claimOf(form: StandardForm, { outcome, values, bound, duals }: EngineAnswer, gap: number): Claim {
  if (outcome === "infeasible") return { bound: Infinity, finished: true };
  if (outcome !== "optimal" || !values)
    return { bound: outcome === "stopped" ? (bound ?? -Infinity) : -Infinity, finished: false };
  const objective = objectiveAt(form, values);
  if (form.discrete) return { bound: bound ?? objective - gap * sizeOf(form, objective), finished: true };
  if (!duals) return { bound: objective, finished: true };
  const nearly = objective - 1e-9 * sizeOf(form, objective);
  const proven = provenBound(form.model, duals, nearly);
  return { bound: proven >= nearly ? objective : proven, finished: true, duals };
}

/** How a claim stands beside the objective of the best checked point, if there is one. */
export function judge(
  form: StandardForm,
  { bound, finished }: Claim,
  objective: number | undefined,
  gap: number,
): "closed" | "open" | "disproved" {
  if (objective === undefined) return bound === Infinity ? "closed" : "open";
  const open = (objective - bound) / sizeOf(form, objective);
  if (open < -SLACK) return "disproved";
  return open <= gap + (finished ? SLACK : 0) ? "closed" : "open";
}
