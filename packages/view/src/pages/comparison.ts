import { claimsChart } from "../charts/claims.js";
import { COMPARISON_KEY, formatLoss, nameAmong, remarksOf, tellingSettings } from "../data/comparison-words.js";
import { counted, formatNumber, formatSeconds, formatViolation } from "../data/format.js";
import type { ComparedRun, ComparisonPicture } from "../data/picture.js";
import { type Child, element, section } from "../dom/element.js";
import { callout } from "../dom/summary.js";
import { numberColumn, sizeColumns, textColumn } from "./columns.js";
import type { Page } from "./page.js";

export function comparisonPage(page: Page, { runs, running }: ComparisonPicture): Child[] {
  const progress = running && element("p", "fw-muted", `Running: ${counted(runs.length, "run")} done so far.`);
  if (runs.length === 0) return [progress || element("p", "fw-muted", "No run has ended.")];

  const of = <Key extends keyof ComparedRun>(name: Key): ComparedRun[Key][] => runs.map((run) => run[name]);
  const settings = tellingSettings(runs);
  const nameOf = (run: ComparedRun): string => nameAmong(runs, run);
  const table = page.table("Runs", [
    ...settings.map((name) => textColumn(name, of(name))),
    numberColumn("claimed", of("objective"), (value) => formatNumber(value, 7)),
    numberColumn("true", of("trueObjective"), (value) => formatNumber(value, 7)),
    numberColumn("loss", of("loss"), formatLoss),
    numberColumn("violation", of("violation"), formatViolation),
    numberColumn("time", of("seconds"), formatSeconds),
    textColumn("status", of("status")),
    ...sizeColumns(of("size")),
  ]);
  const solver = settings.includes("solver") ? "" : ` The solver is ${runs[0].solver}.`;
  const solved = runs.filter(({ objective }) => objective !== null);
  return [
    section("Runs", element("p", "fw-muted", COMPARISON_KEY.join(" ") + solver), table, progress),
    callout("Remarks", remarksOf(runs)),
    solved.length > 0 && section("Claimed and true objective", page.stage.chart(claimsChart(solved, nameOf))),
  ];
}
