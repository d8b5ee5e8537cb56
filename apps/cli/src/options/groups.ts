// The options that several commands share, each group with the values that it gives.
import { DEFAULT_LIMITS, InputError, type Limits, type SurfaceOptions } from "@facetwise/core";
import { CORRECTIONS, LIMIT_OPTIONS, METHODS, PATTERNS, SAMPLES } from "@facetwise/core/internal";
import { ENCODINGS, type Encoding } from "@facetwise/formulations";
import type { ModelInput } from "@facetwise/host/job";
import type { SolverName } from "@facetwise/host/solver-names";
import type { FixedOptions } from "@facetwise/optimizer";
import { type Command, Option } from "commander";
import { checkFileKinds } from "./file-names.js";
import * as values from "./values.js";

const SIDES = ["above", "below"] as const;

/** An option that takes one of some words. The first is the default, which is left for the library to apply. */
export function choice(flags: string, words: readonly string[], lead = ""): Option {
  const description = `${lead}${words[0]} (default), ${words.slice(1).join(", ")}`;
  return new Option(flags, description).argParser(values.oneOf(words));
}

export type SurfaceFlags = Omit<SurfaceOptions, "breakpoints">;

export type VariantFlags = Pick<SurfaceOptions, "pattern" | "correction" | "sample">;

export function variantsOf({ pattern, correction, sample }: VariantFlags): VariantFlags | undefined {
  return surfaceOf({ pattern, correction, sample });
}

export function addVariantOptions(command: Command): void {
  command
    .addOption(choice("--pattern <name>", PATTERNS, "of the triangle method: "))
    .addOption(choice("--correction <name>", CORRECTIONS, "of the rectangle method: "))
    .addOption(choice("--sample <name>", SAMPLES, "of the one-dimensional method: "));
}

export function addSurfaceOptions(command: Command, heading: string): void {
  command
    .optionsGroup(heading)
    .addOption(choice("--method <name>", METHODS))
    .option("--grid <NxM>", "evenly spaced breakpoints on x and y, or N on both", values.grid)
    .option("--tolerance <error>", "the largest absolute error allowed, in place of a grid", values.positive)
    .option("--side <side>", "with --tolerance: keep the surface above or below the function", values.oneOf(SIDES));
  addVariantOptions(command);
}

/** Only the options that were given, or undefined if none was. */
export function surfaceOf({
  method,
  grid,
  tolerance,
  side,
  pattern,
  correction,
  sample,
}: SurfaceFlags): SurfaceOptions | undefined {
  const given = Object.entries({ method, grid, tolerance, side, pattern, correction, sample }).filter(
    ([, value]) => value !== undefined,
  );
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

export const OPEN_STRIPS = [
  "--open-strips",
  "a point on the edge between two strips belongs to the upper one",
] as const;

export interface FixedFlags extends SurfaceFlags {
  readonly encoding?: Encoding;
  readonly openStrips?: boolean;
}

export function addFixedOptions(command: Command, heading: string): void {
  addSurfaceOptions(command, heading);
  command.addOption(choice("--encoding <name>", ENCODINGS)).option(...OPEN_STRIPS);
}

export function fixedOptionsOf(flags: FixedFlags): FixedOptions {
  return { surface: surfaceOf(flags), encoding: flags.encoding, openStrips: flags.openStrips };
}

export interface SolverFlags {
  readonly cbcPath?: string;
  readonly gap?: number;
}

export function addSolverOptions(command: Command): void {
  command
    .option("--cbc-path <file>", "the cbc program, if it is not on PATH", values.path)
    .option("--gap <share>", "stop at this gap between solution and bound (default 1e-4)", values.gap);
}

export function checkCbcPath({ cbcPath }: SolverFlags, solvers: readonly SolverName[]): void {
  if (cbcPath !== undefined && !solvers.includes("cbc"))
    throw new InputError("--cbc-path applies only to the solver cbc", "Add --solver cbc, or leave the path out.");
}

export interface GeneralFlags {
  readonly json?: boolean;
  readonly timeLimit?: number;
  readonly seed?: number;
  readonly report?: string;
}

const LIMIT_WORDS: Readonly<Record<keyof Limits, string>> = {
  fileBytes: "bytes of a model, data or table file",
  workbookBytes: "bytes of an unpacked workbook",
  nesting: "depth of an expression",
  members: "members of a set; variables plus rows",
  pieces: "pieces of one surface",
};
const LIMIT_NAMES = Object.keys(LIMIT_WORDS) as (keyof Limits)[];

function limitOption(name: keyof Limits): Option {
  const limit = DEFAULT_LIMITS[name];
  const description = `${LIMIT_WORDS[name]} (default ${limit < 1e6 ? limit : `${limit / 1e6}e6`})`;
  return new Option(`${LIMIT_OPTIONS[name]} <n>`, description).argParser(values.count);
}

export function addGeneralOptions(command: Command, limits: readonly (keyof Limits)[] = LIMIT_NAMES): void {
  command
    .optionsGroup("General:")
    .option("--time-limit <seconds>", "wall time for the whole command", values.seconds)
    .option("--json", "print one JSON value, and nothing else, on standard output")
    .option("--stack-trace", "show where in Facetwise an error arose")
    .helpOption("-h, --help", "show this help")
    .optionsGroup("Limits:");
  for (const name of limits) command.addOption(limitOption(name));
}

export function limitsOf(flags: GeneralFlags): Partial<Limits> {
  const given = flags as Record<string, number | undefined>;
  const entries = LIMIT_NAMES.map((name) => [name, given[limitOption(name).attributeName()]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function addModelArguments(command: Command): void {
  command
    .argument("<model>", "a .fw or .mod file")
    .argument("[data...]", ".dat files, which replace the model's own data section")
    .optionsGroup("Model:")
    .option("--seed <n>", "for the model's random functions", values.seed);
}

export function modelInputOf(model: string, data: readonly string[], flags: GeneralFlags): ModelInput {
  checkFileKinds(model, data);
  return { model: { file: model }, data: data.map((file) => ({ file })), seed: flags.seed, limits: limitsOf(flags) };
}
