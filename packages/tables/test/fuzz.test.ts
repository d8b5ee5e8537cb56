import { InputError, valueAt } from "@facetwise/core";
import { seededRandom } from "@facetwise/core/internal";
import { expect, test } from "vitest";
import { read } from "./reading.js";
import { workbook } from "./workbook.js";

const RUNS = Number(process.env.FACETWISE_FUZZ_RUNS ?? 400);

/** A random table, in a random one of the ways in which people save them. */
function savedTable(random: () => number) {
  const pick = <T>(...choices: T[]) => choices[Math.floor(random() * choices.length)];
  const axis = (count: number) => {
    const [start, step] = [pick(-20, 0, 0.5, 1500), pick(0.25, 1, 250, -2.5)];
    return Array.from({ length: count }, (_, k) => start + k * step);
  };
  const [xs, ys] = [axis(pick(2, 3, 7)), axis(pick(2, 4, 9))];
  const value = () => Math.round(2e5 * (random() - 0.2)) / pick(1, 100);
  const grid = ys.map((y) => xs.map((x) => [x, y, value()]));
  const layout = pick("matrix", "long", "scattered", "curve");
  const points =
    layout === "curve" ? grid.map(([[, y, z]]) => [y, z]) : grid.flat().slice(layout === "scattered" ? 1 : 0);
  let rows: (string | number)[][] =
    layout === "matrix"
      ? [[pick("", "y\\x", "rpm"), ...xs], ...grid.map((row, j) => [ys[j], ...row.map(([, , z]) => z)])]
      : [["flow", "Höhe [m]", "power"], ...pick([], [["[l/s]", "[m]", "[kW]"]]), ...points].map((row) =>
          row.slice(0, points[0].length),
        );
  rows = [
    ...pick([], [["Pump 7, at 1450 rpm"]], [["Test bench", 12], []], [["# measured in 2020"]]),
    ...rows,
    ...pick([], [[], ["End of table"]]),
  ];
  if (random() < 0.15)
    return { points, bytes: workbook({ Data: rows.map((row) => row.map((cell) => (cell === "" ? null : cell))) }) };

  const separator = pick(",", ";", "\t", "  ", "|");
  const [comma, quotes, pad] = [separator !== "," && random() < 0.4, random() < 0.2, pick("", "", " ")];
  const margin = separator === "  " ? "" : pick("", "", separator);
  const field = (cell: string | number) => {
    const text = typeof cell === "number" && comma ? String(cell).replace(".", ",") : String(cell);
    return pad + ((quotes && text && text[0] !== "#") || text.includes(separator) ? `"${text}"` : text);
  };
  const text = rows.map((row) => margin + row.map(field).join(separator) + margin).join(pick("\n", "\r\n", "\n\n"));
  return {
    points,
    bytes: pick(Buffer.from(text), Buffer.from(`\ufeff${text}`, "utf16le"), Buffer.from(text, "latin1")),
  };
}

test("however a table is saved, the function passes through its points", async () => {
  for (let seed = 0; seed < RUNS; seed++) {
    const { points, bytes } = savedTable(seededRandom(seed));
    const about = `seed ${seed}\n${Buffer.from(bytes).toString("latin1").replaceAll("\0", "").slice(0, 400)}`;
    const { function: f } = await read(bytes).catch((cause) => Promise.reject(new Error(`${cause.message}\n${about}`)));
    expect(f.axes, about).toHaveLength(points[0].length - 1);
    const misses = points.map((point) =>
      Math.abs(valueAt(f, point[0], point.length > 2 ? point[1] : undefined) - point.at(-1)!),
    );
    expect(Math.max(...misses), about).toBeLessThan(1e-6);
  }
}, 0);

test("a damaged file gives a function or an InputError, and nothing else", async () => {
  const noise = Buffer.from('0123456789,,;;\t\n\n\n  ""#-.e%([x\0');
  let refused = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const random = seededRandom(seed);
    const below = (limit: number) => Math.floor(random() * limit);
    const bytes = [...savedTable(random).bytes];
    for (let edits = 1 + below(8); edits > 0; edits--)
      bytes.splice(below(bytes.length), below(2) * below(12), noise[below(noise.length)]);
    const options = [{}, {}, { range: "A2:C9" }, { columns: [1, 2] }, { columns: ["flow", "power"] }][below(5)];
    const outcome = await read(Uint8Array.from(bytes), options).catch((error) => error);
    if (outcome instanceof InputError) refused++;
    else if (outcome instanceof Error) throw new Error(`seed ${seed}`, { cause: outcome });
    else for (const { lower, upper } of outcome.function.axes) expect(upper - lower, `seed ${seed}`).toBeGreaterThan(0);
  }
  expect(refused).toBeGreaterThan(0);
}, 0);
