// What crosses between `runJob` and its worker.
import { InputError, type Place } from "@facetwise/core";
import type { ComparisonRow, Progress, Result } from "@facetwise/optimizer";
import { Fault, faultOf } from "./fault.js";
import type { Job } from "./job.js";

export interface Assignment {
  readonly job: Job;
  /** Shared memory: its one element turns 1 to ask for a stop. */
  readonly stopFlag: Int32Array;
  /** When the time limit passes, as `Date.now()` counts. */
  readonly deadline: number;
  readonly ownsProcess: boolean;
}

/** A result without its names, which are many small objects and so slow to copy. They cross once, as families. */
export type BareResult = Omit<Result, "variables" | "families">;

/** An error as plain data, since a copied `Error` loses its class and fields. */
export interface PlainError {
  readonly isInput: boolean;
  readonly message: string;
  readonly remedy: string;
  readonly place?: Place;
  readonly stack?: string;
}

export type Message =
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "warnings"; readonly warnings: readonly string[] }
  /** What is known of the result once the model has been read. */
  | ({ readonly kind: "model" } & Pick<Result, "families" | "sense" | "objectiveName">)
  | { readonly kind: "result"; readonly result: BareResult }
  | { readonly kind: "row"; readonly row: ComparisonRow }
  /** A half-written file, to be removed if the worker is ended. */
  | { readonly kind: "draft"; readonly path: string }
  | { readonly kind: "done"; readonly outcome: unknown }
  /** The job gave up on a stop, with no outcome of its own. */
  | { readonly kind: "stopped" }
  | { readonly kind: "failed"; readonly error: PlainError };

export function toPlainError(error: unknown): PlainError {
  const isInput = error instanceof InputError;
  const { message, remedy, stack } = isInput ? error : faultOf(error);
  return { isInput, message, remedy, stack, place: isInput ? error.place : undefined };
}

export function toInputError({ message, remedy, place, stack }: PlainError): InputError {
  return Object.assign(new InputError(message, remedy, place), { stack });
}

export function toError(error: PlainError): InputError | Fault {
  return error.isInput ? toInputError(error) : new Fault(error.message, error.remedy, error.stack);
}
