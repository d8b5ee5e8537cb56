import { EXIT } from "../reply.js";
import { printable } from "./printable.js";

interface LastWords {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
}

/** Resolves when the text has left the process, with the error if it could not. */
function write(name: "stdout" | "stderr", text: string): Promise<NodeJS.ErrnoException | null | undefined> {
  if (text === "") return Promise.resolve(null);
  const stream = process[name];
  return new Promise((resolve) => {
    stream.on("error", resolve);
    stream.write(stream.isTTY ? printable(text) : text, resolve);
  });
}

/** Prints, and exits without waiting for a worker that is still winding down. */
export async function end({ stdout, stderr, exitCode }: LastWords): Promise<never> {
  const error = await write("stdout", stdout);
  // A reader such as `head` may leave early. That is no fault, and the files that were asked for are written by now.
  if (error?.code === "EPIPE") stderr += "facetwise: the pipe was closed before all the output was read\n";
  else if (error) {
    stderr += `facetwise: cannot write the output: ${error.code === "ENOSPC" ? "the disk is full" : error.message}\n`;
    exitCode = EXIT.fault;
  }
  await write("stderr", stderr);
  process.exit(exitCode);
}
