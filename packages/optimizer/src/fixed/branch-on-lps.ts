import { type LinearModel, SolverError, checkSolution, sizeOf } from "@facetwise/milp";
import { hasHugeNumbers } from "../confirm-linear.js";
import type { FixedSearch } from "./fixed-search.js";
import { SOLVING } from "./standing.js";
import type { ScaledLp } from "./units/scaled-solver.js";

/** Within these sizes, the LPs of a whole search cost less than the start of a solver's own. */
const [MOST_INTEGERS, MOST_NONZEROS, MOST_LPS] = [12, 2000, 200];
const WHOLE = 1e-9;

/** The ranges of the integers, and the parent's objective as a minimization has it. */
interface Node {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly bound: number;
}

export function isTiny(milp: LinearModel): boolean {
  const { integers, nonzeros } = sizeOf(milp);
  return integers > 0 && integers <= MOST_INTEGERS && nonzeros <= MOST_NONZEROS && !hasHugeNumbers(milp);
}

/**
 * Depth-first branch and bound on warm LPs. A solver's presolve, cuts and heuristics take longer to load than a tiny
 * MILP takes to search. Only a search that ends gives a bound, so whatever is in doubt is left to the solver.
 */
export async function branchOnLps(search: FixedSearch, milp: LinearModel): Promise<void> {
  const { solver, standing } = search;
  const session = await solver.openLp(milp);
  try {
    const bound = await walkTree(search, milp, session);
    if (standing.best && bound !== null) standing.advance(SOLVING, { bound }, true);
  } catch (error) {
    if (!(error instanceof SolverError)) throw error;
  } finally {
    session.dispose();
  }
}

/** The weakest bound of any leaf, or null if some part of the tree is left. */
async function walkTree({ run, standing }: FixedSearch, milp: LinearModel, session: ScaledLp): Promise<number | null> {
  const { columns } = milp;
  const sign = milp.sense === "maximize" ? -1 : 1;
  const integers = Int32Array.from(columns.integer.keys()).filter((j) => columns.integer[j]);
  const of = (values: Float64Array): Float64Array => Float64Array.from(integers, (j) => values[j]);
  const open: Node[] = [{ lower: of(columns.lower), upper: of(columns.upper), bound: -Infinity }];
  let [weakest, lps] = [Infinity, 0];
  // The gap counts as absolute here, so that it stays closed however the best objective moves.
  const prunes = (bound: number): boolean => {
    if (!standing.best || bound < sign * standing.best.objective - run.gap) return false;
    weakest = Math.min(weakest, bound);
    return true;
  };

  for (let node = open.pop(); node; node = open.pop()) {
    if (prunes(node.bound)) continue;
    if (lps++ === MOST_LPS) return null;
    session.setColumnBounds(integers, node.lower, node.upper);
    const { status, values, objective } = await session.solve(run.limits);
    if (status === "infeasible") continue;
    if (status !== "optimal" || !values) return null;
    const bound = sign * objective!;
    if (prunes(bound)) continue;

    const at = of(values);
    const fractions = at.map((value) => Math.abs(value - Math.round(value)));
    const k = fractions.indexOf(Math.max(...fractions));
    if (fractions[k] > WHOLE) {
      const below = { ...node, bound, upper: node.upper.with(k, Math.floor(at[k])) };
      const above = { ...node, bound, lower: node.lower.with(k, Math.ceil(at[k])) };
      open.push(...(Math.round(at[k]) > at[k] ? [below, above] : [above, below]));
      continue;
    }
    for (const j of integers) values[j] = Math.round(values[j]) + 0;
    const check = checkSolution(milp, values, 1e-7);
    if (!check.feasible) return null;
    standing.advance(SOLVING, { values, objective: check.objective });
    weakest = Math.min(weakest, bound);
  }
  return sign * weakest;
}
