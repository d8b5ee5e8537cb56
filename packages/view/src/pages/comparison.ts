import { claimsChart } from "../charts/claims.js";
import { counted, formatNumber, formatPercent, formatSeconds } from "../data/format.js";
import type { ComparedRun, ComparisonPicture } from "../data/picture.js";
import { type Child, element, section } from "../dom/element.js";
import { callout } from "../dom/summary.js";
import { numberColumn, sizeColumns, textColumn } from "./columns.js";
import type { Page } from "./page.js";

const KEY =
  "Claimed is the objective that a run reports. True is what its solution gives on the true functions. " +
  "Loss is how far that falls short of the best solution here that breaks no constraint.";

/** Each remark once, with the runs that it is about unless it is about all. */
function remarksOf(runs: readonly ComparedRun[], nameOf: (run: ComparedRun) => string): string[] {
  return [...new Set(runs.flatMap(({ remarks }) => remarks))].map((remark) => {
    const about = runs.filter(({ remarks }) => remarks.includes(remark));
    return about.length === runs.length ? remark : `${about.map(nameOf).join("; ")}: ${remark}`;
  });
}

export function comparisonPage(page: Page, { runs, running }: ComparisonPicture): Child[] {
  const progress = running && element("p", "fw-muted", `Running: ${counted(runs.length, "run")} done so far.`);
  if (runs.length === 0) return [progress || element("p", "fw-muted", "No run has ended.")];

  const of = <Key extends keyof ComparedRun>(name: Key): ComparedRun[Key][] => runs.map((run) => run[name]);
  const varied = (["encoding", "solver"] as const).filter(
    (name) => new Set(of(name).filter((text) => text !== "–")).size > 1,
  );
  const settings = ["method", "grid", ...varied] as const;
  const nameOf = (run: ComparedRun): string =>
    settings
      .map((name) => run[name])
      .filter((text) => text !== "–")
      .join(" ");
  const table = page.table("Runs", [
    ...settings.map((name) => textColumn(name, of(name))),
    numberColumn("claimed", of("objective"), (value) => formatNumber(value, 7)),
    numberColumn("true", of("trueObjective"), (value) => formatNumber(value, 7)),
    numberColumn("loss", of("loss"), (loss) => formatPercent(Math.round(loss * 1e5) / 1e5)),
    numberColumn("violation", of("violation"), (value) => formatNumber(value, 2)),
    numberColumn("time", of("seconds"), formatSeconds),
    textColumn("status", of("status")),
    ...sizeColumns(of("size")),
  ]);
  const solver = varied.includes("solver") ? "" : ` The solver is ${runs[0].solver}.`;
  const solved = runs.filter(({ objective }) => objective !== null);
  return [
    section("Runs", element("p", "fw-muted", KEY + solver), table, progress),
    callout("Remarks", remarksOf(runs, nameOf)),
    solved.length > 0 && section("Claimed and true objective", page.stage.chart(claimsChart(solved, nameOf))),
  ];
}
