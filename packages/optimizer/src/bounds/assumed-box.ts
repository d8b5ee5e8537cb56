import { nameOf } from "@facetwise/model";
import type { SplitProblem } from "../terms/term.js";
import type { Box } from "./box.js";
import type { PropagationOptions, Propagator } from "./propagator.js";

/** An assumed box reaches this far, or this many times the size of the variable's other bound or known value. */
const [REACH, MULTIPLE] = [1000, 10];

type State = "on" | "off";

/** The columns that are arguments of a term, and lack a finite range in one of these states of its switch. */
export function unboundedArguments(
  split: SplitProblem,
  propagator: Propagator,
  box: Box,
  states: readonly State[],
): number[] {
  const ranges = new Float64Array(4);
  const found = new Set<number>();
  split.terms.forEach((term, k) => {
    for (const state of states) {
      const possible =
        term.switch === null
          ? state === "on"
          : state === "on"
            ? box.upper[term.switch] > 0
            : box.lower[term.switch] < 1;
      if (!possible || !propagator.rangesOf(k, state, box, ranges)) continue;
      term.arguments.forEach((column, axis) => {
        if (!Number.isFinite(ranges[2 * axis + 1] - ranges[2 * axis])) found.add(column);
      });
    }
  });
  return [...found];
}

/** The user's variables that these columns are computed from. */
export function sourceVariables({ problem, definitions }: SplitProblem, columns: Iterable<number>): number[] {
  const count = problem.variables.lower.length;
  const reached = new Set(columns);
  for (const column of reached) {
    const definition = definitions[column - count];
    if (!definition) continue;
    for (const source of "term" in definition ? definition.term.arguments : definition.form.coefficients.keys())
      reached.add(source);
  }
  return [...reached].filter((column) => column < count);
}

export interface Assumption extends PropagationOptions {
  readonly states: readonly State[];
  /** Values that the box must hold with room to spare. NaN where there is none. */
  readonly known: ArrayLike<number>;
}

/** Closes the box around every term's arguments, and says what was assumed. */
export function assumeBox(split: SplitProblem, propagator: Propagator, box: Box, assumption: Assumption): string[] {
  const { lower, upper } = box;
  const { families } = split.problem.variables;
  const open = (): number[] => unboundedArguments(split, propagator, box, assumption.states);
  const close = (columns: number[], name: (column: number) => string): string[] => {
    const closed = columns.filter((j) => !Number.isFinite(upper[j] - lower[j]));
    const said = closed.map((j) => {
      const sizes = [lower[j], upper[j], assumption.known[j]].filter(Number.isFinite).map(Math.abs);
      const reach = Math.max(REACH, 10 ** Math.ceil(Math.log10(MULTIPLE * Math.max(0, ...sizes))));
      [lower[j], upper[j]] = [Math.max(lower[j], -reach), Math.min(upper[j], reach)];
      return `${name(j)} in [${Number(lower[j].toPrecision(6))}, ${Number(upper[j].toPrecision(6))}]`;
    });
    if (closed.length > 0) propagator.propagate(box, { ...assumption, lenient: true });
    return said;
  };
  const names = (columns: number[]): string[] => columns.map((j) => nameOf(families, j));
  const assumed = [
    ...close(sourceVariables(split, open()), (j) => nameOf(families, j)),
    ...close(open(), (j) => `an expression of ${listOf(names(sourceVariables(split, [j])))}`),
  ];
  if (assumed.length === 0) return [];
  return [
    `No finite bounds follow from the model, so this box was assumed: ${listOf(assumed)}. ` +
      "Nothing is known of solutions outside it. Give each such variable a lower and an upper bound.",
  ];
}

/** A list for a message, cut short if it is long. */
export function listOf(items: readonly string[], most = 10): string {
  return items.length <= most ? items.join(", ") : `${items.slice(0, most).join(", ")} and ${items.length - most} more`;
}
