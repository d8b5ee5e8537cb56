import { InputError, type Place } from "@facetwise/core";

/**
 * Passes on a user's mistake, and rethrows a fault of ours. Raised limits let a model exhaust the stack or the largest
 * array or string, which is the model's doing and so becomes a mistake at `place`.
 */
export function asInputError(error: unknown, place: Place | undefined): InputError {
  if (error instanceof InputError) return error;
  const message = error instanceof Error ? error.message : "";
  if (/call stack size|too much recursion/i.test(message))
    return new InputError(
      "this statement is nested more deeply than the limit of the stack allows",
      "Name its inner parts with parameters or variables.",
      place,
    );
  if (error instanceof RangeError && /length|allocation/i.test(message))
    return new InputError("this statement needs more than the limit of the memory", "Make it smaller.", place);
  throw error;
}
