import { InputError, type StopSignal } from "@facetwise/core";
import type { ModelInput } from "@facetwise/host/job";
import { createReadFile, readSource } from "@facetwise/host/read-source";
import { type Diagnosis, diagnose } from "@facetwise/language";
import type { Family, Problem } from "@facetwise/model";
import { type Inspection, inspect } from "@facetwise/optimizer";
import { noticeOf } from "../text/notice.js";
import type { Check, CheckTask, VariableFacts } from "./tasks.js";

export function diagnoseInput(input: ModelInput, signal: StopSignal): Promise<Diagnosis> {
  const [model, ...data] = [input.model, ...(input.data ?? [])].map((source) => readSource(source, input));
  return diagnose({ model, data, readFile: createReadFile(input), limits: input.limits, signal });
}

type Bounds = Pick<Inspection, "lower" | "upper">;

export function widestRange({ first, count }: Family, { lower, upper }: Bounds): [number, number] {
  let [lowest, highest] = [Infinity, -Infinity];
  for (let j = first; j < first + count; j++) {
    lowest = Math.min(lowest, lower[j]);
    highest = Math.max(highest, upper[j]);
  }
  return [lowest, highest];
}

function variableFacts({ variables }: Problem, derived: Bounds): Map<string, VariableFacts> {
  return new Map(
    variables.families.map((family) => [
      family.name,
      { count: family.count, declared: widestRange(family, variables), derived: widestRange(family, derived) },
    ]),
  );
}

/** The mistakes in a model and its data, and the bounds that its rows give its variables. */
export async function check({ input }: CheckTask, signal: StopSignal): Promise<Check> {
  try {
    const { errors, warnings, problem } = await diagnoseInput(input, signal);
    if (!problem || signal.aborted) return { errors: errors.map(noticeOf), warnings, variables: new Map() };
    const inspection = inspect(problem);
    return {
      errors: [],
      warnings: [...warnings, ...inspection.warnings],
      variables: variableFacts(problem, inspection),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { errors: [noticeOf(error)], warnings: [], variables: new Map() };
  }
}
