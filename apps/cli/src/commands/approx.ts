import { basename } from "node:path";
import { type Axis, InputError, facetsOf, methodOf, pieceCount } from "@facetwise/core";
import type { ApproxJob, ApproxOutcome, TableFile } from "@facetwise/host/job";
import { counted, formatNumber, formatUpperBound } from "@facetwise/view/internal";
import { isModelName, isTableName } from "../options/file-names.js";
import { type GeneralFlags, type SurfaceFlags, limitsOf, surfaceOf } from "../options/groups.js";
import { checkOutputs, reportFile, save } from "../output-files.js";
import { EXIT, type Reply } from "../reply.js";
import { run, secondsSinceStart, stopWarnings } from "../run.js";
import { figureList, paragraphs, table } from "../terminal/table.js";
import { typedSources } from "../typed-sources.js";

interface ApproxFlags extends SurfaceFlags, Partial<TableFile>, GeneralFlags {
  readonly x?: Omit<Axis, "name">;
  readonly y?: Omit<Axis, "name">;
  readonly at?: number[][];
}

function subjectOf(formula: string | undefined, flags: ApproxFlags): ApproxJob["subject"] {
  const { table, sheet, range, columns, decimal, x, y } = flags;
  const given = (...names: (keyof ApproxFlags)[]): string | undefined =>
    names.find((name) => flags[name] !== undefined);
  if (table !== undefined) {
    if (formula !== undefined) throw new InputError("both a formula and --table are given", "Give one of them.");
    if (given("x", "y"))
      throw new InputError(
        `--${given("x", "y")} applies only to a formula`,
        "A table's own points give its domain. Narrow it with --range.",
      );
    return { table, sheet, range, columns, decimal };
  }
  if (formula === undefined)
    throw new InputError(
      "there is nothing to approximate",
      'Give a formula, as in: approx "x*y" --x=0:6 --y=0:6, or --table FILE.',
    );
  if (isTableName(formula) || /\.txt$/i.test(formula))
    throw new InputError(`${formula} is a file, not a formula`, `Write --table ${formula}.`);
  if (isModelName(formula))
    throw new InputError(
      `${formula} is a model, and approx takes one formula or table`,
      `Give a formula from it, or see its surfaces with: facetwise solve ${formula} --grid 9 --report FILE.html`,
    );
  const ofTable = given("sheet", "range", "columns", "decimal");
  if (ofTable)
    throw new InputError(`--${ofTable} applies only to --table`, "A formula's domain is given by --x and --y.");
  if (!x)
    throw new InputError(
      "the formula needs a range for x",
      "Add one, such as --x=0:6. A formula of one variable calls it x.",
    );
  return { formula, axes: [{ name: "x", ...x }, ...(y ? [{ name: "y", ...y }] : [])] };
}

function describeSurface({ surface }: ApproxOutcome): string {
  const pieces = pieceCount(surface);
  if (surface.kind === "curve") return counted(pieces, "segment");
  const grid = surface.kind === "mesh" ? "" : ` on a ${surface.xs.length}×${surface.ys.length} grid`;
  return `${methodOf(surface)} method, ${counted(pieces, "piece")}${grid}`;
}

function summary(outcome: ApproxOutcome): string {
  const { function: f, error } = outcome;
  const domain = f.axes.map(({ name, lower, upper }) => `${name} in [${formatNumber(lower)}, ${formatNumber(upper)}]`);
  const worst = f.axes.map(({ name }, k) => `${name} = ${formatNumber(error.at[k])}`).join(", ");
  return figureList([
    { label: "Domain", text: domain.join(", ") },
    { label: "Surface", text: describeSurface(outcome) },
    { label: "Mean error", text: formatNumber(error.mean, 4), note: "sampled" },
    { label: "Largest error found", text: formatNumber(error.max, 4), note: error.max > 0 ? `at ${worst}` : undefined },
    error.bound === null || !Number.isFinite(error.bound)
      ? { label: "Error bound", text: "none was proven" }
      : { label: "Error bound", text: formatUpperBound(error.bound), note: "proven" },
  ]);
}

function pointsTable({ function: f, points }: ApproxOutcome): string {
  if (points.length === 0) return "";
  const columns = [
    ...f.axes.map(({ name }, k) => ({ header: name, values: points.map(({ x, y }) => (k === 0 ? x : y!)) })),
    { header: "value", values: points.map(({ value }) => value) },
    { header: "approximation", values: points.map(({ approximation }) => approximation) },
    { header: "difference", values: points.map(({ value, approximation }) => approximation - value) },
  ];
  return table(
    columns.map(({ header, values }) => ({ header, cells: values.map((v) => formatNumber(v, 8)), numeric: true })),
  );
}

export async function approx(formula: string | undefined, flags: ApproxFlags): Promise<Reply> {
  const { at, report } = flags;
  const subject = subjectOf(formula, flags);
  if (formula !== undefined) typedSources.set("formula", formula);
  checkOutputs({ "--report": report }, flags.table ? [flags.table] : []);

  const job = { kind: "approx", subject, surface: surfaceOf(flags) ?? {}, at, limits: limitsOf(flags) } as const;
  const outcome = await run(job, flags);
  const { function: f, surface, error, points, description, stopped } = outcome;
  const warnings = [...stopWarnings(stopped), ...outcome.warnings];
  const saved = await save(() =>
    reportFile(report, ({ approximationPicture, threeMethods }) => {
      const shown = { surface, error };
      const details = {
        methods: threeMethods(f, shown),
        points: at,
        notes: description ? [description] : [],
        warnings,
      };
      return { title: formula ?? basename(flags.table!), picture: approximationPicture(f, shown, details) };
    }),
  );
  return {
    text: () => paragraphs(`${description ?? formula}\n${summary(outcome)}`, pointsTable(outcome), saved.note),
    json: () => ({
      ...{ method: methodOf(surface), pieces: pieceCount(surface), facets: facetsOf(surface), error, points },
      ...{ axes: f.axes, description, stopped, warnings, seconds: secondsSinceStart() },
    }),
    warnings,
    exitCode: EXIT.done,
    error: saved.error,
  };
}
