// How reading a table of scattered points, and evaluating it at as many others, grows with its size.
import { valueAt } from "@facetwise/core";
import { seededRandom } from "@facetwise/core/internal";
import { readTable } from "@facetwise/tables";

const ROUNDS = 5;
const SIZES = [10_000, 100_000];
const SHAPES: Record<string, (k: number, size: number, random: () => number) => [number, number]> = {
  "a random cloud": (_, __, random) => [random(), random()],
  "a lattice with a corner missing": (k, size) => {
    const side = Math.ceil(Math.sqrt(size)) + 1;
    return [(k % side) / side, Math.floor(k / side) / side];
  },
  "twenty contours": (k, size) => {
    const [radius, angle] = [((k % 20) + 1) / 40, (2 * Math.PI * k) / size];
    return [0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)];
  },
};

async function medianMilliseconds(shape: string, size: number): Promise<number> {
  const random = seededRandom(size);
  const points = Array.from({ length: size }, (_, k) => SHAPES[shape](k, size, random));
  const lines = points.map(([x, y]) => `${x},${y},${Math.sin(5 * x) * y}`);
  const bytes = new TextEncoder().encode(`x,y,z\n${lines.join("\n")}`);
  const times: number[] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const started = performance.now();
    const { function: f } = await readTable(bytes, { file: "points.csv" });
    let sum = 0;
    for (let k = 0; k < size; k++) sum += valueAt(f, 0.2 + 0.6 * random(), 0.2 + 0.6 * random());
    if (Number.isNaN(sum)) throw new Error(`A point inside ${shape} has no value`);
    times.push(performance.now() - started);
  }
  // The first round warms the compiler.
  return times.slice(1).sort((a, b) => a - b)[ROUNDS >> 1];
}

export async function run(): Promise<string> {
  const rows: string[] = [];
  for (const shape of Object.keys(SHAPES)) {
    const [small, large] = [await medianMilliseconds(shape, SIZES[0]), await medianMilliseconds(shape, SIZES[1])];
    rows.push(`| ${shape} | ${small.toFixed(0)} | ${large.toFixed(0)} | ${(large / small).toFixed(1)} |`);
  }
  return ["| Points | 10,000 (ms) | 100,000 (ms) | Ratio |", "| --- | --: | --: | --: |", ...rows].join("\n");
}
