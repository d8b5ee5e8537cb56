import type { Progress, Result } from "@facetwise/optimizer";
import { counted, formatGap, formatNumber, formatSeconds, formatViolation, isAbsoluteGap } from "./format.js";
import type { Figure, MilpSize, StatusWords } from "./picture.js";

/** A point is feasible on the true functions when its violation is at most this. */
export const FEASIBLE_WITHIN = 1e-6;

type Outcome = Pick<Result, "status" | "objective" | "gap" | "violation" | "milp">;

function explainApproximate({ milp, violation }: Outcome): string {
  const quality =
    milp?.status === "optimal"
      ? "On the fixed surfaces, no solution is better by more than the MILP gap."
      : "The search on the fixed surfaces stopped early.";
  const truth =
    violation !== null && violation <= FEASIBLE_WITHIN
      ? "The solution is feasible on the true functions, where a better one may exist."
      : "The solution is not feasible on the true functions: use a finer surface, or none for a certified solve.";
  return `${quality} ${truth}`;
}

/** What a status means, in words for a user. */
export function describeStatus(outcome: Outcome): StatusWords {
  switch (outcome.status) {
    case "optimal":
      return {
        headline: "Optimal",
        explanation: "The solution satisfies the model, and it is proven that none is better by more than the gap.",
        tone: "proven",
      };
    case "feasible":
      return {
        headline: "Feasible, not proven optimal",
        explanation:
          outcome.gap === null
            ? "The solution satisfies the model. Nothing is proven of how much better another could be."
            : `The solution satisfies the model. Another could be better by up to ${formatGap(outcome.gap, outcome.objective)}.`,
        tone: "unproven",
      };
    case "approximate":
      return { headline: "Approximate", explanation: explainApproximate(outcome), tone: "unproven" };
    case "infeasible":
      return {
        headline: "Infeasible",
        explanation: "It is proven that no point satisfies all the constraints and bounds.",
        tone: "unsolved",
      };
    case "unbounded":
      return {
        headline: "Unbounded",
        explanation: "The objective can improve without limit. A constraint or a bound is probably missing.",
        tone: "unsolved",
      };
    case "unknown":
      return {
        headline: "No solution found",
        explanation: "The solve ended without a solution, and without a proof that there is none.",
        tone: "unsolved",
      };
  }
}

export function describeSize({ rows, columns, integers }: MilpSize): string {
  return `${counted(rows, "row")}, ${counted(columns, "column")}, ${counted(integers, "integer")}`;
}

export function sizeFigure({ rows, columns, integers }: MilpSize): Figure {
  const note = `${counted(columns, "column")}, ${counted(integers, "integer")}`;
  return { label: "MILP", text: counted(rows, "row"), note };
}

/** The figures that a result has, in the order in which to read them. */
export function figuresOf(result: Result): Figure[] {
  const { objective, trueObjective, bound, gap, violation, milp } = result;
  const name = result.objectiveName || "objective";
  const figures: Figure[] = [];
  const add = (label: string, text: string, note?: string): void =>
    void figures.push(note === undefined ? { label, text } : { label, text, note });

  if (result.status === "approximate") {
    add(`Claimed ${name}`, formatNumber(objective, 8), "on the fixed surfaces");
    const note = trueObjective === null ? "a function is undefined at this solution" : "on the true functions";
    add(`True ${name}`, formatNumber(trueObjective, 8), note);
  } else if (objective !== null) {
    add(name, formatNumber(objective, 8), `${result.sense}d`);
  }
  if (bound !== null) {
    add("Bound", formatNumber(bound, 8), `no solution is ${result.sense === "maximize" ? "higher" : "lower"}`);
  }
  const kind = isAbsoluteGap(objective) ? "absolute, " : "";
  if (gap !== null) add("Gap", formatGap(gap, objective), `${kind}proven`);
  if (violation !== null) add("Violation", formatViolation(violation), "of the worst constraint");
  if (result.status === "approximate" && milp && milp.gap !== null) {
    add("MILP gap", formatGap(milp.gap, objective), `${kind}on the fixed surfaces`);
  }
  if (milp) figures.push(sizeFigure(milp.size));
  add("Time", formatSeconds(result.seconds));
  return figures;
}

/** What is known so far, such as "best 12", "bound 12.6" and "gap 5%". */
export function describeProgress({ incumbent, bound, gap }: Progress, digits?: number): string[] {
  return [
    incumbent !== null && `best ${formatNumber(incumbent, digits)}`,
    bound !== null && `bound ${formatNumber(bound, digits)}`,
    gap !== null && `gap ${formatGap(gap, incumbent)}`,
  ].filter((part) => part !== false);
}
