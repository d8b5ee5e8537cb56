// Adds to a mistake's message where evaluation was, such as ", in constraint c[3]".
import { InputError } from "@facetwise/core";

const complete = new WeakSet<InputError>();

/** Marks a mistake that has nothing to do with the statement that happened to meet it. */
export function withoutContext(error: unknown): unknown {
  if (error instanceof InputError) complete.add(error);
  return error;
}

/** Anything else that was thrown passes unchanged. */
export function withContext(error: unknown, context: string): unknown {
  return error instanceof InputError && context && !complete.has(error)
    ? new InputError(`${error.message}, ${context}`, error.remedy, error.place)
    : error;
}
