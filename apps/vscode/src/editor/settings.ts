import { InputError, type Limits } from "@facetwise/core";
import { SOLVER_NAMES, type SolverName } from "@facetwise/host/solver-names";
import { workspace } from "vscode";

export const SOLVER_LABELS: Readonly<Record<SolverName, string>> = { highs: "HiGHS", glpk: "GLPK", cbc: "CBC" };

export interface SolverSettings {
  readonly solver: SolverName;
  readonly cbcPath: string | undefined;
  readonly gap: number;
  readonly timeLimit: number | undefined;
}

/** The settings editor checks a value against the manifest, but `settings.json` takes anything. */
function setting<Value>(name: string, isValid: (value: unknown) => boolean, expected: string): Value {
  const value = workspace.getConfiguration("facetwise").get(name);
  if (isValid(value)) return value as Value;
  throw new InputError(`the setting facetwise.${name} is ${JSON.stringify(value)}`, `Set it to ${expected}.`);
}

const isAmount = (value: unknown): boolean => typeof value === "number" && value >= 0;

export function solverSettings(): SolverSettings {
  const isSolver = (value: unknown): boolean => SOLVER_NAMES.some((name) => name === value);
  const solver = setting<SolverName>("solver", isSolver, `one of ${SOLVER_NAMES.join(", ")}`);
  if (solver === "cbc" && !workspace.isTrusted) {
    throw new InputError(
      "CBC is a separate program, and none is started in a workspace that is not trusted",
      "Choose HiGHS or GLPK in the status bar, or trust the workspace.",
    );
  }
  return {
    solver,
    cbcPath: setting<string>("cbcPath", (value) => typeof value === "string", "a path") || undefined,
    gap: setting("gap", isAmount, "a number from 0 up, such as 0.0001"),
    timeLimit: setting<number>("timeLimit", isAmount, "a number of seconds, or to 0 for no limit") || undefined,
  };
}

export function compareGrids(): number[] {
  const areGrids = (value: unknown): boolean =>
    Array.isArray(value) && value.length > 0 && value.every((count) => Number.isInteger(count) && count >= 2);
  return [...setting<number[]>("compareGrids", areGrids, "a list of whole numbers from 2 up, such as [3, 5, 9]")];
}

export function limits(): Partial<Limits> {
  const areLimits = (value: unknown): boolean =>
    typeof value === "object" && value !== null && Object.values(value).every(isAmount);
  return { ...setting<Partial<Limits>>("limits", areLimits, 'an object of numbers, such as { "members": 2e7 }') };
}
