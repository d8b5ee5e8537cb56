/** How each built-in function is called, and the least and most arguments that it takes. */
export const BUILT_IN_FUNCTIONS: ReadonlyMap<string, readonly [usage: string, least: number, most: number]> = new Map([
  ["abs", ["abs(x)", 1, 1]],
  ["atan", ["atan(x) or atan(y, x)", 1, 2]],
  ["card", ["card(S)", 1, 1]],
  ["ceil", ["ceil(x)", 1, 1]],
  ["cos", ["cos(x)", 1, 1]],
  ["exp", ["exp(x)", 1, 1]],
  ["floor", ["floor(x)", 1, 1]],
  ["gmtime", ["gmtime()", 0, 0]],
  ["length", ["length(text)", 1, 1]],
  ["log", ["log(x)", 1, 1]],
  ["log10", ["log10(x)", 1, 1]],
  ["max", ["max(x, y, …)", 1, Infinity]],
  ["min", ["min(x, y, …)", 1, Infinity]],
  ["round", ["round(x) or round(x, digits)", 1, 2]],
  ["sin", ["sin(x)", 1, 1]],
  ["sqrt", ["sqrt(x)", 1, 1]],
  ["str2time", ["str2time(text, format)", 2, 2]],
  ["substr", ["substr(text, from) or substr(text, from, length)", 2, 3]],
  ["tan", ["tan(x)", 1, 1]],
  ["time2str", ["time2str(time, format)", 2, 2]],
  ["trunc", ["trunc(x) or trunc(x, digits)", 1, 2]],
  ["Irand224", ["Irand224()", 0, 0]],
  ["Normal", ["Normal(mean, deviation)", 2, 2]],
  ["Normal01", ["Normal01()", 0, 0]],
  ["Uniform", ["Uniform(a, b)", 2, 2]],
  ["Uniform01", ["Uniform01()", 0, 0]],
]);

/** These give another value at each call. */
export const VOLATILE_FUNCTIONS: ReadonlySet<string> = new Set([
  "gmtime",
  "Irand224",
  "Normal",
  "Normal01",
  "Uniform",
  "Uniform01",
]);

/** A model may declare these names for itself. */
export const BUILT_IN_CONSTANTS: ReadonlyMap<string, number> = new Map([
  ["pi", Math.PI],
  ["Infinity", Infinity],
]);

export const SUFFIXES: readonly string[] = ["lb", "ub", "val", "dual", "status"];
