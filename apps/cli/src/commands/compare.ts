import { basename } from "node:path";
import type { Method } from "@facetwise/core";
import type { Encoding } from "@facetwise/formulations";
import type { SolverName } from "@facetwise/host/solver-names";
import type { CompareOptions } from "@facetwise/optimizer";
import { type ComparedRun, comparisonPicture } from "@facetwise/view/data";
import { formatCount, formatNumber, formatPercent } from "@facetwise/view/internal";
import {
  type GeneralFlags,
  type SolverFlags,
  type VariantFlags,
  checkCbcPath,
  modelInputOf,
  variantsOf,
} from "../options/groups.js";
import { checkOutputs, reportFile, save } from "../output-files.js";
import { EXIT, type Reply } from "../reply.js";
import { run, secondsSinceStart, stopWarnings } from "../run.js";
import { type Column, paragraphs, table } from "../terminal/table.js";

interface CompareFlags extends VariantFlags, SolverFlags, GeneralFlags {
  readonly solver?: SolverName[];
  readonly method?: Method[];
  readonly grid?: CompareOptions["grids"];
  readonly encoding?: Encoding[];
  readonly openStrips?: boolean;
  readonly certified: boolean;
}

const LEGEND =
  "Claimed is the objective on the fixed surfaces, and true is the same point on the true functions.\n" +
  "Loss is how far a point that is truly feasible falls short of the best one here.";

function runsTable(runs: readonly ComparedRun[]): string {
  const words = (header: string, cell: (run: ComparedRun) => string): Column => ({ header, cells: runs.map(cell) });
  const numbers = (header: string, cell: (run: ComparedRun) => string): Column => ({
    ...words(header, cell),
    numeric: true,
  });
  const sizes = (["rows", "columns", "integers"] as const).map((part) =>
    numbers(part, ({ size }) => (size ? formatCount(size[part]) : "–")),
  );
  const hasEncodings = runs.some(({ encoding }) => encoding !== "auto" && encoding !== "–");
  const keys = [
    words("method", ({ method }) => method),
    words("grid", ({ grid }) => grid),
    ...(hasEncodings ? [words("encoding", ({ encoding }) => encoding)] : []),
    words("solver", ({ solver }) => solver),
  ];
  const figures = [
    numbers("claimed", ({ objective }) => formatNumber(objective, 7)),
    numbers("true", ({ trueObjective }) => formatNumber(trueObjective, 7)),
    numbers("loss", ({ loss }) => (loss === null ? "–" : formatPercent(Math.round(loss * 1e4) / 1e4))),
    numbers("violation", ({ violation }) => formatNumber(violation !== null && violation < 1e-9 ? 0 : violation, 2)),
    numbers("seconds", ({ seconds }) => seconds?.toFixed(2) ?? "–"),
    ...sizes,
    words("status", ({ status }) => status),
  ];
  return table([...keys, ...figures], keys.length);
}

/** Each remark once, with the runs that made it unless all did. */
function remarksOf(runs: readonly ComparedRun[]): string {
  return [...new Set(runs.flatMap(({ remarks }) => remarks))]
    .map((remark) => {
      const making = runs.filter(({ remarks }) => remarks.includes(remark));
      const names = making.map(({ method, grid, solver }) => `${method}${grid === "–" ? "" : ` ${grid}`} on ${solver}`);
      return `${making.length === runs.length ? "All runs" : [...new Set(names)].join(", ")}: ${remark}\n`;
    })
    .join("");
}

export async function compare(model: string, data: string[], flags: CompareFlags): Promise<Reply> {
  const { solver: solvers = ["highs"], method: methods, grid: grids, encoding: encodings } = flags;
  const { openStrips, certified, cbcPath, gap, report } = flags;
  checkCbcPath(flags, solvers);
  checkOutputs({ "--report": report }, [model, ...data]);

  const choices = {
    solvers,
    methods,
    grids,
    encodings,
    variants: variantsOf(flags),
    openStrips,
    certified,
    cbcPath,
    gap,
  };
  const { rows, stopped, ...outcome } = await run(
    { kind: "compare", ...modelInputOf(model, data, flags), ...choices },
    flags,
  );
  const picture = comparisonPicture(rows);
  const saved = await save(() =>
    reportFile(report, () => ({
      title: basename(model),
      subtitle: data.map((file) => basename(file)).join(", "),
      picture,
    })),
  );
  const warnings = [...stopWarnings(stopped), ...outcome.warnings];
  return {
    text: () =>
      rows.length > 0 ? paragraphs(runsTable(picture.runs), LEGEND, remarksOf(picture.runs), saved.note) : "",
    json: () => ({
      runs: rows.map((row, k) => ({ ...row, loss: picture.runs[k].loss })),
      ...{ stopped, warnings, seconds: secondsSinceStart() },
    }),
    warnings,
    exitCode: rows.some(({ objective }) => objective !== null) ? EXIT.done : EXIT.unsolved,
    error: outcome.fault ?? saved.error,
  };
}
