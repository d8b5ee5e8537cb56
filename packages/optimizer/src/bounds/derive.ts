import type { Axis, TrueFunction } from "@facetwise/core";
import { pushedSides } from "../terms/pushed.js";
import type { Pushed, SplitProblem, Term } from "../terms/term.js";
import { assumeBox, unboundedArguments } from "./assumed-box.js";
import { type Box, clamp, copyBox } from "./box.js";
import { Propagator, type Widening } from "./propagator.js";

export type Range = readonly [lower: number, upper: number];

/** A term with all that a fixed surface needs. */
export interface BoxedTerm extends Term {
  /**
   * The term's function on finite axes: a declared domain where there is one, and the arguments' derived ranges
   * elsewhere. Terms with the same function and box share this object, and it is `function` itself if that is finite.
   */
  readonly boxed: TrueFunction;
  /** Each argument's finite range while the switch is off. Empty without a switch. */
  readonly whileOff: readonly Range[];
  readonly pushed: Pushed;
}

export interface DerivedBounds {
  /** Holds for the true model, within any assumed box. A surface's values may lie outside a term's true range. */
  readonly box: Box;
  readonly terms: readonly BoxedTerm[];
  /** Not empty if a box had to be assumed. */
  readonly warnings: readonly string[];
}

/**
 * Derives the box on which each term is approximated. A contradiction is left for the MILP to find, and a term
 * narrows its own arguments only if they would otherwise have no bounds, so that a grid is where a user expects it.
 */
export function deriveBounds(split: SplitProblem, widen?: Widening): DerivedBounds {
  const box = copyBox(split.model.columns);
  const propagator = new Propagator(split.model, split.terms, widen);
  const states = ["on", "off"] as const;
  const forward = { lenient: true, steps: 0 };
  propagator.propagate(box, forward);
  propagator.probe(box, forward);
  if (unboundedArguments(split, propagator, box, states).length > 0) {
    const narrowed = copyBox(box);
    propagator.propagate(narrowed, { lenient: true });
    for (const side of ["lower", "upper"] as const)
      box[side].forEach((bound, j) => (box[side][j] = Number.isFinite(bound) ? bound : narrowed[side][j]));
  }
  const warnings = assumeBox(split, propagator, box, { ...forward, states, known: split.problem.variables.start });

  const ranges = new Float64Array(4);
  const rangesIn = (k: number, state: "on" | "off"): Range[] => {
    const { arguments: operands, function: f } = split.terms[k];
    const possible = propagator.rangesOf(k, state, box, ranges);
    return operands.map((column, axis): Range => {
      const range = possible ? tidy(ranges[2 * axis], ranges[2 * axis + 1], split.model.columns, column) : null;
      if (range && Number.isFinite(range[1] - range[0])) return range;
      // The switch never takes this state, so any range will do.
      const near = clamp(1, box.lower[column], box.upper[column]);
      const point = state === "on" ? clamp(near, f.axes[axis].lower, f.axes[axis].upper) : near;
      return [point, point];
    });
  };
  const shared = new BoxedFunctions();
  const pushed = pushedSides(split);
  const terms = split.terms.map((term, k) => ({
    ...term,
    boxed: shared.get(term.function, () => rangesIn(k, "on")),
    whileOff: term.switch === null ? [] : rangesIn(k, "off"),
    pushed: pushed[k] ?? "both",
  }));
  return { box, terms, warnings };
}

/** Takes the safety margins off a derived range, so that 4.000000000000002 is 4. A stated bound stays as it is. */
export function tidy(lower: number, upper: number, stated: Box, column: number): Range {
  const size = Math.max(...[lower, upper].filter(Number.isFinite).map(Math.abs));
  const round = (bound: number): number => {
    if (Math.abs(bound) < 1e-13 * Math.max(size, 1e-3)) return 0;
    const rounded = Number(bound.toPrecision(10));
    return Math.abs(rounded - bound) <= 1e-13 * size ? rounded : bound;
  };
  const low = lower === stated.lower[column] ? lower : round(lower);
  const high = upper === stated.upper[column] ? upper : round(upper);
  return high - low > 1e-13 * size || high === Infinity ? [low, high] : [low, low];
}

/** Gives a function finite axes, with one object for each distinct box. */
export class BoxedFunctions {
  private readonly made = new Map<TrueFunction, Map<string, TrueFunction>>();

  get(f: TrueFunction, derive: () => readonly Range[]): TrueFunction {
    const isFinite = ({ lower, upper }: Axis): boolean => Number.isFinite(upper - lower);
    if (f.axes.every(isFinite)) return f;
    const ranges = derive();
    const axes = f.axes.map((axis, k) =>
      isFinite(axis) ? axis : { ...axis, lower: ranges[k][0], upper: ranges[k][1] },
    );
    const boxes = this.made.get(f) ?? this.made.set(f, new Map()).get(f)!;
    const key = axes.map(({ lower, upper }) => `${lower} ${upper}`).join();
    return boxes.get(key) ?? boxes.set(key, { ...f, axes }).get(key)!;
  }
}
