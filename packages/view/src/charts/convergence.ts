import type { Progress } from "@facetwise/optimizer";
import * as Plot from "@observablehq/plot";
import { formatPercent, formatSeconds } from "../data/format.js";
import { describeProgress } from "../data/status-words.js";
import { type Child, element, fill } from "../dom/element.js";
import { key, legend } from "../dom/legend.js";
import { INK } from "../dom/palette.js";
import type { Draw, Stage } from "../dom/stage.js";
import { type PlotAxis, logarithmicAxis, plot } from "./plot.js";
import { type Range, rangeOf } from "./ticks.js";

const HEIGHT = 230;
/** A gap is drawn between these. A closed one has no logarithm, and a first one can have any size. */
const [LEAST_GAP, MOST_GAP] = [1e-6, 1];

function describe(moment: Progress): string {
  return [`${formatSeconds(moment.seconds)}: ${moment.phase}`, ...describeProgress(moment, 8)].join("\n");
}

function timeAxis(history: readonly Progress[]): PlotAxis {
  return { label: "seconds", range: [0, history[history.length - 1].seconds || 1] };
}

function steps(
  history: readonly Progress[],
  y: (moment: Progress) => number | null,
  stroke: string,
  dashes?: string,
): Plot.Markish {
  const known = history.filter((moment) => y(moment) !== null);
  const changes = known.filter((moment, k) => k === 0 || y(moment) !== y(known[k - 1]));
  return [
    Plot.line(known, {
      x: "seconds",
      y,
      curve: "step-after",
      stroke,
      strokeWidth: 2,
      strokeDasharray: dashes,
      clip: true,
    }),
    Plot.dot(changes.length <= 40 ? changes : [], { x: "seconds", y, fill: stroke, r: 2.5, clip: true }),
  ];
}

/** A first bound can be astronomical. It is left off the plot, which would otherwise show nothing else. */
function objectiveRange(history: readonly Progress[]): Range {
  const values = history.flatMap(({ incumbent, bound }) => [incumbent, bound]).filter((value) => value !== null);
  const last = history.findLast(({ incumbent, bound }) => incumbent !== null || bound !== null)!;
  const reach = 10 * Math.max(1, Math.abs(last.incumbent ?? 0), Math.abs(last.bound ?? 0));
  return rangeOf(values.filter((value) => Math.abs(value) <= reach));
}

function objectiveChart(history: readonly Progress[], name: string): Draw {
  const y = { label: name, range: objectiveRange(history), scale: { grid: true, inset: 8 } };
  const x = { ...timeAxis(history), scale: { insetRight: 4 } };
  return (box, width) => {
    const svg = plot({ description: "The best solution and the bound over time", width, height: HEIGHT, x, y }, [
      steps(history, ({ incumbent }) => incumbent, INK.blue),
      steps(history, ({ bound }) => bound, INK.orange, "5 4"),
      Plot.tip(history, Plot.pointerX({ x: "seconds", frameAnchor: "middle", title: describe })),
    ]);
    fill(box, [svg, legend(key("best solution", INK.blue), key("bound", INK.orange, "dashed"))]);
  };
}

function gapChart(history: readonly Progress[]): Draw {
  const drawnGap = ({ gap }: Progress): number | null =>
    gap === null ? null : Math.min(MOST_GAP, Math.max(LEAST_GAP, gap));
  const gaps = history.map(drawnGap).filter((gap) => gap !== null);
  const sign = (tick: number): string => (tick <= LEAST_GAP ? "≤" : tick === MOST_GAP ? "≥" : "");
  const axis = logarithmicAxis("gap", gaps, (tick) => sign(tick) + formatPercent(tick));
  const y = { ...axis, scale: { ...axis.scale, inset: 8 } };
  const x = { ...timeAxis(history), scale: { insetRight: 4 } };
  return (box, width) => {
    const layout = { description: "The gap over time", width, height: HEIGHT, x, y };
    fill(box, [plot(layout, [steps(history, drawnGap, INK.green)])]);
  };
}

/** Incumbent, bound and gap over time, or nothing where the solve has no course to show. */
export function convergence(stage: Stage, history: readonly Progress[], objectiveName: string): Child {
  if (history.filter(({ incumbent, bound }) => incumbent !== null || bound !== null).length < 2) return null;
  const gaps = history.some(({ gap }) => gap !== null) && stage.chart(gapChart(history));
  return element("div", "fw-columns fw-two", stage.chart(objectiveChart(history, objectiveName)), gaps);
}
