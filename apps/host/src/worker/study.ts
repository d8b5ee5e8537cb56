import { type StudyRow, type TrueFunction, study } from "@facetwise/core";
import type { StudyPoint } from "@facetwise/view/data";
import type { StudyJob, StudyOutcome } from "../job.js";
import { surfaceSize } from "../surface-size.js";
import { postPhase, signal } from "./channel.js";

async function functionsOf({ formulas = [], limits }: StudyJob): Promise<TrueFunction[]> {
  if (formulas.length === 0) return [];
  const { readFormula } = await import("./formula.js");
  return formulas.map((formula) => readFormula(formula, limits));
}

export async function performStudy(job: StudyJob): Promise<StudyOutcome> {
  const { random, seed, methods, grids, variants, encoding, limits } = job;
  const pointsOf = new Map<TrueFunction, StudyPoint[]>();
  function onRow({ function: f, method, grid, surface, pieces, error: { mean, max } }: StudyRow): void {
    postPhase(`${method} ${grid.join("×")} of ${f.name}`);
    const size = surfaceSize(f.axes, surface, encoding);
    const point = { method, grid: grid.join("×"), breakpoints: grid[0], pieces, mean, max, size };
    pointsOf.set(f, [...(pointsOf.get(f) ?? []), point]);
  }
  study({ functions: await functionsOf(job), random, seed, methods, grids, ...variants, limits, signal, onRow });
  return { functions: [...pointsOf].map(([{ name }, points]) => ({ name, points })) };
}
