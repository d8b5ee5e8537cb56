import { InputError, type SurfaceOptions } from "@facetwise/core";
import { type TranslateInput, type Translation, translate } from "@facetwise/language";
import type { Problem } from "@facetwise/model";
import type { ModelInput } from "../job.js";
import { createReadFile, readSource } from "../read-source.js";
import { postPhase, signal } from "./channel.js";

export function readModel(input: ModelInput): TranslateInput {
  postPhase("reading the model");
  return {
    model: readSource(input.model, input),
    data: input.data?.map((source) => readSource(source, input)),
    readFile: createReadFile(input),
    limits: input.limits,
    seed: input.seed,
    signal,
  };
}

/** An option such as the pattern refines a fixed surface, and does not by itself ask for one. */
export function checkSurfaceAskedFor({ approximations }: Problem, surface: SurfaceOptions = {}): void {
  const { method, grid, tolerance, breakpoints, ...refinements } = surface;
  const [refinement] = Object.entries(refinements).find(([, value]) => value !== undefined) ?? [];
  if (!refinement || approximations.length > 0 || (method ?? grid ?? tolerance ?? breakpoints) !== undefined) return;
  throw new InputError(
    `--${refinement} applies only to a fixed surface, and none is asked for`,
    `Add ${refinement === "side" ? "--tolerance" : "--method, --grid or --tolerance"}, or leave --${refinement} out.`,
  );
}

export async function translateModel(input: ModelInput & { surface?: SurfaceOptions }): Promise<Translation> {
  const translation = await translate(readModel(input));
  checkSurfaceAskedFor(translation.problem, input.surface);
  return translation;
}
