import * as Plot from "@observablehq/plot";
import { formatNumber } from "../data/format.js";
import type { ComparedRun } from "../data/picture.js";
import { fill } from "../dom/element.js";
import { key, legend } from "../dom/legend.js";
import { INK } from "../dom/palette.js";
import type { Draw } from "../dom/stage.js";
import { plot } from "./plot.js";
import { rangeOf, shortened } from "./ticks.js";

const ROW_HEIGHT = 24;

/** For each run, what it claims and what its point truly gives. */
export function claimsChart(runs: readonly ComparedRun[], nameOf: (run: ComparedRun) => string): Draw {
  const rows = runs.map((run, k) => ({ ...run, y: -k, name: nameOf(run) }));
  type Row = (typeof rows)[number];
  const best = rows.filter(({ loss }) => loss === 0).slice(0, 1);
  const broken = rows.filter(({ loss, trueObjective }) => loss === null && trueObjective !== null);
  const describe = ({ name, objective, trueObjective }: Row): string =>
    `${name}\nclaimed ${formatNumber(objective, 8)}\ntrue ${formatNumber(trueObjective, 8)}`;
  const range = rangeOf(runs.flatMap(({ objective, trueObjective }) => [objective, trueObjective]));

  return (box, width) => {
    const tickFormat = (y: number): string => shortened(rows[-y].name, width / 15);
    const svg = plot(
      {
        description: "Claimed and true objective of each run",
        width,
        height: 48 + ROW_HEIGHT * rows.length,
        x: { label: "objective", range, scale: { inset: 12, grid: true } },
        y: {
          label: null,
          range: [0.5 - rows.length, 0.5],
          scale: { ticks: rows.map(({ y }) => y), tickFormat, grid: true },
        },
      },
      [
        Plot.ruleX(best, { x: "trueObjective", stroke: INK.green, strokeWidth: 2, strokeDasharray: "4 3" }),
        Plot.link(rows, { x1: "objective", x2: "trueObjective", y: "y", stroke: INK.muted, strokeWidth: 1.5 }),
        Plot.dot(rows, { x: "objective", y: "y", r: 6, stroke: INK.text, fill: INK.background }),
        Plot.dot(rows, { x: "trueObjective", y: "y", r: 4, fill: INK.blue, filter: ({ loss }: Row) => loss !== null }),
        Plot.dot(broken, { x: "trueObjective", y: "y", r: 4, fill: INK.orange }),
        Plot.tip(rows, Plot.pointerY({ x: "objective", y: "y", title: describe })),
      ],
    );
    const keys = legend(
      key("claimed", INK.text, "ring"),
      best.length > 0 && key("true", INK.blue, "dot"),
      broken.length > 0 && key("true, but breaks a constraint", INK.orange, "dot"),
      best.length > 0 && key("best feasible", INK.green, "dashed"),
    );
    fill(box, [svg, keys]);
  };
}
