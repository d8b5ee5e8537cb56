import { InputError } from "@facetwise/core";
import type { Capabilities } from "@facetwise/milp";

export const ENCODINGS = ["auto", "textbook", "sos", "log", "zigzag", "multiple-choice"] as const;

/** A way to write a surface as MILP rows. Every encoding of a surface allows the same points. */
export type Encoding = (typeof ENCODINGS)[number];

/** Refuses an encoding that does not exist, or that the solver cannot take. */
export function checkEncoding(encoding: Encoding | undefined, capabilities?: Pick<Capabilities, "sos">): void {
  if (encoding !== undefined && !ENCODINGS.includes(encoding))
    throw new InputError(`There is no encoding "${encoding}"`, `Use one of ${ENCODINGS.join(", ")}.`);
  if (encoding === "sos" && capabilities && !capabilities.sos)
    throw new InputError(
      "The sos encoding needs a solver with SOS sets, and this solver has none",
      "Use another encoding, such as log, or a solver with SOS sets, such as cbc.",
    );
}
