import { diagnose } from "@facetwise/language";
import { sizeOf } from "@facetwise/milp";
import { formulate, inspect } from "@facetwise/optimizer";
import type { CheckJob, CheckOutcome } from "../job.js";
import { toPlainError } from "../protocol.js";
import { giveUpIfStopped, postPhase, signal } from "./channel.js";
import { checkSurfaceAskedFor, readModel } from "./translate.js";

export async function performCheck(job: CheckJob): Promise<CheckOutcome> {
  const { problem, errors, warnings, tables } = await diagnose(readModel(job));
  giveUpIfStopped();
  if (!problem) return { model: null, mistakes: errors.map(toPlainError), warnings };

  const { surface, encoding, openStrips, limits } = job;
  checkSurfaceAskedFor(problem, surface);
  postPhase("finding the terms");
  const { size, terms, exactProducts, ...inspection } = inspect(problem);
  const isFixed = Boolean(surface ?? encoding ?? openStrips) || (problem.approximations.length > 0 && terms.length > 0);
  const milp = isFixed ? formulate(problem, { surface, encoding, openStrips, limits, signal }) : null;
  return {
    model: {
      // The objective that stands in for a missing one has no place.
      objective: problem.objective.place ? { name: problem.objective.name, sense: problem.objective.sense } : null,
      size,
      terms: terms.map(({ function: { name, axes }, declared, count, switched, place }) => ({
        ...{ name, axes, count, switched, place },
        declared: declared !== null,
      })),
      exactProducts,
      tables,
      milp: milp && sizeOf(milp.model),
    },
    mistakes: [],
    warnings: [...new Set([...warnings, ...inspection.warnings, ...(milp?.warnings ?? [])])],
  };
}
