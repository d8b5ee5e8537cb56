// Fits to a tolerance: their counts beside the published ones, and how their cost grows with their size.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { approximate, measureError, pieceCount } from "@facetwise/core";
import { parseFormula } from "@facetwise/language";
import { DATA, NO_DATA } from "./files.js";
import { blocks, section, table, times } from "./markdown.js";

const COUNTS = join(DATA, "fit-counts.csv");

interface Fit {
  readonly triangles: number;
  readonly seconds: number;
}

function fit(formula: string, [x0, x1, y0, y1]: readonly number[], tolerance: number): Fit {
  const f = parseFormula(formula, [
    { name: "x", lower: x0, upper: x1 },
    { name: "y", lower: y0, upper: y1 },
  ]);
  const started = performance.now();
  const surface = approximate(f, { tolerance });
  const seconds = (performance.now() - started) / 1000;
  const { bound } = measureError(f, surface);
  if (bound === null || bound > tolerance) throw new Error(`${formula} within ${tolerance} has the bound ${bound}`);
  return { triangles: pieceCount(surface), seconds };
}

function geometricMean(ratios: readonly number[]): string {
  return times(Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length), 2);
}

function againstPublished(): string {
  if (!existsSync(COUNTS)) return NO_DATA;
  const lines = readFileSync(COUNTS, "utf8").trim().split(/\r?\n/).slice(1);
  const fits = lines.map((line) => {
    const [formula, ...fields] = line.split(",");
    const numbers = fields.map(Number);
    const [tolerance, published, polygons] = numbers.slice(4);
    return { formula, tolerance, published, polygons, ...fit(formula, numbers, tolerance) };
  });
  const rows = [...new Set(fits.map(({ formula }) => formula))].map((formula) => {
    const own = fits.filter((row) => row.formula === formula);
    const columns = (["tolerance", "triangles", "published"] as const).map((key) =>
      own.map((row) => row[key]).join(", "),
    );
    return [`\`${formula}\``, ...columns, Math.max(...own.map(({ seconds }) => seconds)).toFixed(1)];
  });
  const [ofTriangles, ofPolygons] = (["published", "polygons"] as const).map((key) =>
    geometricMean(fits.filter((row) => row[key] > 0).map((row) => row.triangles / row[key])),
  );
  return blocks(
    "The published counts are the continuous triangulations of Rebennack and Kallrath (2015), as Duguet transcribed them.",
    table(["Function", "Tolerances", "Triangles", "Published", "Slowest (s)"], rows),
    `The geometric mean is ${ofTriangles} the published triangles, and ${ofPolygons} the polygons of Duguet and Ngueveu (2022), whose fits\n` +
      "need not be continuous.",
  );
}

function growth(): string {
  const formula = "x*exp(-x^2-y^2)";
  const rows = [2e-3, 2e-4, 2e-5].map((tolerance) => {
    const { triangles, seconds } = fit(formula, [-2, 2, -2, 2], tolerance);
    return [tolerance, triangles, seconds.toFixed(1), ((1000 * seconds) / triangles).toFixed(2)];
  });
  return blocks(
    `\`${formula}\` on [−2, 2]², with the proof.`,
    table(["Tolerance", "Triangles", "Seconds", "For each triangle (ms)"], rows),
  );
}

export function run(): string {
  return blocks(section("Beside the published fits", againstPublished()), section("Large fits", growth()));
}
