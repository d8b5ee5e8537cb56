// How a comparison reads, on a page and in a terminal alike.
import { formatPercent } from "./format.js";
import type { ComparedRun } from "./picture.js";

export const COMPARISON_KEY = [
  "Claimed is the objective that a run reports. True is what its solution gives on the true functions.",
  "Loss is how far that falls short of the best solution here that breaks no constraint.",
];

/** Runs end at a gap, so that finer differences between them mean nothing. */
export function formatLoss(loss: number | null): string {
  return formatPercent(loss && Math.round(loss * 1e5) / 1e5);
}

/** The method and the grid, and the other settings where the runs differ in them. */
export function tellingSettings(runs: readonly ComparedRun[]): ("method" | "grid" | "encoding" | "solver")[] {
  const varied = (["encoding", "solver"] as const).filter(
    (name) => new Set(runs.map((run) => run[name]).filter((text) => text !== "–")).size > 1,
  );
  return ["method", "grid", ...varied];
}

/** What tells a run from the others, such as "triangle 5×5 glpk". */
export function nameAmong(runs: readonly ComparedRun[], run: ComparedRun): string {
  const words = tellingSettings(runs).map((name) => run[name]);
  return words.filter((text) => text !== "–").join(" ");
}

/** Each remark once, with the runs that it is about unless it is about all. */
export function remarksOf(runs: readonly ComparedRun[]): string[] {
  return [...new Set(runs.flatMap(({ remarks }) => remarks))].map((remark) => {
    const about = runs.filter(({ remarks }) => remarks.includes(remark));
    return about.length === runs.length ? remark : `${about.map((run) => nameAmong(runs, run)).join("; ")}: ${remark}`;
  });
}
