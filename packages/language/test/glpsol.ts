// glpsol as an oracle: its translation of a model, and what the model prints.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { namesOf } from "@facetwise/model";
import { expect } from "vitest";

export const hasGlpsol = spawnSync("glpsol", ["--version"]).status === 0;

/** Runs glpsol in an empty folder that holds `files`, and returns the files that it writes. */
export function glpsol(files, ...args) {
  const cwd = mkdtempSync(join(tmpdir(), "facetwise-glpsol-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const run = spawnSync("glpsol", args, { cwd, encoding: "utf8", maxBuffer: 1 << 28 });
    if (run.status !== 0) throw new Error(`glpsol failed: ${run.stdout.slice(-400)}`);
    const written = readdirSync(cwd).filter((name) => !(name in files));
    return Object.fromEntries(written.map((name) => [name, readFileSync(join(cwd, name), "utf8")]));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const bare = (name) => name.replace(/['"]/g, "");

/** Reads GLPK's own problem format. Row 0 is the objective. */
export function readGlp(text) {
  const lines = text.split("\n").map((line) => line.split(" "));
  const [, kind, sense, rowCount, columnCount] = lines.find(([letter]) => letter === "p");
  const rows = Array.from({ length: +rowCount + 1 }, () => ({ name: "", bounds: [0, 0], terms: new Map() }));
  const plain = kind === "mip" ? { bounds: [0, 1], integer: 1 } : { bounds: [0, Infinity], integer: 0 };
  const columns = Array.from({ length: +columnCount + 1 }, () => ({ name: "", ...plain }));
  const bounds = ([type, a, b]) =>
    ({ f: [-Infinity, Infinity], l: [+a, Infinity], u: [-Infinity, +a], d: [+a, +b], s: [+a, +a] })[type];
  for (const [letter, first, second, ...rest] of lines) {
    if (letter === "i") rows[first].bounds = bounds([second, ...rest]);
    if (letter === "a") rows[first].terms.set(+second, +rest[0]);
    if (letter === "n" && "ij".includes(first)) (first === "i" ? rows : columns)[second].name = bare(rest.join(" "));
    if (letter === "j" && kind === "lp") columns[first].bounds = bounds([second, ...rest]);
    if (letter === "j" && kind === "mip" && second !== "b")
      Object.assign(columns[first], { integer: +(second === "i"), bounds: bounds(rest) });
  }
  return { sense, rows, columns };
}

const near = (a, b) => a === b || Math.abs(a - b) <= 1e-12 * Math.max(1, Math.min(Math.abs(a), Math.abs(b)));
const numbering = (families) => new Map(namesOf(families).map((name, k) => [bare(name), k]));

/** Every bound and coefficient must agree. glpsol leaves out unused variables, and lists objectives as free rows. */
export function expectSameProblem({ variables, constraints, objective }, { sense, rows, columns }) {
  const differences = [];
  const compare = (what, ours, theirs) => near(ours, theirs) || differences.push(`${what}: ${ours}, not ${theirs}`);
  const [columnNumbers, rowNumbers] = [numbering(variables.families), numbering(constraints.families)];
  const ourColumn = columns.map(({ name }) => columnNumbers.get(name));
  columns.forEach(({ name, bounds, integer }, j) => {
    if (j === 0) return;
    compare(`${name}.lb`, variables.lower[ourColumn[j]], bounds[0]);
    compare(`${name}.ub`, variables.upper[ourColumn[j]], bounds[1]);
    compare(`${name} integer`, variables.integer[ourColumn[j]], integer);
    compare(`cost of ${name}`, objective.cost[ourColumn[j]], rows[0].terms.get(j) ?? 0);
  });
  compare("constant", objective.constant, rows[0].terms.get(0) ?? 0);
  const bounded = rows.slice(1).filter(({ name, bounds }) => rowNumbers.has(name) || bounds.some(Number.isFinite));
  compare("rows", rowNumbers.size, bounded.length);
  for (const { name, bounds, terms } of bounded) {
    const i = rowNumbers.get(name);
    compare(`${name}.lb`, constraints.lower[i], bounds[0]);
    compare(`${name}.ub`, constraints.upper[i], bounds[1]);
    const ours = new Map();
    for (let k = constraints.start[i]; k < constraints.start[i + 1]; k++)
      ours.set(constraints.variable[k], constraints.coefficient[k]);
    compare(`terms of ${name}`, ours.size, terms.size);
    for (const [j, value] of terms) compare(`${columns[j].name} in ${name}`, ours.get(ourColumn[j]), value);
  }
  expect(differences.slice(0, 5)).toEqual([]);
  expect(objective.sense.slice(0, 3)).toBe(sense);
}

/** glpsol's solution, in the numbering of our problem. */
export function readSolution(text, { rows, columns }, { variables, constraints }) {
  const [columnNumbers, rowNumbers] = [numbering(variables.families), numbering(constraints.families)];
  const [values, reducedCosts, duals] = [columnNumbers, columnNumbers, rowNumbers].map(
    ({ size }) => new Float64Array(size),
  );
  const integer = /^s mip/m.test(text);
  for (const [letter, k, ...rest] of text.split("\n").map((line) => line.split(" "))) {
    if (letter === "j") values[columnNumbers.get(columns[k].name)] = +rest[integer ? 0 : 1];
    if (letter === "j") reducedCosts[columnNumbers.get(columns[k].name)] = +rest[2];
    if (letter === "i" && rowNumbers.has(rows[k].name)) duals[rowNumbers.get(rows[k].name)] = +rest[2];
  }
  return integer ? { values } : { values, reducedCosts, duals };
}
