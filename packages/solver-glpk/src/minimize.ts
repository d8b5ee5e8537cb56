import type { EngineAnswer, EngineOptions, LinearModel } from "@facetwise/milp";
import { Deadline } from "@facetwise/milp/internal";
import { loadProblem } from "./load-problem.js";
import { FOREVER, type Glpk } from "./runtime.js";

const MESSAGES = { off: 0, progress: 2 };
const STATUS = { feasible: 2, infeasible: 4, optimal: 5, unbounded: 6 };
const CODE = { done: 0, timeLimit: 9, noPrimal: 10, noDual: 11, gapReached: 14 };
/** Such as "+  1207: mip =  -3.100000000e+01 >=  -3.450000000e+01  11.3% (52; 9)". */
const SEARCH_LINE = /^\+\s*\d+: (?:mip =|>>>>>)\s+(not found yet|\S+) >=\s+(\S+)/;

export function minimize(glpk: Glpk, model: LinearModel, options: EngineOptions): EngineAnswer {
  const deadline = new Deadline(options);
  let bound: number | undefined;
  const discrete = model.columns.integer.includes(1);
  // The simplex method can cycle, and GLPK has no guard of its own. This is far more steps than a sound LP takes.
  let stepsLeft = discrete ? Infinity : 5000 + 100 * (model.columns.cost.length + model.rows.lower.length);
  glpk.watch({
    shouldStop: () => deadline.passed || --stepsLeft < 0,
    onLine(line) {
      const [, objective, proven] = SEARCH_LINE.exec(line)?.map(Number) ?? [];
      if (objective === undefined) return;
      // The log has ten digits, so the bound is lowered by what rounding may have added.
      if (Number.isFinite(proven)) bound = proven - 1e-9 * Math.abs(proven);
      options.onProgress?.({ objective: Number.isFinite(objective) ? objective : null, bound: bound ?? null });
    },
  });
  // What throws here has spoiled the whole instance, which is then dropped with the problem in it.
  const problem = loadProblem(glpk, model);
  const answer = discrete
    ? solveMip(glpk, problem, model, options, () => bound)
    : solveLp(glpk, problem, model, options.careful);
  glpk.deleteProblem(problem);
  return answer.outcome === "stopped" && stepsLeft < 0 ? { ...answer, outcome: "failed" } : answer;
}

const read = (length: number, valueAt: (index: number) => number): Float64Array =>
  new Float64Array(length).map((_, k) => valueAt(k + 1));

/**
 * Only the presolver scales a problem, but it passes over bounds that tighten others by less than 0.001. So the plain
 * simplex method always follows it, from the basis that it leaves.
 */
function solveLp(glpk: Glpk, problem: number, { columns, rows }: LinearModel, careful: boolean): EngineAnswer {
  const simplex = (presolve: number): EngineAnswer => {
    const code = glpk.solveLp(problem, MESSAGES.off, FOREVER, presolve);
    const status = glpk.lpStatus(problem);
    if (code === CODE.noPrimal || (code === CODE.done && status === STATUS.infeasible))
      return { outcome: "infeasible" };
    if (code === CODE.noDual || (code === CODE.done && status === STATUS.unbounded)) return { outcome: "no-optimum" };
    const hasPoint = status === STATUS.optimal || status === STATUS.feasible;
    const values = hasPoint ? read(columns.cost.length, (j) => glpk.lpValue(problem, j)) : undefined;
    if (code !== CODE.done || status !== STATUS.optimal)
      return { outcome: code === CODE.timeLimit ? "stopped" : "failed", values };
    return { outcome: "optimal", values, duals: read(rows.lower.length, (i) => glpk.rowDual(problem, i)) };
  };
  if (careful) return simplex(0);
  const presolved = simplex(1);
  if (presolved.outcome === "stopped") return presolved;
  const plain = simplex(0);
  return plain.outcome === "optimal" || presolved.outcome === "failed" ? plain : presolved;
}

function solveMip(
  glpk: Glpk,
  problem: number,
  model: LinearModel,
  { careful, relativeGap }: EngineOptions,
  loggedBound: () => number | undefined,
): EngineAnswer {
  if (careful) {
    // Without its presolver, the search must be handed an optimal basis.
    const { outcome } = solveLp(glpk, problem, model, false);
    if (outcome !== "optimal") return { outcome };
  }
  const code = glpk.solveMip(problem, MESSAGES.progress, FOREVER, careful ? 0 : 1, relativeGap);
  const status = glpk.mipStatus(problem);
  if (code === CODE.noPrimal || (code === CODE.done && status === STATUS.infeasible)) return { outcome: "infeasible" };
  if (code === CODE.noDual) return { outcome: "no-optimum" };
  const hasPoint = status === STATUS.optimal || status === STATUS.feasible;
  const values = hasPoint ? read(model.columns.cost.length, (j) => glpk.mipValue(problem, j)) : undefined;
  if (code === CODE.done && values) {
    const bound = values.reduce((sum, value, j) => sum + value * model.columns.cost[j], model.objectiveConstant);
    return { outcome: "optimal", values, bound };
  }
  const outcome = code === CODE.gapReached ? "optimal" : code === CODE.timeLimit ? "stopped" : "failed";
  return { outcome, values, bound: loggedBound() };
}
