import { createHash } from "node:crypto";
import { approximate, measureError, methodOf, pieceCount } from "@facetwise/core";
import type { StopSignal, Surface, SurfaceOptions, TrueFunction } from "@facetwise/core";
import { surfaceSize } from "@facetwise/host/surface-size";
import type { ModelSize } from "@facetwise/milp";
import { type MeasuredSurface, approximationPicture, threeMethods } from "@facetwise/view/data";
import { approximateEdit, approximateStatement } from "../text/approximate-statement.js";
import { inEditorWords } from "../text/notice.js";
import { ModelReader } from "./model-reader.js";
import { formulaSubject } from "./selected-formula.js";
import { type Subject, declaredSubject, subjectAt } from "./subject.js";
import { tableSubject } from "./table-subject.js";
import type { FunctionFacts, MeasureTask, PreviewHeading, PreviewStep, PreviewTarget, PreviewTask } from "./tasks.js";

/** Past this a surface's rows take longer to write than a preview should. */
const MOST_PIECES_SIZED = 50_000;

async function subjectOf(target: PreviewTarget, signal: StopSignal): Promise<Subject> {
  if (target.kind === "table") return tableSubject(target);
  const reader = new ModelReader(target.input, signal);
  if (target.kind === "cursor") return subjectAt(reader, target.position, target.previous);
  return formulaSubject(target.formula, reader, target.start);
}

/** What one call adds to a MILP, in the encoding that a solve chooses. */
function milpSizeOf({ axes }: TrueFunction, surface: Surface): ModelSize | null {
  return pieceCount(surface) > MOST_PIECES_SIZED ? null : surfaceSize(axes, surface);
}

/** The same for the same picture, wherever the function stands in the text. */
function fingerprintOf(parts: unknown): string {
  const hash = createHash("sha256");
  const text = JSON.stringify(parts, (key, value: unknown) => {
    if (ArrayBuffer.isView(value)) hash.update(value as Float64Array);
    return key === "place" || ArrayBuffer.isView(value) ? undefined : value;
  });
  return hash.update(text).digest("hex");
}

const identifierOf = (text: string, fallback: string): string => (/^[A-Za-z_]\w*$/.test(text) ? text : fallback);

/** Statements to paste into a model, for a subject that has none. */
function declarationOf({ definition }: Subject, f: TrueFunction, options: SurfaceOptions): string {
  if (!definition) return "";
  const stems = f.axes.map(({ name }, k) => identifierOf(name.replace(/\s*[[(].*/, ""), "xy"[k]));
  const names = stems[0] === stems[1] ? ["x", "y"] : stems;
  const name = f.kind === "table" ? identifierOf(f.name.replace(/[\s-]/g, "_"), "f") : "f";
  const axes = f.axes.map((axis, k) => ({ ...axis, name: names[k] }));
  const list = axes.map(({ name, lower, upper }) => (f.kind === "table" ? name : `${name} in [${lower}, ${upper}]`));
  return `function ${name}(${list.join(", ")}) ${definition(names)};\n${approximateStatement({ name, axes }, options)}\n`;
}

/** A formula's default grid is spelt out, so that the controls and a written statement show it. */
function spelledOut({ kind, axes }: TrueFunction, options: SurfaceOptions): SurfaceOptions {
  const isDefault = kind !== "table" && (options.grid ?? options.tolerance ?? options.breakpoints) === undefined;
  const grid = isDefault ? 9 : options.grid;
  return { ...options, grid: typeof grid === "number" && axes.length === 2 ? [grid, grid] : grid };
}

function headingOf(subject: Subject, { choices }: PreviewTask): { f: TrueFunction; heading: PreviewHeading } {
  const { key, tree, description, hasRanges = false } = subject;
  const own = spelledOut(subject.function, subject.options ?? {});
  const written = approximateStatement(subject.function, own);
  const basis = `${subject.function.axes.length} ${subject.options ? written : ""}`;
  const choice = choices.get(key)?.basis === basis ? choices.get(key) : undefined;
  const f = choice && hasRanges ? { ...subject.function, axes: choice.axes } : subject.function;
  const options = choice ? spelledOut(f, choice.options) : own;
  const statement = approximateStatement(f, options);
  const heading = {
    key,
    basis,
    title: tree ? `${f.name}(${f.axes.map(({ name }) => name).join(", ")})` : f.name,
    description,
    controls: { options, axes: f.axes, hasRanges, counts: [] },
    edit: tree ? approximateEdit(tree, f.name, statement) : null,
    isWritten: subject.options !== undefined && statement === written,
    declaration: declarationOf(subject, f, options),
  };
  return { f, heading };
}

/** Gives the heading, then the picture with sampled errors, then the picture with the proven bound. */
export async function preview(
  task: PreviewTask,
  signal: StopSignal,
  onStep: (step: PreviewStep) => void,
): Promise<string> {
  const subject = await subjectOf(task.target, signal);
  const { f, heading } = headingOf(subject, task);
  const { options } = heading.controls;
  const [notes, warnings] = [subject.notes, subject.warnings?.map(inEditorWords)];
  onStep({ kind: "heading", heading });
  const fingerprint = fingerprintOf([f, options, notes, warnings]);
  if (fingerprint === task.shown) return fingerprint;

  const { limits } = task.target.kind === "table" ? task.target.access : task.target.input;
  let reported = performance.now();
  const onProgress = ({ phase, pieces }: { phase: string; pieces: number }): void => {
    if (performance.now() < reported + 200) return;
    reported = performance.now();
    onStep({ kind: "phase", phase: `${phase}, ${pieces.toLocaleString("en-US")} pieces` });
  };
  const surface = approximate(f, { ...options, limits, signal, onProgress });
  if (signal.aborted) return fingerprint;
  const shown: MeasuredSurface = {
    surface,
    error: measureError(f, surface, { prove: false }),
    size: milpSizeOf(f, surface),
  };
  const methods = threeMethods(f, shown).map((other) =>
    other === shown ? shown : { ...other, size: milpSizeOf(f, other.surface) },
  );
  const picture = approximationPicture(f, shown, { methods, notes, warnings, proving: true });
  const counts =
    surface.kind === "mesh" ? [] : [surface.xs.length, ...(surface.kind === "curve" ? [] : [surface.ys.length])];
  onStep({ kind: "picture", picture, counts });

  const error = measureError(f, surface, { signal });
  if (signal.aborted) return fingerprint;
  const proven = { ...shown, error };
  const details = { methods: methods.map((other) => (other === shown ? proven : other)), notes, warnings };
  onStep({ kind: "picture", picture: approximationPicture(f, proven, details), counts });
  return fingerprint;
}

/** The domain, pieces and error of a declared function, for a hover. */
export async function measure({ input, name }: MeasureTask, signal: StopSignal): Promise<FunctionFacts> {
  const { function: f, options } = await declaredSubject(new ModelReader(input, signal), name);
  const surface = approximate(f, { ...options, limits: input.limits, signal });
  const error = measureError(f, surface, { signal });
  return {
    axes: f.axes,
    isFixed: options !== undefined,
    label: surface.kind === "curve" ? "segments" : `${methodOf(surface)} method`,
    pieces: pieceCount(surface),
    error,
  };
}
