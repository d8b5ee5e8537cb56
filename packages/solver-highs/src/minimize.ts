import type { EngineAnswer, EngineOptions, LinearModel } from "@facetwise/milp";
import type { CallbackEvent, CallbackType, Highs, Model } from "highs";
import { createNative } from "./runtime.js";

const PROGRESS_MILLISECONDS = 100;
/** Below this many coefficients, the feasibility jump takes longer than the whole search does without it. */
const JUMP_FROM = 500;
const WITHOUT_HEURISTICS = {
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
};

export function minimize(highs: Highs, model: LinearModel, options: EngineOptions): EngineAnswer {
  const began = performance.now();
  const answer = run(highs, model, options);
  if (answer.outcome !== "infeasible" || options.careful) return answer;
  // Presolve can call a feasible model infeasible when its bounds are very close, so a search without it gets a say.
  const spent = (performance.now() - began) / 1000;
  const timeLimit = Math.min(options.timeLimit - spent, Math.max(1, spent));
  if (timeLimit <= 0) return answer;
  const second = run(highs, model, { ...options, timeLimit, onProgress: undefined }, false);
  if (!second.values) return answer;
  return second.outcome === "optimal" ? second : { ...second, outcome: "failed" };
}

function run(highs: Highs, model: LinearModel, options: EngineOptions, presolve = !options.careful): EngineAnswer {
  const discrete = model.columns.integer.includes(1);
  const native = createNative(highs, model);
  native.options.set({ mip_rel_gap: options.relativeGap, mip_abs_gap: options.absoluteGap });
  if (options.timeLimit < Infinity) native.options.set("time_limit", options.timeLimit);
  if (!presolve) native.options.set("presolve", "off");
  if (options.careful) native.options.set("mip_feasibility_tolerance", 1e-9);
  if (model.rows.column.length < JUMP_FROM) native.options.set("mip_heuristic_run_feasibility_jump", false);
  if (options.heuristics === false) native.options.set(WITHOUT_HEURISTICS);
  if (options.start) native.raw.setSolution({ colValue: options.start });
  listen(highs, native, discrete, options);
  // What throws here has spoiled the whole instance, which is then dropped with the models in it.
  native.raw.run();
  const answer = readAnswer(highs, native, discrete);
  native.dispose();
  return answer;
}

function listen(highs: Highs, native: Model, discrete: boolean, { signal, onProgress }: EngineOptions): void {
  const { simplexInterrupt, ipmInterrupt, mipInterrupt, mipImprovingSolution } = highs.constants.callbackType;
  let reported = -Infinity;
  native.raw.setCallback((event: CallbackEvent) => {
    const { mip_primal_bound: objective = null, mip_dual_bound: bound = null, mip_solution: values } = event.data;
    if (event.type === mipImprovingSolution) onProgress?.({ objective, bound, values });
    else if (onProgress && event.type === mipInterrupt && performance.now() - reported > PROGRESS_MILLISECONDS) {
      reported = performance.now();
      onProgress({ objective, bound });
    }
    if ("interrupt" in event && signal.aborted) event.interrupt();
    return undefined;
  });
  const types: CallbackType[] = discrete ? [mipInterrupt] : [simplexInterrupt, ipmInterrupt];
  if (discrete && onProgress) types.push(mipImprovingSolution);
  for (const type of types) native.raw.startCallback(type);
}

function readAnswer(highs: Highs, native: Model, discrete: boolean): EngineAnswer {
  const { modelStatus: codes, solutionStatus } = highs.constants;
  const status = native.getModelStatus();
  if (status === codes.infeasible) return { outcome: "infeasible" };
  if (status === codes.unbounded || status === codes.unboundedOrInfeasible) return { outcome: "no-optimum" };
  const stopped = status === codes.timeLimit || status === codes.interrupted;
  const outcome = status === codes.optimal ? "optimal" : stopped ? "stopped" : "failed";
  const hasPoint =
    outcome === "optimal" || native.raw.getInfoValue("primal_solution_status").value === solutionStatus.feasible;
  const solution = hasPoint && status !== codes.notSet ? native.getSolution() : undefined;
  if (!discrete) return { outcome, values: solution?.colValue, duals: solution?.rowDual };
  // Until the search has begun, the bound is a 0 that means nothing.
  const searched = outcome === "optimal" || Number(native.raw.getInfoValue("mip_node_count").value) >= 0;
  const bound = searched ? (native.raw.getInfoValue("mip_dual_bound").value as number | undefined) : undefined;
  return { outcome, values: solution?.colValue, bound };
}
