import { basename } from "node:path";
import type { Method } from "@facetwise/core";
import type { Encoding } from "@facetwise/formulations";
import type { SolverName } from "@facetwise/host/solver-names";
import type { CompareOptions } from "@facetwise/optimizer";
import { type ComparedRun, comparisonPicture } from "@facetwise/view/data";
import {
  COMPARISON_KEY,
  formatCount,
  formatLoss,
  formatNumber,
  formatViolation,
  remarksOf,
} from "@facetwise/view/internal";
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
    numbers("loss", ({ loss }) => formatLoss(loss)),
    numbers("violation", ({ violation }) => formatViolation(violation)),
    numbers("seconds", ({ seconds }) => seconds?.toFixed(2) ?? "–"),
    ...sizes,
    words("status", ({ status }) => status),
  ];
  return table([...keys, ...figures], keys.length);
}

export async function compare(model: string, data: string[], flags: CompareFlags): Promise<Reply> {
  const { solver: solvers = ["highs"], method: methods, grid: grids, encoding: encodings } = flags;
  const { openStrips, certified, cbcPath, gap, report } = flags;
  checkCbcPath(flags, solvers);
  const outputs = { "--report": report };
  checkOutputs(outputs, [model, ...data]);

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
    { kind: "compare", ...modelInputOf(model, data, flags), ...choices, outputs },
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
      rows.length > 0
        ? paragraphs(runsTable(picture.runs), COMPARISON_KEY.join("\n"), remarksOf(picture.runs).join("\n"), saved.note)
        : "",
    json: () => ({
      runs: rows.map((row, k) => ({ ...row, loss: picture.runs[k].loss })),
      ...{ stopped, warnings, seconds: secondsSinceStart() },
    }),
    warnings,
    exitCode: rows.some(({ objective }) => objective !== null) ? EXIT.done : EXIT.unsolved,
    error: outcome.fault ?? saved.error,
  };
}
