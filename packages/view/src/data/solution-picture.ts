import type { FunctionUse, Progress, Result } from "@facetwise/optimizer";
import type { ProgressPicture, SolutionPicture, UsedFunction } from "./picture.js";
import { drawnSurface, sampleFunction } from "./sampling.js";
import { describeStatus, figuresOf } from "./status-words.js";
import { type Family, variableTables } from "./variable-tables.js";

export interface SolutionDetails {
  /** The problem's `constraints.families`. With them, the duals of a linear model are shown. */
  readonly rowFamilies?: readonly Family[];
  /** What the model's own statements printed. */
  readonly output?: string;
}

const MOST_FUNCTIONS = 16;
const MOST_MOMENTS = 1000;

const finite = (value: number | null): number | null => (Number.isFinite(value) ? value : null);

/** Evenly thinned where it is long. The last moment always stays. */
function drawnHistory(history: readonly Progress[]): Progress[] {
  const stride = Math.ceil(history.length / MOST_MOMENTS);
  return history
    .filter((_, k) => (history.length - 1 - k) % stride === 0)
    .map(({ seconds, phase, incumbent, bound, gap }) => ({
      seconds,
      phase,
      incumbent: finite(incumbent),
      bound: finite(bound),
      gap: finite(gap),
    }));
}

function usedFunction({ function: f, surface, points }: FunctionUse): UsedFunction {
  return {
    function: sampleFunction(f),
    surface: surface && drawnSurface(f, surface),
    points: points
      .filter(({ value }) => Number.isFinite(value))
      .map(({ label, at, value, approximation }) => ({
        label,
        at: [...at],
        value,
        approximation: finite(approximation),
      })),
  };
}

export function solutionPicture(
  result: Result,
  { rowFamilies = [], output = "" }: SolutionDetails = {},
): SolutionPicture {
  const mostUsed = result.functions.toSorted((a, b) => b.points.length - a.points.length).slice(0, MOST_FUNCTIONS);
  return {
    kind: "solution",
    status: describeStatus(result),
    figures: figuresOf(result),
    warnings: result.warnings,
    conflict: result.conflict,
    tables: variableTables(result.families, result.values),
    duals: variableTables(rowFamilies, result.duals),
    reducedCosts: variableTables(result.families, result.reducedCosts),
    functions: result.values ? mostUsed.map(usedFunction) : [],
    functionCount: result.functions.length,
    objectiveName: (result.status === "approximate" ? "claimed " : "") + (result.objectiveName || "objective"),
    history: drawnHistory(result.history),
    output,
  };
}

/** The course of a solve so far. */
export function progressPicture(history: readonly Progress[]): ProgressPicture {
  return { kind: "progress", history: drawnHistory(history) };
}
