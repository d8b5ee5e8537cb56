import { InputError, type StudyOptions, study } from "@facetwise/core";
import { parseFormula } from "@facetwise/language";
import { studyPicture } from "@facetwise/view/data";
import type { StudyJob, StudyOutcome } from "../job.js";
import { surfaceSize } from "../surface-size.js";
import { postPhase, signal } from "./channel.js";

/** The places in every formula give one file name, so a mistake is told apart here by its formula's number. */
function inFormula<T>(index: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError && error.place)) throw error;
    throw new InputError(error.message, error.remedy, { ...error.place, file: `formula ${index + 1}` });
  }
}

export function performStudy(job: StudyJob): StudyOutcome {
  const { formulas = [], random, seed, methods, grids, variants, encoding, limits } = job;
  const options: StudyOptions = {
    ...{ seed, methods, grids, ...variants, limits, signal },
    onRow: ({ function: f, method, grid }) => postPhase(`${method} ${grid.join("×")} of ${f.name}`),
  };
  const functions = formulas.map(({ formula, axes }, k) =>
    inFormula(k, () => parseFormula(formula, axes, formula, limits)),
  );
  const rows = [
    ...functions.flatMap((f, k) => inFormula(k, () => study({ ...options, functions: [f] }))),
    ...(random || functions.length === 0 ? study({ ...options, random }) : []),
  ];
  postPhase("counting the MILPs' rows");
  return studyPicture(rows, (row) => surfaceSize(row.function.axes, row.surface, encoding));
}
