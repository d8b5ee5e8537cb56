import type { CheckedModel, CheckedTerms } from "@facetwise/host/job";
import { toInputError } from "@facetwise/host/protocol";
import { counted, describeSize, formatCount, formatNumber } from "@facetwise/view/internal";
import { type FixedFlags, type GeneralFlags, fixedOptionsOf, modelInputOf } from "../options/groups.js";
import { EXIT, type Reply } from "../reply.js";
import { run, secondsSinceStart } from "../run.js";
import { figureList, paragraphs, table } from "../terminal/table.js";

const MOST_TERMS = 40;

function domainOf({ axes }: CheckedTerms): string {
  return axes.map(({ name, lower, upper }) => `${name} in [${formatNumber(lower)}, ${formatNumber(upper)}]`).join(", ");
}

function termsTable(terms: readonly CheckedTerms[]): string {
  if (terms.length === 0) return "";
  const shown = terms.slice(0, MOST_TERMS);
  const rest = terms.length - shown.length;
  const columns = [
    { header: "function", cells: shown.map(({ name }) => name) },
    { header: "terms", cells: shown.map(({ count }) => formatCount(count)), numeric: true },
    { header: "switched", cells: shown.map(({ switched }) => formatCount(switched)), numeric: true },
    { header: "line", cells: shown.map(({ place }) => String(place?.line ?? "–")), numeric: true },
    { header: "domain", cells: shown.map(domainOf) },
  ];
  return table(columns) + (rest > 0 ? `(Not shown: ${formatCount(rest)} more. Use --json.)\n` : "");
}

function summary({ objective, size, terms, exactProducts, milp }: CheckedModel): string {
  const termCount = terms.reduce((total, { count }) => total + count, 0);
  const exact =
    exactProducts > 0 ? `and ${counted(exactProducts, "product")} with a binary, which need no surface` : undefined;
  return figureList([
    { label: "Objective", text: objective ? `${objective.sense} ${objective.name}` : "none" },
    { label: "Variables", text: formatCount(size.columns), note: `${formatCount(size.integers)} integer` },
    { label: "Constraints", text: formatCount(size.rows), note: counted(size.nonzeros, "linear coefficient") },
    { label: "Nonlinear terms", text: formatCount(termCount), note: exact },
    ...(milp ? [{ label: "MILP", text: describeSize(milp), note: "on the fixed surfaces" }] : []),
  ]);
}

export async function check(file: string, data: string[], flags: FixedFlags & GeneralFlags): Promise<Reply> {
  const job = { kind: "check", ...modelInputOf(file, data, flags), ...fixedOptionsOf(flags) } as const;
  const { model, mistakes, warnings } = await run(job, flags);
  if (!model) throw new AggregateError(mistakes.map(toInputError));
  const tables = model.tables.map(({ name, description }) => `${name}: ${description}\n`).join("");
  return {
    text: () => paragraphs(`${file} has no mistakes.\n${summary(model)}`, termsTable(model.terms), tables),
    json: () => ({ ...model, warnings, seconds: secondsSinceStart() }),
    warnings,
    exitCode: EXIT.done,
  };
}
