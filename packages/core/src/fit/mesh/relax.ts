import { descend } from "./descent.js";
import type { Search } from "./search.js";
import { Survey } from "./survey.js";
import type { Triangulation } from "./triangulation.js";

/** The exponent at which meshes are compared and edges flipped. At higher ones a mesh clings to its edges. */
export const SOFT = 12;
const HARDEST = 512;

/** Lowers the soft energy by flips and moves in turn. */
export function relax(mesh: Triangulation, search: Search, enough = 0): Survey {
  let survey = new Survey(mesh, search);
  for (let round = 0; round < 3 && survey.largest > enough; round++) {
    let flips = 0;
    while (flips < 8 && survey.flipEdges(SOFT)) {
      survey = new Survey(mesh, search);
      flips++;
    }
    if (flips === 0 && round > 0) break;
    descend(survey, SOFT, 4, enough);
  }
  return survey;
}

/**
 * Takes a relaxed mesh towards its least largest error, by doubling the exponent. Gives up as soon as the target is
 * out of reach. True if every error is within the target, on a close look too.
 */
export function tighten(survey: Survey): boolean {
  const { search } = survey;
  const { target } = search;
  for (let exponent = SOFT, looks = 0; looks < 4;) {
    if (survey.largest > target) {
      if (exponent >= HARDEST || survey.floor(exponent) > target * (1 + 0.2 / exponent)) return false;
      exponent *= 2;
      descend(survey, exponent, 8, target);
      continue;
    }
    survey.measure(true);
    const missed = survey.peaks.filter((peak) => Math.abs(peak.residual) > target + 0.002);
    if (missed.length === 0) return true;
    for (const { u, v } of missed) search.addWitness({ u, v });
    if (survey.largest > target + 0.05) search.lookCloser();
    survey.measure();
    exponent = Math.max(SOFT, exponent / 2);
    looks++;
  }
  return false;
}

/** A copy of a relaxed mesh that meets the target, if one is near. */
export function tightenedCopy(mesh: Triangulation, search: Search): Triangulation | null {
  const copy = mesh.copy();
  return tighten(new Survey(copy, search)) ? copy : null;
}
