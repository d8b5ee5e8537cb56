// A selected formula is previewed by declaring it as one more function of the model, so it may use the model's
// parameters and functions. Whatever else it mentions becomes an argument.
import { type Axis, InputError, type TrueFunction } from "@facetwise/core";
import { BUILT_IN_CONSTANTS, type Reference, parseModel, walk } from "@facetwise/language/internal";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Span, rangeOf } from "../text/ranges.js";
import { widestRange } from "./check.js";
import type { ModelReader } from "./model-reader.js";
import type { Subject } from "./subject.js";

const PREFIX = "minimize _selection: ";
const ARGUMENTS = ["_first", "_second"];
const REMEDY = "Select a formula in one or two unknowns, such as x * exp(-y).";

interface Unknown extends Span {
  readonly name: string;
  /** As it is written, subscripts and all, without spaces. */
  readonly text: string;
}

/** Each mention of a variable or of a free name, and each parameter with a free name in its subscripts. */
function unknownsIn(formula: string, constants: ReadonlySet<string>): Unknown[] {
  const text = `${PREFIX}${formula}\n;`;
  const [{ statements, errors }, document] = [parseModel({ file: "", text }), TextDocument.create("", "", 0, text)];
  if (statements.length !== 1 || statements[0].kind !== "objective") {
    const cause = errors.find(({ message }) => !message.startsWith("unknown"))?.message;
    throw new InputError(`the selection is no formula${cause ? `: ${cause}` : ""}`, REMEDY);
  }
  const isFree = ({ name }: Reference): boolean => !name.declaration && !constants.has(name.text);
  const unknowns: Unknown[] = [];
  walk(statements[0].body, (node) => {
    if (node.kind !== "reference") return true;
    let isUnknown = false;
    walk(node, (part) => void (isUnknown ||= part.kind === "reference" && isFree(part)));
    if (!isUnknown) return false;
    const range = rangeOf(node.place);
    const [start, end] = [range.start, range.end].map((position) => document.offsetAt(position) - PREFIX.length);
    unknowns.push({ name: node.name.text, text: formula.slice(start, end).replace(/\s+/g, ""), start, end });
    return false;
  });
  return unknowns;
}

/** The range of the enclosing function's argument, or a variable's derived bounds, or else 0 to 1. */
async function axisOf({ name, text }: Unknown, reader: ModelReader, enclosing?: TrueFunction): Promise<Axis> {
  let { lower, upper } = enclosing?.axes.find((axis) => axis.name === name) ?? { lower: -Infinity, upper: Infinity };
  if (!enclosing && reader.tree.statements.some((node) => node.kind === "var" && node.name.text === name)) {
    const { problem, inspection } = await reader.whole();
    const family = problem.variables.families.find((candidate) => candidate.name === name);
    if (family?.count) [lower, upper] = widestRange(family, inspection);
  }
  if (!Number.isFinite(lower)) lower = Number.isFinite(upper) ? upper - 1 : 0;
  return { name: text, lower, upper: Number.isFinite(upper) ? upper : lower + 1 };
}

/** `model` is the model that the formula stands in, and `start` its offset there. */
export async function formulaSubject(formula: string, model: ModelReader, start: number): Promise<Subject> {
  const { statements } = model.tree;
  const around = statements.find(({ place }) => model.spanOf(place).start <= start && start < model.spanOf(place).end);
  const locals = around?.kind === "function" ? around.arguments.map(({ name }) => name.text) : [];
  const constants = new Set(BUILT_IN_CONSTANTS.keys());
  for (const node of statements) if (node.kind === "param" || node.kind === "set") constants.add(node.name.text);
  for (const node of statements) if (node.kind === "var") constants.delete(node.name.text);
  for (const name of locals) constants.delete(name);

  const written = formula.replace(/[\s;]+$/, "");
  const mentions = unknownsIn(written, constants);
  const unknowns = mentions.filter(({ text }, k) => mentions.findIndex((other) => other.text === text) === k);
  if (unknowns.length === 0 || unknowns.length > 2) {
    const list =
      unknowns.length === 0
        ? "no unknown"
        : `${unknowns.length} unknowns: ${unknowns.map(({ text }) => text).join(", ")}`;
    throw new InputError(`the selection has ${list}`, REMEDY);
  }
  const bodyIn = (names: readonly string[]): string =>
    mentions.reduceRight((body, { text, start, end }) => {
      return body.slice(0, start) + names[unknowns.findIndex((unknown) => unknown.text === text)] + body.slice(end);
    }, written);

  const parameters = unknowns.map((_, k) => `${ARGUMENTS[k]} in [0, 1]`).join(", ");
  const { problem } = await model
    .functions(` function _selection(${parameters}) := ${bodyIn(ARGUMENTS)}\n;`)
    .catch((error) => {
      // The place would be in text that the user never wrote.
      throw error instanceof InputError ? new InputError(error.message, error.remedy) : error;
    });
  const named = (name: string): TrueFunction | undefined => problem.functions.find((f) => f.name === name);
  const enclosing = around?.kind === "function" ? named(around.name.text) : undefined;
  const axes = await Promise.all(unknowns.map((unknown) => axisOf(unknown, model, enclosing)));
  return {
    key: `selection ${axes.map(({ name }) => name)}`,
    function: { ...named("_selection")!, name: written.trim().replace(/\s+/g, " "), axes, place: undefined },
    description: "selected formula",
    definition: (names) => `:= ${bodyIn(names).trim()}`,
    hasRanges: true,
  };
}
