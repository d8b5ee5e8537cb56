import { statSync } from "node:fs";
import type { InputError, Place } from "@facetwise/core";
import { Stopped, faultOf } from "@facetwise/host/fault";
import { readSource } from "@facetwise/host/read-source";
import { CommanderError } from "commander";
import { isModelName } from "./options/file-names.js";
import { EXIT } from "./reply.js";
import { excerpt } from "./terminal/excerpt.js";
import { typedSources } from "./typed-sources.js";

export interface Failure {
  readonly text: string;
  readonly json: object;
  readonly exitCode: number;
}

interface Context {
  readonly args: readonly string[];
  readonly stackTrace: boolean;
}

interface Account {
  readonly message: string;
  readonly remedy: string;
  readonly place?: Place;
  readonly stack?: string;
}

const COMMANDS = ["solve", "compare", "check", "approx", "study", "export"];

/** Commander writes "error: cause. Advice" or "error: cause\n(Did you mean x?)". */
function usageMistake({ code, message }: CommanderError, [first]: readonly string[]): Account {
  const listCommands = `Start with one of: ${COMMANDS.join(", ")}. Its options go after it.`;
  if (code === "commander.help") return { message: "no such command", remedy: listCommands };
  const [, cause, advice, suggestion] = /^error: (.*?)(?:(?<=is invalid)\. (.*)|\n\((.*)\)|\.)?$/s.exec(message) ?? [
    "",
    message,
  ];
  if (code === "commander.unknownCommand" && isModelName(first))
    return { message: cause, remedy: `To solve it: facetwise solve ${first}` };
  if (code === "commander.excessArguments" && first === "approx")
    return { message: cause, remedy: 'Put the formula in quotes, as in "x * y".' };
  const fallback = COMMANDS.includes(first) ? `See: facetwise ${first} --help` : listCommands;
  return { message: cause, remedy: advice ?? suggestion ?? fallback };
}

/** By name, since the code that makes a report's pictures is bundled apart, with a class of its own. */
const isInputError = (error: unknown): error is InputError => error instanceof Error && error.name === "InputError";

function accountOf(error: unknown, { args }: Context): Account & { exitCode: number } {
  const copy = ({ message, remedy, place, stack }: Account): Account => ({ message, remedy, place, stack });
  if (error instanceof CommanderError) return { ...usageMistake(error, args), exitCode: EXIT.badInput };
  if (isInputError(error)) return { ...copy(error), exitCode: EXIT.badInput };
  if (!(error instanceof Stopped)) return { ...copy(faultOf(error)), exitCode: EXIT.fault };
  return error.reason === "time-limit"
    ? { message: error.message, remedy: "Raise --time-limit. No file was written.", exitCode: EXIT.unsolved }
    : { message: error.message, remedy: "No file was written.", exitCode: EXIT.interrupted };
}

/** A pipe cannot be read a second time, and a workbook has no lines. */
function textOf(file: string): string | undefined {
  try {
    const text = statSync(file).isFile() ? readSource({ file }).text : undefined;
    return text?.startsWith("PK\u0003\u0004") ? undefined : text;
  } catch {
    return undefined;
  }
}

function asText({ message, remedy, place, stack }: Account, stackTrace: boolean): string {
  const where = place ? `${place.file}:${place.line}:${place.column}` : "facetwise";
  const source = place && (typedSources.get(place.file) ?? textOf(place.file));
  return `${where}: ${message}\n${source ? excerpt(source, place) : ""}  ${remedy}\n${stackTrace && stack ? `${stack}\n` : ""}`;
}

function asJson({ message, remedy, place, stack }: Account, stackTrace: boolean): object {
  return {
    message: `${message}${/[.?!]$/.test(message) ? "" : "."} ${remedy}`,
    cause: message,
    remedy,
    file: place?.file ?? null,
    line: place?.line ?? null,
    column: place?.column ?? null,
    stack: stackTrace ? stack : undefined,
  };
}

/** Tells any error with its place, its cause and a remedy. An `AggregateError` holds several mistakes. */
export function describeFailure(error: unknown, context: Context): Failure {
  const several = error instanceof AggregateError;
  const accounts = (several ? error.errors : [error]).map((one) => accountOf(one, context));
  const errors = accounts.map((account) => asJson(account, context.stackTrace));
  return {
    text: accounts.map((account) => asText(account, context.stackTrace)).join("\n"),
    json: { error: errors[0], errors: several ? errors : undefined },
    exitCode: accounts[0].exitCode,
  };
}
