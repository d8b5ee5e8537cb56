export const ENCODINGS = ["auto", "textbook", "sos", "log", "zigzag", "multiple-choice"] as const;

/** A way to write a surface as MILP rows. Every encoding of a surface allows the same points. */
export type Encoding = (typeof ENCODINGS)[number];
