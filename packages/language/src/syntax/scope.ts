import { InputError } from "@facetwise/core";
import { BUILT_IN_CONSTANTS, BUILT_IN_FUNCTIONS } from "./built-ins.js";
import { didYouMean } from "./nearest.js";
import type { Name } from "./tree.js";

/** The dummy indices and function arguments in reach, innermost first. */
export interface Locals {
  readonly name: Name;
  readonly outer: Locals | undefined;
}

interface Use {
  readonly name: Name;
  readonly locals: Locals | undefined;
  readonly called: boolean;
}

const OTHER_SPELLINGS = new Map(
  Object.entries({
    ln: "Write log(x) for the natural logarithm.",
    pow: "Write a power as x^y.",
    sqr: "Write a square as x^2.",
    sum: "Write a sum with braces, such as sum{i in I} x[i].",
    sinh: "Write (exp(x) - exp(-x)) / 2.",
    cosh: "Write (exp(x) + exp(-x)) / 2.",
    tanh: "Write 1 - 2 / (exp(2 * x) + 1).",
    asin: "Write atan(x / sqrt(1 - x^2)).",
    acos: "Write pi / 2 - atan(x / sqrt(1 - x^2)).",
    atan2: "Write atan(y, x).",
    ...Object.fromEntries(
      ["first", "last", "next", "prev", "ord", "member"].map((name) => [
        name,
        "AMPL's ordered sets are not supported. Number the members, as in 1..n, and write t + 1 or t - 1.",
      ]),
    ),
  }),
);

/** Ties each name to its declaration while the parser reads. MathProg needs it: a new name in `(i, j) in S` declares. */
export class Scope {
  readonly globals = new Map<string, Name>();
  locals: Locals | undefined;
  /** The names read in the current statement. */
  private names: Name[] = [];
  private doubtful: Use[] = [];
  private readonly unknown: Use[] = [];

  local(text: string): Name | undefined {
    let locals = this.locals;
    while (locals && locals.name.text !== text) locals = locals.outer;
    return locals?.name;
  }

  use(name: Name, called = false): Name {
    const builtIn = (called ? BUILT_IN_FUNCTIONS : BUILT_IN_CONSTANTS).has(name.text);
    this.names.push(name);
    if (called && builtIn) return name;
    name.declaration = this.local(name.text) ?? this.globals.get(name.text);
    if (!name.declaration && !builtIn) this.doubtful.push({ name, locals: this.locals, called });
    return name;
  }

  declare(name: Name): void {
    const earlier = this.globals.get(name.text);
    if (earlier)
      throw new InputError(
        `${name.text} is already declared, on line ${earlier.place.line}`,
        "Give one of the two another name.",
        name.place,
      );
    this.globals.set(name.text, (name.declaration = name));
  }

  declareLocal(name: Name): void {
    if (this.local(name.text))
      throw new InputError(`the name ${name.text} is already in use here`, "Give this one another name.", name.place);
    name.declaration = name;
    this.names.push(name);
    this.locals = { name, outer: this.locals };
  }

  /** Ends a statement and gives the names in it. A broken one may lack the very text that declares a name. */
  endStatement(broken: boolean): Name[] {
    const { names } = this;
    if (!broken) for (const use of this.doubtful) if (!use.name.declaration) this.unknown.push(use);
    this.names = [];
    this.doubtful = [];
    return names;
  }

  unknownNames(most: number): InputError[] {
    return this.unknown.slice(0, most).map((use) => this.explain(use));
  }

  private explain({ name: { text, place }, locals, called }: Use): InputError {
    const later = this.globals.get(text);
    if (later)
      return new InputError(
        `${text} is used before its declaration on line ${later.place.line}`,
        "Move the declaration above this statement.",
        place,
      );
    if (called) {
      const declare = `Declare it first, such as: function ${text}(x in [0, 1]) := x^2;`;
      const suggestion = didYouMean(text, [...this.globals.keys(), ...BUILT_IN_FUNCTIONS.keys()], declare);
      return new InputError(`unknown function ${text}`, OTHER_SPELLINGS.get(text) ?? suggestion, place);
    }
    const inReach: string[] = [];
    for (let link = locals; link; link = link.outer) inReach.push(link.name.text);
    const declare = `Declare it with set, param or var, or introduce it as an index, as in {${text} in S}. Text needs quotes: '${text}'.`;
    const candidates = [...inReach, ...this.globals.keys(), ...BUILT_IN_CONSTANTS.keys()];
    return new InputError(`unknown name ${text}`, didYouMean(text, candidates, declare), place);
  }
}
