#!/usr/bin/env node
import "./early-worker.js";
import { CommanderError } from "commander";
import { createProgram } from "./program.js";
import { EXIT, type Reply } from "./reply.js";
import { end } from "./terminal/end.js";

const args = process.argv.slice(2);
// Read from the bare arguments, since they also govern how a mistake in the other arguments is told.
const [json, stackTrace] = [args.includes("--json"), args.includes("--stack-trace")];

const jsonLine = (value: object): string => `${JSON.stringify(value)}\n`;

async function conclude(reply: Reply | null, error: unknown): Promise<never> {
  const failure = error ? (await import("./failure.js")).describeFailure(error, { args, stackTrace }) : null;
  const warnings = json ? [] : (reply?.warnings ?? []).map((warning) => `Warning: ${warning}\n`);
  return end({
    stdout: json ? jsonLine({ ...reply?.json(), ...failure?.json }) : (reply?.text() ?? ""),
    stderr: warnings.join("") + (failure?.text ?? ""),
    exitCode: failure?.exitCode ?? reply?.exitCode ?? EXIT.fault,
  });
}

async function finish(work: Promise<Reply>): Promise<void> {
  const reply = await work;
  await conclude(reply, reply.error);
}

process.once("uncaughtException", (error) => void conclude(null, error));

let help = "";
createProgram(finish, (text) => (help += text))
  .parseAsync(args.length > 0 ? args : ["--help"], { from: "user" })
  .catch((error: unknown) =>
    error instanceof CommanderError && error.exitCode === 0
      ? end({ stdout: help, stderr: "", exitCode: EXIT.done })
      : conclude(null, error),
  );
