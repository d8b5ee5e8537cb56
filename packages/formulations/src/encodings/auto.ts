import type { Encoding } from "../encoding.js";
import type { Shape } from "../shape.js";

/** The encoding that solved fastest in the benchmark of methods. docs/methods.md gives the evidence. */
export function automaticEncoding(shape: Shape): Exclude<Encoding, "auto"> {
  return shape.kind === "triangle" && shape.grid ? "log" : "zigzag";
}
