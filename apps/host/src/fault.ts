/** Something went wrong that is no mistake in the input: in a solver, in the machine, or in Facetwise. */
export class Fault extends Error {
  override readonly name = "Fault";
  readonly remedy: string;
  /** The outcome so far of the job that broke down, if it had found a solution or ended a run. */
  salvaged: unknown;

  constructor(message: string, remedy: string, stack?: string) {
    super(message);
    this.remedy = remedy;
    if (stack) this.stack = stack;
  }
}

/** A job was stopped before it had anything to give back. */
export class Stopped extends Error {
  override readonly name = "Stopped";
  readonly reason: StopReason;

  constructor(reason: StopReason) {
    super(
      reason === "time-limit" ? "the time limit passed before the work was done" : "stopped before the work was done",
    );
    this.reason = reason;
  }
}

export type StopReason = "request" | "time-limit";

const OUT_OF_MEMORY =
  /out of memory|\bOOM\b|bad_alloc|no memory|allocation failed|could not allocate|cannot enlarge memory|Invalid (string|typed array) length/i;

/** Puts any unexpected error in words that a user can act on. */
export function faultOf(error: unknown): Fault {
  if (error instanceof Fault) return error;
  const { name, message, stack, code }: NodeJS.ErrnoException =
    error instanceof Error ? error : new Error(String(error));
  const fault = (cause: string, remedy: string): Fault => new Fault(cause, remedy, stack);
  if (name === "SolverError") {
    // A backend gives the cause in its first sentence, and any advice after it.
    const [, cause, advice] = /^(.*?)(?:\.\s+([A-Z].*)|\.)?$/s.exec(message)!;
    return fault(cause, advice ?? "Try another solver, or export the MILP.");
  }
  if (code === "ERR_WORKER_OUT_OF_MEMORY")
    return fault(
      "ran out of memory",
      "Make the model or the grid smaller, or give Node more with NODE_OPTIONS=--max-old-space-size=MEGABYTES.",
    );
  if (OUT_OF_MEMORY.test(message))
    return fault(`ran out of memory (${message})`, "Make the model or the grid smaller.");
  return fault(`internal error: ${message}`, "This is a fault in Facetwise. Please report it with the input.");
}
