import { extname } from "node:path";
import { InputError } from "@facetwise/core";
import { counted, describeSize } from "@facetwise/view/internal";
import { type FixedFlags, type GeneralFlags, fixedOptionsOf, modelInputOf } from "../options/groups.js";
import { checkOutputs } from "../output-files.js";
import { EXIT, type Reply } from "../reply.js";
import { run, secondsSinceStart } from "../run.js";

interface ExportFlags extends FixedFlags, GeneralFlags {
  readonly out: string;
  readonly names?: string;
  readonly format?: "lp" | "mps";
}

const NEGATED =
  "MPS has no portable way to say maximize, so the file minimizes the negated objective. Negate the optimum that your solver reports.";

function formatOf({ out, format }: ExportFlags): "lp" | "mps" {
  const named = extname(out).slice(1).toLowerCase();
  if (named !== "lp" && named !== "mps") {
    if (format) return format;
    throw new InputError(
      `the name ${out} does not say which format to write`,
      "End it in .lp or .mps, or add --format.",
    );
  }
  if (format && format !== named)
    throw new InputError(`--format ${format} contradicts the name ${out}`, "Change one of them.");
  return named;
}

export async function exportMilp(model: string, data: string[], flags: ExportFlags): Promise<Reply> {
  const [path, format, namesPath] = [flags.out, formatOf(flags), flags.names];
  const outputs = { "-o": path, "--names": namesPath };
  checkOutputs(outputs, [model, ...data]);
  const outcome = await run(
    { kind: "export", ...modelInputOf(model, data, flags), ...fixedOptionsOf(flags), path, format, namesPath, outputs },
    flags,
  );
  const { size, negated } = outcome;
  const warnings = [...outcome.warnings, ...(negated ? [NEGATED] : [])];
  return {
    text: () =>
      `Wrote ${path}: ${describeSize(size)}, ${counted(size.nonzeros, "nonzero")}\n` +
      (namesPath ? `Wrote ${namesPath}\n` : ""),
    json: () => ({ file: path, format, size, negated, warnings, seconds: secondsSinceStart() }),
    warnings,
    exitCode: EXIT.done,
  };
}
