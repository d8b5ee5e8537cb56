import { InputError, type Place } from "@facetwise/core";

const ONE_SOLVE = "A model is solved once. Run a series of solves from TypeScript or from a shell script.";
const BY_CONDITION = "Put a condition in the constraint's indices, such as: s.t. c{i in I: active[i]}: …";
const NETWORK = "Declare the flows with var, and write each node's balance as a constraint.";

/** AMPL's commands that MathProg lacks, and what to write instead. */
const INSTEAD = new Map(
  Object.entries({
    let: "Give the value in the declaration (param p := 3; or var x := 3; for a start value) or in the data section.",
    option: "Remove it, and choose the solver and its settings on the command line, such as --solver glpk --gap 1e-3.",
    model: "Remove it, and name the model on the command line: facetwise solve MODEL DATA",
    data: "Name the data file on the command line, after the model: facetwise solve MODEL DATA",
    include: "Paste that file's text here. Data files go on the command line, after the model.",
    commands: "Paste that file's text here.",
    reset: "Remove it: each run starts afresh.",
    fix: "Fix the variable in its declaration (var x = 3;) or with a constraint.",
    unfix: "Remove it, and the fix that it undoes.",
    drop: BY_CONDITION,
    restore: BY_CONDITION,
    repeat: ONE_SOLVE,
    problem: ONE_SOLVE,
    objective: "The first objective is the one that is optimized. Move yours to the top.",
    if: "Use a for statement with a condition, such as: for {1..1: n > 0} printf …",
    print: "Write printf or display.",
    read: 'Read a CSV file with: table t IN "CSV" "file.csv": S <- [KEY], p ~ FIELD;',
    write: "Write the model to a file with facetwise export, or a table with: table t{i in I} OUT …",
    expand: "See the expanded model with: facetwise export MODEL -o model.lp",
    suffix: "Remove it. The suffixes are .lb, .ub, .val, .dual and .status.",
    node: NETWORK,
    arc: NETWORK,
  }),
);

export function isAmplCommand(word: string): boolean {
  return INSTEAD.has(word);
}

export function unsupportedAmpl(word: string, place: Place): InputError {
  const what = word === "data" ? "data FILE" : word;
  return new InputError(`AMPL's "${what}" command is not supported`, INSTEAD.get(word)!, place);
}
