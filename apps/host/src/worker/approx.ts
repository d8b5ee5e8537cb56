import {
  InputError,
  type Surface,
  type TrueFunction,
  approximate,
  heightAt,
  measureError,
  valueAt,
} from "@facetwise/core";
import { checkSurfaceOptions } from "@facetwise/core/internal";
import type { ApproxJob, ApproxOutcome } from "../job.js";
import { readBytes } from "../read-source.js";
import { postPhase, signal } from "./channel.js";

type Subject = Pick<ApproxOutcome, "function" | "description" | "warnings">;

async function subjectOf(job: ApproxJob): Promise<Subject> {
  const { subject, limits } = job;
  if ("function" in subject) return { function: subject.function, description: null, warnings: [] };
  if ("formula" in subject) {
    const { parseFormula } = await import("@facetwise/language");
    return {
      function: parseFormula(subject.formula, subject.axes, undefined, limits),
      description: null,
      warnings: [],
    };
  }
  postPhase("reading the table");
  const { table: file, sheet, range, columns, decimal } = subject;
  const { readTable } = await import("@facetwise/tables");
  return readTable(readBytes(file, job), { file, sheet, range, columns, decimal, limits });
}

/** Refuses a point at which the function has no value, before any long work. */
function checkPoint(f: TrueFunction, at: readonly number[]): void {
  const names = f.axes.map(({ name }) => name);
  if (at.length !== names.length)
    throw new InputError(
      `the point ${at} does not suit a function of ${names.join(" and ")}`,
      `Give ${names.length === 1 ? "one number, as in --at=X" : "two numbers, as in --at=X,Y"}.`,
    );
  const outside = f.axes.find(({ lower, upper }, k) => !(at[k] >= lower && at[k] <= upper));
  if (outside)
    throw new InputError(
      `the point ${at} is outside the domain, where ${outside.name} runs from ${outside.lower} to ${outside.upper}`,
      "Choose a point inside it. Nothing is extrapolated.",
    );
  if (Number.isFinite(valueAt(f, at[0], at[1]))) return;
  throw f.kind === "table"
    ? new InputError(
        `the point ${at} is outside the hull of the table's points`,
        "Choose a point among them. Nothing is extrapolated.",
      )
    : new InputError(`the function is undefined at the point ${at}`, "Narrow the domain to where it is defined.");
}

function evaluate(f: TrueFunction, surface: Surface, [x, y]: readonly number[]): ApproxOutcome["points"][number] {
  return { x, y, value: valueAt(f, x, y), approximation: heightAt(surface, x, y) };
}

export async function performApprox(job: ApproxJob): Promise<ApproxOutcome> {
  const { at = [], limits, prove } = job;
  const { function: f, description, warnings } = await subjectOf(job);
  checkSurfaceOptions(job.surface, f.axes.length);
  for (const point of at) checkPoint(f, point);

  postPhase("building the surface");
  const surface = approximate(f, {
    ...job.surface,
    limits,
    signal,
    onProgress: ({ pieces, phase }) => postPhase(`${phase}, ${pieces.toLocaleString("en-US")} pieces`),
  });
  postPhase("measuring the error");
  const error = measureError(f, surface, { prove, signal });
  return { function: f, surface, error, points: at.map((point) => evaluate(f, surface, point)), description, warnings };
}
