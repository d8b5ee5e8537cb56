import { InputError, type Place } from "./input-error.js";

/** Sizes past which work is refused, so that a slip of the pen cannot take all memory. */
export interface Limits {
  /** Bytes of a model, data or table file. */
  readonly fileBytes: number;
  /** Bytes of an unpacked workbook. */
  readonly workbookBytes: number;
  /** Depth of an expression. A flat sum has depth one. */
  readonly nesting: number;
  /** Members of a set, and variables plus rows after expansion. */
  readonly members: number;
  /** Pieces of one surface. */
  readonly pieces: number;
}

export const DEFAULT_LIMITS: Limits = {
  fileBytes: 100e6,
  workbookBytes: 500e6,
  nesting: 500,
  members: 10e6,
  pieces: 1e6,
};

/** The command-line option that raises each limit. */
export const LIMIT_OPTIONS: Readonly<Record<keyof Limits, string>> = {
  fileBytes: "--max-file-bytes",
  workbookBytes: "--max-workbook-bytes",
  nesting: "--max-nesting",
  members: "--max-members",
  pieces: "--max-pieces",
};

/** Throws when `size` passes the limit. `describe` says what is too large, such as "set S has 20,000,000 members". */
export function checkLimit(
  limits: Partial<Limits> | undefined,
  name: keyof Limits,
  size: number,
  describe: () => string,
  place?: Place,
): void {
  const limit = limits?.[name] ?? DEFAULT_LIMITS[name];
  if (size <= limit) return;
  throw new InputError(
    `${describe()}, over the limit of ${limit.toLocaleString("en-US")}`,
    `Make it smaller, or raise the limit with ${LIMIT_OPTIONS[name]} (limits.${name} in the library).`,
    place,
  );
}
