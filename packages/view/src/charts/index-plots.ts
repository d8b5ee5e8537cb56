import * as Plot from "@observablehq/plot";
import { formatCount, formatNumber } from "../data/format.js";
import type { VariableTable } from "../data/picture.js";
import { noiseLevel } from "../data/variable-tables.js";
import { type Child, element, fill } from "../dom/element.js";
import { key, legend } from "../dom/legend.js";
import { INK } from "../dom/palette.js";
import type { Draw, Stage } from "../dom/stage.js";
import { type IndexLayout, layOutIndex, peaksOf } from "./index-series.js";
import { type PlotAxis, plot } from "./plot.js";
import { rangeOf, shortened, ticksOf } from "./ticks.js";

const HEIGHT = 160;
const MOST_PLOTS = 24;
const MOST_BARS = 120;
const COLOURS = [INK.blue, INK.orange, INK.green, INK.text];
/** Each colour once solid and once dashed. */
const MOST_LINES = 2 * COLOURS.length;

function indexAxis({ along, members }: IndexLayout, width: number): PlotAxis {
  if (members) {
    const stride = Math.ceil(members.length / (width / 70));
    const ticks = members.map((_, k) => k).filter((k) => k % stride === 0);
    const tickFormat = (k: number): string => shortened(String(members[k]), (width - 60) / ticks.length / 6.5);
    return { label: along.name, range: [-0.5, members.length - 0.5], scale: { ticks, tickFormat } };
  }
  const positions = along.values as readonly number[];
  const range = rangeOf(positions);
  const whole = positions.every(Number.isInteger);
  const count = Math.max(2, Math.floor(width / 70));
  const { values, format } = ticksOf(range, whole ? Math.max(1, Math.min(count, range[1] - range[0])) : count);
  return { label: along.name, range, scale: { ticks: values, tickFormat: format, inset: 6 } };
}

function indexChart(table: VariableTable, layout: IndexLayout, column: VariableTable["columns"][number]): Draw {
  const noise = noiseLevel(column.values);
  const valueOf = (row: number): number => (Math.abs(column.values[row]) <= noise ? 0 : column.values[row]);
  const describe = (row: number): string =>
    `${column.name}[${table.index.map(({ values }) => values[row]).join(",")}] = ${formatNumber(valueOf(row))}`;
  const { position, members } = layout;
  const bars = members !== null && table.rowCount <= MOST_BARS;

  return (box, width) => {
    const lines = layout.lines.map(({ rows }) => peaksOf(rows, column.values, width));
    const range = rangeOf([...lines.flat().map(valueOf), bars ? 0 : null]);
    const binary = column.values.every((value) => Math.abs(value * (1 - value)) < 1e-6);
    const y: PlotAxis = binary
      ? { label: column.name, range: [0, 1], scale: { ticks: [0, 1], tickFormat: String, grid: true } }
      : { label: column.name, range, scale: { grid: true } };
    const barWidth = 0.7 / lines.length;
    const centre = (k: number) => (row: number) => position(row) + (bars ? (k + 0.5) * barWidth - 0.35 : 0);
    const marks = lines.map((rows, k) => {
      const [colour, second] = [COLOURS[k % COLOURS.length], k >= COLOURS.length];
      if (!bars) {
        const style = { stroke: colour, strokeWidth: 1.75, strokeDasharray: second ? "4 4" : undefined };
        return Plot.line(rows, { x: position, y: valueOf, curve: "step", ...style });
      }
      const edge = (side: number) => (row: number) => centre(k)(row) + (side * barWidth) / 2;
      const style = { fill: colour, fillOpacity: second ? 0.15 : 1, stroke: colour, insetLeft: 1, insetRight: 1 };
      return Plot.rect(rows, { x1: edge(-1), x2: edge(1), y1: 0, y2: valueOf, ...style });
    });
    const targets = lines.flatMap((rows, k) => rows.map((row) => [centre(k)(row), valueOf(row), row]));
    const tip = Plot.tip(
      targets,
      Plot.pointerX({ x: ([x]) => x, y: ([, y]) => y, title: ([, , row]) => describe(row) }),
    );
    const description = `${column.name} over ${layout.along.name}`;
    fill(box, [
      plot({ description, width, height: HEIGHT, x: indexAxis(layout, width), y, marginLeft: 48 }, [marks, tip]),
    ]);
  };
}

/** A small plot of each family in a table, or nothing where its index gives no readable plot. */
export function indexPlots(stage: Stage, table: VariableTable): Child {
  if (table.scalars || table.rowCount < 2) return null;
  const layout = layOutIndex(table);
  if (layout.lines.length > MOST_LINES) return null;

  const bars = layout.members !== null && table.rowCount <= MOST_BARS;
  const shapes = bars ? (["dot", "ring"] as const) : (["line", "dashed"] as const);
  const keys = layout.lines.map(({ name }, k) =>
    key(name, COLOURS[k % COLOURS.length], shapes[Math.floor(k / COLOURS.length)]),
  );
  const charts = table.columns.slice(0, MOST_PLOTS).map((column) => stage.chart(indexChart(table, layout, column)));
  const unplotted = table.columns.length - charts.length;
  return element(
    "div",
    "fw-stack fw-plots",
    table.index.length > 1 && legend(...keys),
    element("div", "fw-columns fw-multiples", ...charts),
    unplotted > 0 && element("p", "fw-muted", `${formatCount(unplotted)} more are in the table only.`),
  );
}
