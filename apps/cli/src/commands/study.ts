import { type Axis, InputError, type Method } from "@facetwise/core";
import type { Encoding } from "@facetwise/formulations";
import type { StudyJob } from "@facetwise/host/job";
import { type StudyPoint } from "@facetwise/view/data";
import { formatCount, formatNumber } from "@facetwise/view/internal";
import { type GeneralFlags, type VariantFlags, limitsOf, variantsOf } from "../options/groups.js";
import { checkOutputs, reportFile, save } from "../output-files.js";
import { EXIT, type Reply } from "../reply.js";
import { run, secondsSinceStart, stopWarnings } from "../run.js";
import { type Column, paragraphs, table } from "../terminal/table.js";
import { typedSources } from "../typed-sources.js";

interface StudyFlags extends VariantFlags, GeneralFlags {
  readonly x?: Omit<Axis, "name">;
  readonly y?: Omit<Axis, "name">;
  readonly random?: number;
  readonly method?: Method[];
  readonly grid?: StudyJob["grids"];
  readonly encoding?: Encoding;
}

const DEFAULT_RANGE = { lower: 0, upper: 6 };
const LEGEND = "Errors are sampled at seeded random points. The size is what one use of the surface adds to a MILP.";

function pointsTable(points: readonly StudyPoint[]): string {
  const numbers = (header: string, cell: (point: StudyPoint) => string): Column => ({
    header,
    cells: points.map(cell),
    numeric: true,
  });
  return table([
    { header: "method", cells: points.map(({ method }) => method) },
    { header: "grid", cells: points.map(({ grid }) => grid) },
    numbers("pieces", ({ pieces }) => formatCount(pieces)),
    numbers("mean error", ({ mean }) => formatNumber(mean, 3)),
    numbers("max error", ({ max }) => formatNumber(max, 3)),
    ...(["rows", "columns", "integers"] as const).map((part) =>
      numbers(part, ({ size }) => (size ? formatCount(size[part]) : "–")),
    ),
  ]);
}

export async function study(texts: string[], flags: StudyFlags): Promise<Reply> {
  const { x, y, random, seed, method: methods, grid: grids, encoding, report } = flags;
  if (texts.length === 0 && (x ?? y))
    throw new InputError(
      `--${x ? "x" : "y"} applies only to formulas that are given`,
      "The standard and the random functions are on 0:6. Give a formula, or leave the range out.",
    );
  texts.forEach((text, k) => typedSources.set(`formula ${k + 1}`, text));
  checkOutputs({ "--report": report }, []);

  const axes = [
    { name: "x", ...(x ?? DEFAULT_RANGE) },
    { name: "y", ...(y ?? DEFAULT_RANGE) },
  ];
  const formulas = texts.map((formula) => ({ formula, axes }));
  const choices = { random, seed, methods, grids, encoding, variants: variantsOf(flags), limits: limitsOf(flags) };
  const { functions, stopped } = await run({ kind: "study", formulas, ...choices }, flags);
  const saved = await save(() =>
    reportFile(report, () => ({ title: "Error study", picture: { kind: "study", functions } })),
  );
  const warnings = stopWarnings(stopped);
  return {
    text: () =>
      paragraphs(...functions.map(({ name, points }) => `${name}\n${pointsTable(points)}`), LEGEND, saved.note),
    json: () => ({ functions, stopped, warnings, seconds: secondsSinceStart() }),
    warnings,
    exitCode: EXIT.done,
    error: saved.error,
  };
}
