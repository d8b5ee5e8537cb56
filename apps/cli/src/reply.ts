export const EXIT = { done: 0, unsolved: 1, badInput: 2, fault: 3, interrupted: 130 } as const;

/** What a command has to say. Only the form that is asked for is made. */
export interface Reply {
  text(): string;
  json(): object;
  readonly warnings: readonly string[];
  readonly exitCode: number;
  /** What went wrong after there was a result, such as a full disk. The result is printed all the same. */
  readonly error?: unknown;
}
