import { nameOf } from "@facetwise/model";
import { listOf, sourceVariables } from "../bounds/assumed-box.js";
import type { SplitProblem, Term } from "./term.js";

/** A term's arguments in the user's names, such as "flow[3], volume[3]". */
export function argumentLabel(split: SplitProblem, term: Term): string {
  const { families } = split.problem.variables;
  return listOf(
    sourceVariables(split, term.arguments).map((j) => nameOf(families, j)),
    4,
  );
}
