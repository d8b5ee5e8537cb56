import { assumeBox, unboundedArguments } from "../bounds/assumed-box.js";
import { type Box, clamp, copyBox } from "../bounds/box.js";
import { Propagator } from "../bounds/propagator.js";
import { FEASIBILITY_TOLERANCE } from "../check/true-point.js";
import type { Result } from "../result.js";
import { Run } from "../run.js";
import { splitProblem } from "../terms/split.js";
import { Certificate } from "./certificate.js";
import { explainInfeasible } from "./infeasible.js";
import { liftProblem } from "./lifted-problem.js";
import { moveIncumbentInside, tidyIncumbent } from "./polish/tidy-point.js";
import { closeBox } from "./search/close-box.js";
import { Heuristics } from "./search/heuristics.js";
import { Relaxation } from "./search/relaxation.js";
import { Search } from "./search/search.js";
import { hasImprovingRay } from "./unbounded.js";

/** Finds a point that is feasible on the true functions, and proves how far from optimal it can be. */
export async function solveCertified(run: Run, found: Float64Array | null = null): Promise<Result> {
  run.report("deriving bounds");
  const split = splitProblem(run.problem, "envelopes");
  const outer = copyBox(split.model.columns);
  const first = new Propagator(split.model, split.terms);
  if (!(first.propagate(outer) && first.probe(outer))) return explainInfeasible(run, split);
  if (await hasImprovingRay(run, split, outer)) return proveUnbounded(run);
  const lifted = liftProblem(split, first, outer);
  // The columns that lifting added get their ranges here.
  const propagator = new Propagator(lifted.model, lifted.terms);
  const box: Box = lifted.model.columns;
  if (!(propagator.propagate(box) && propagator.probe(box))) return explainInfeasible(run, split);

  const certificate = new Certificate(run, lifted, propagator);
  const { incumbent } = certificate;
  if (found) incumbent.offer(incumbent.check(found), FEASIBILITY_TOLERANCE);
  const heuristics = new Heuristics(run, lifted, incumbent);
  const within = async <T>(inner: Box, work: (relaxation: Relaxation) => Promise<T>): Promise<T> => {
    const relaxation = new Relaxation(run, lifted, incumbent, inner);
    return work(relaxation).finally(() => relaxation.lp.dispose());
  };
  const search = (inner: Box, proving: boolean): Promise<void> =>
    within(inner, async (relaxation) => {
      const onStep = (phase: string, bound: number): void => certificate.note(phase, proving ? bound : -Infinity);
      const searching = new Search(relaxation, heuristics, inner, onStep);
      await searching.run(proving);
      onStep("finishing", searching.bound);
    });
  const isOpen = (inner: Box): boolean => unboundedArguments(lifted, propagator, inner, ["on"]).length > 0;
  const close = async (inner: Box): Promise<Box> => {
    const closed = await within(inner, (relaxation) => closeBox(relaxation, inner));
    certificate.note("deriving bounds", closed.bound);
    return closed.box;
  };

  let region = box;
  let assumed: string[] = [];
  if (isOpen(region)) {
    certificate.note("looking for a solution");
    await heuristics.fromUsersStart(box.lower.map((lower, j) => clamp(0, lower, box.upper[j])));
    await heuristics.fromSeededStarts(box, 3);
    region = await close(region);
  }
  if (isOpen(region) && !certificate.isSettled) {
    const guess = copyBox(region);
    const known = incumbent.point?.values ?? run.problem.variables.start;
    assumed = assumeBox(lifted, new Propagator(lifted.model, lifted.terms), guess, { states: ["on"], known });
    const before = incumbent.cutoff;
    await search(guess, false);
    if (incumbent.value < before) region = await close(region);
  }
  if (!isOpen(region) && !certificate.isSettled) await search(region, lifted.provable);
  if (isOpen(region) && !certificate.isClosed) for (const warning of assumed) run.warnings.add(warning);
  if (certificate.isInfeasible) return explainInfeasible(run, split);
  if (!run.stopped) await heuristics.finish(certificate.highestAllowed, lifted.terms.length > 100 ? 2 : 50);
  tidyIncumbent(incumbent, lifted.sign, certificate.highestAllowed);
  moveIncumbentInside(incumbent, lifted.problem, lifted.sign, certificate.highestAllowed);
  return certificate.result();
}

/** Given an improving ray, only a true solution is still needed. */
async function proveUnbounded(run: Run): Promise<Result> {
  const { objective } = run.problem;
  // The nonlinear part stays, at no weight, since its calls confine their arguments.
  const terms = objective.nonlinear ? [objective.nonlinear] : [];
  const nonlinear = { kind: "sum", constant: 0, coefficients: terms.map(() => 0), terms } as const;
  const problem = { ...run.problem, objective: { ...objective, cost: objective.cost.map(() => 0), nonlinear } };
  const { solver } = run.options;
  const { status, values, conflict, warnings } = await solveCertified(new Run(problem, { solver, ...run.limits }));
  return run.result(values ? { status: "unbounded" } : { status, conflict, warnings });
}
