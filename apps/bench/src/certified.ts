// The certified solve: against fixed grids on real weeks, as the horizon grows, and on the MINLPLib models.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Result } from "@facetwise/optimizer";
import { DATA, HYDRO, NO_DATA, WEEKS, inScratchFolder, weekFile } from "./files.js";
import { blocks, section, table, times } from "./markdown.js";
import { COMMAND, type Finished, runNode } from "./processes.js";
import { median } from "./timing.js";

type Measured = Finished & { readonly result: Result };

function measure(...args: string[]): Measured {
  const finished = runNode([COMMAND, "solve", ...args, "--json"], { peak: true, exitCodes: [0, 1] });
  return { ...finished, result: JSON.parse(finished.stdout) };
}

function againstGrids(): string {
  const rows = WEEKS.flatMap((name) => {
    const solve = (...flags: string[]): Measured => measure(HYDRO, weekFile(name), ...flags);
    const certified = solve();
    const best = certified.result.objective!;
    const fixed = [5, 9].map((grid) => [`${grid}×${grid}`, solve("--grid", `${grid}`, "--time-limit", "60")] as const);
    return [["certified", certified] as const, ...fixed].map(([how, { result, seconds }]) => [
      name,
      how,
      result.milp ? `MILP ${result.milp.status}` : result.status,
      result.trueObjective?.toFixed(0),
      result.trueObjective === null ? "" : `${(100 * (1 - result.trueObjective / best)).toFixed(2)}%`,
      seconds.toFixed(1),
      times(seconds / certified.seconds),
    ]);
  });
  const headings = ["Week", "Solve", "Ended", "True profit", "Lost", "Seconds", "Time against certified"];
  return section("Certified against fixed grids", "To a gap of 1e-4, in at most 60 s.", table(headings, rows));
}

/** The three weeks in turn, for as many hours as are asked for. */
function horizon(hours: number): string {
  const texts = WEEKS.map((name) => readFileSync(weekFile(name), "utf8"));
  const known = texts.flatMap((text) => [...text.matchAll(/^ *\d+ +(-?[\d.]+ +[\d.]+);?$/gm)].map((row) => row[1]));
  const rows = Array.from({ length: hours }, (_, t) => `${t + 1} ${known[t % known.length]}`);
  const volumes = texts[0].match(/^param volume_.*$/gm)!;
  return ["data;", `param hours := ${hours};`, ...volumes, "param: price inflow :=", ...rows, ";", "end;"].join("\n");
}

function growth(): string {
  const rows = inScratchFolder((folder) => {
    const tenWeeks = join(folder, "ten-weeks.dat");
    writeFileSync(tenWeeks, horizon(1680));
    const files = { "one day": weekFile("day"), "one week": weekFile("april"), "ten weeks": tenWeeks };
    return Object.entries(files).map(([name, file]) => {
      const { result, seconds, mebibytes } = measure(HYDRO, file, "--time-limit", "120");
      return [name, result.status, result.gap?.toExponential(1), seconds.toFixed(1), mebibytes.toFixed(0)];
    });
  });
  return section(
    "Growth with the horizon",
    "In at most 120 s. The ten weeks are the three real ones in turn.",
    table(["Horizon", "Status", "Gap", "Seconds", "Peak MiB"], rows),
  );
}

function library(): string {
  const [, ...lines] = readFileSync(join(DATA, "minlp", "optima.csv"), "utf8")
    .trim()
    .split("\n");
  const runs = lines.map((line) => {
    const [name, , optimum] = line.split(",");
    const { result, seconds } = measure(join(DATA, "minlp", `${name}.mod`), "--time-limit", "30");
    const agrees =
      Math.abs((result.objective ?? NaN) - Number(optimum)) <= 1e-4 * Math.max(1, Math.abs(Number(optimum)));
    return { proven: result.status === "optimal" && agrees, seconds };
  });
  const durations = runs.map(({ seconds }) => seconds);
  const row = [
    runs.length,
    runs.filter(({ proven }) => proven).length,
    median(durations).toFixed(2),
    Math.max(...durations).toFixed(1),
  ];
  return section(
    "MINLPLib",
    "Models of at most 30 variables, with 30 s for each.",
    table(["Models", "Proven at the published optimum", "Median seconds", "Longest"], [row]),
  );
}

export function run(): string {
  if (!existsSync(DATA)) return NO_DATA;
  const method =
    "Whole runs of the command on HiGHS, once each. The fixed grids use the triangle method and the `auto` encoding.";
  return blocks(method, againstGrids(), growth(), library());
}
