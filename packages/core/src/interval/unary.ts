import type { UnaryName } from "../expression/expression.js";
import type { Definedness } from "../function/evaluator.js";
import { setInterval, undefinedInterval } from "./arithmetic.js";
import { TINY, ULP, down, libraryDown, libraryUp, multiplyDown, multiplyUp, up } from "./rounding.js";

/** The functions of the language, and u · log(u) with its limit of 0 at 0. */
export type ElementaryName = UnaryName | "xlogx";

/** NaN where the function is undefined. */
export function unary(name: ElementaryName, u: number): number {
  switch (name) {
    case "exp":
      return Math.exp(u);
    case "log":
      return u > 0 ? Math.log(u) : NaN;
    case "log10":
      return u > 0 ? Math.log10(u) : NaN;
    case "sqrt":
      return Math.sqrt(u);
    case "sin":
      return Math.sin(u);
    case "cos":
      return Math.cos(u);
    case "tan":
      return Math.tan(u);
    case "atan":
      return Math.atan(u);
    case "abs":
      return Math.abs(u);
    case "xlogx":
      return u === 0 ? 0 : u * Math.log(u);
  }
}

/** Whether [a0, a1] may hold phase + k · period for a whole k. */
function meets(a0: number, a1: number, phase: number, period: number): boolean {
  const slack = 8 * ULP * (1 + Math.max(-a0, a1) / period);
  return !(Math.ceil((a0 - phase) / period - slack) > (a1 - phase) / period + slack);
}

function wave(name: "sin" | "cos", a0: number, a1: number, out: Float64Array, at: number): void {
  const crest = name === "sin" ? Math.PI / 2 : 0;
  const first = unary(name, a0);
  const last = a0 === a1 ? first : unary(name, a1);
  out[at] = meets(a0, a1, crest + Math.PI, 2 * Math.PI) ? -1 : Math.max(-1, libraryDown(Math.min(first, last)));
  out[at + 1] = meets(a0, a1, crest, 2 * Math.PI) ? 1 : Math.min(1, libraryUp(Math.max(first, last)));
}

/** u · log(u) falls to −1/e at 1/e, and then rises. */
function xlogx(a0: number, a1: number, out: Float64Array, at: number): void {
  const first = unary("log", a0 || 1);
  const last = unary("log", a1 || 1);
  out[at] =
    a0 <= 0.36788 && a1 >= 0.36787
      ? libraryDown(-1 / Math.E)
      : Math.min(multiplyDown(a0, libraryDown(first)), multiplyDown(a1, libraryDown(last)));
  out[at + 1] = Math.max(multiplyUp(a0, libraryUp(first)), multiplyUp(a1, libraryUp(last)));
}

/** Writes the range of a function over the part of [a0, a1] where it is defined: log on [0, 4] gives [−∞, log 4]. */
export function unaryInterval(name: ElementaryName, a0: number, a1: number, out: Float64Array, at = 0): Definedness {
  switch (name) {
    case "exp": {
      const lower = Math.exp(a0);
      const upper = a0 === a1 ? lower : Math.exp(a1);
      out[at] = lower < TINY ? 0 : Math.max(libraryDown(lower), a0 >= 0 ? 1 : 0);
      out[at + 1] = Math.min(Math.max(libraryUp(upper), TINY), a1 <= 0 ? 1 : Infinity);
      return "everywhere";
    }
    case "log":
    case "log10":
      if (a1 <= 0) return undefinedInterval(out, at);
      setInterval(a0 > 0 ? libraryDown(unary(name, a0)) : -Infinity, libraryUp(unary(name, a1)), out, at);
      return a0 > 0 ? "everywhere" : "doubtful";
    case "sqrt": {
      if (a1 < 0) return undefinedInterval(out, at);
      const lower = a0 > 0 ? Math.sqrt(a0) : 0;
      const upper = Math.sqrt(a1);
      out[at] = multiplyUp(lower, lower) <= a0 ? lower : down(lower);
      out[at + 1] = multiplyDown(upper, upper) >= a1 ? upper : up(upper);
      return a0 >= 0 ? "everywhere" : "doubtful";
    }
    case "sin":
    case "cos":
      wave(name, a0, a1, out, at);
      return "everywhere";
    case "tan":
      if (meets(a0, a1, Math.PI / 2, Math.PI)) {
        setInterval(-Infinity, Infinity, out, at);
        return "doubtful";
      }
      setInterval(libraryDown(Math.tan(a0)), libraryUp(Math.tan(a1)), out, at);
      return "everywhere";
    case "atan":
      setInterval(libraryDown(Math.atan(a0)), libraryUp(Math.atan(a1)), out, at);
      return "everywhere";
    case "abs":
      setInterval(a0 > 0 ? a0 : a1 < 0 ? -a1 : 0, Math.max(-a0, a1), out, at);
      return "everywhere";
    case "xlogx":
      if (a1 < 0) return undefinedInterval(out, at);
      xlogx(Math.max(a0, 0), a1, out, at);
      return a0 >= 0 ? "everywhere" : "doubtful";
  }
}
