// Fits to a tolerance: their counts beside the published ones, and how their cost grows with their size.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { approximate, measureError, pieceCount } from "@facetwise/core";
import { parseFormula } from "@facetwise/language";

const COUNTS = join("..", "shared", "data", "fit-counts.csv");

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
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length).toFixed(2);
}

function againstPublished(): string {
  if (!existsSync(COUNTS)) return `The published counts were not compared, since ${COUNTS} is absent.`;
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
    return `| \`${formula}\` | ${columns.join(" | ")} | ${Math.max(...own.map(({ seconds }) => seconds)).toFixed(1)} |`;
  });
  const [ofTriangles, ofPolygons] = (["published", "polygons"] as const).map((key) =>
    geometricMean(fits.filter((row) => row[key] > 0).map((row) => row.triangles / row[key])),
  );
  const quick = fits.filter(({ seconds }) => seconds < 2).length;
  return [
    "| Function | Tolerances | Triangles | Published | Slowest (s) |",
    "|---|---|---|---|--:|",
    ...rows,
    `\nGeometric mean: ${ofTriangles}× the published triangles, and ${ofPolygons}× the discontinuous polygons.`,
    `${quick} of ${fits.length} fits took under 2 s.`,
  ].join("\n");
}

function growth(): string {
  const formula = "x*exp(-x^2-y^2)";
  const rows = [2e-3, 2e-4, 2e-5].map((tolerance) => {
    const { triangles, seconds } = fit(formula, [-2, 2, -2, 2], tolerance);
    return `| ${tolerance} | ${triangles} | ${seconds.toFixed(1)} | ${((1000 * seconds) / triangles).toFixed(2)} |`;
  });
  return [
    `\`${formula}\` on [−2, 2]², with the proof.\n`,
    "| Tolerance | Triangles | Seconds | For each triangle (ms) |",
    "|--:|--:|--:|--:|",
    ...rows,
  ].join("\n");
}

export async function run(): Promise<string> {
  return `### Beside the published fits\n\n${againstPublished()}\n\n### Large fits\n\n${growth()}`;
}
