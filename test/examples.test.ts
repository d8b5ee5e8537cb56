import { readFileSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { translate } from "@facetwise/language";
import { solve } from "@facetwise/optimizer";
import { expect, test } from "vitest";
import { solver } from "./backend.js";

const FOLDER = fileURLToPath(new URL("../examples", import.meta.url));
const GAP = 1e-4;

/** Evenly spaced values, both ends included. */
const steps = (from: number, to: number, step: number) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, k) => from + k * step);
const least = (values: number[]) => values.reduce((a, b) => Math.min(a, b));

/** With the height that just holds the capacity, cost = a r² + b / r, which is least where 2 a r³ = b. */
function tank() {
  const [a, b] = [140 * 2 * Math.PI, 90 * 2 * 20];
  const radius = Math.cbrt(b / (2 * a));
  return a * radius ** 2 + b / radius;
}

/** At the best fares, fare = patience + handling + rent · space, for the rent of a metre that just fills the deck. */
function pricing() {
  const vehicles = [
    [90, 20, 3, 1.5],
    [420, 45, 8, 5],
    [110, 80, 12, 8],
    [70, 190, 30, 17],
  ];
  const outcome = (rent: number) => {
    let [metres, margin] = [0, 0];
    for (const [interest, patience, handling, space] of vehicles) {
      const fare = patience + handling + rent * space;
      const bookings = interest * Math.exp(-fare / patience);
      metres += space * bookings;
      margin += (fare - handling) * bookings;
    }
    return { metres, margin };
  };
  let [low, high] = [0, 100];
  while (high - low > 1e-12) {
    if (outcome((low + high) / 2).metres > 900) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  return outcome(high).margin;
}

/** For each mix in the silo, each flour is made in full by its cheapest recipe that has the protein, or not at all. */
function pooling() {
  const profits = steps(9.5, 15, 0.001).map((protein) => {
    const siloCost = 195 + ((330 - 195) * (protein - 9.5)) / (15 - 9.5);
    let profit = 0;
    for (const [price, needed, orders] of [
      [250, 10.5, 300],
      [310, 13, 180],
    ]) {
      const shares = [0, 1, (needed - 12.2) / (protein - 12.2)].filter(
        (share) => share >= 0 && share <= 1 && share * protein + (1 - share) * 12.2 >= needed - 1e-9,
      );
      profit += orders * Math.max(0, ...shares.map((share) => price - share * siloCost - (1 - share) * 262));
    }
    return profit;
  });
  return Math.max(...profits);
}

/** Tries every squared discharge pressure in steps of 1 bar², on which lattice all the model's limits lie. */
function compressor() {
  let fuelByArrival = new Map([[52 ** 2, 0]]);
  for (const [friction, thirst, idle] of [
    [1500, 150, 2],
    [1300, 165, 2.5],
    [1400, 140, 1.5],
  ]) {
    const next = new Map<number, number>();
    for (const [suction, fuel] of fuelByArrival) {
      for (let discharge = Math.max(suction, 35 ** 2 + friction); discharge <= 70 ** 2; discharge++) {
        const total = discharge === suction ? fuel : fuel + idle + thirst * ((discharge / suction) ** 0.115 - 1);
        if (total < (next.get(discharge - friction) ?? Infinity)) next.set(discharge - friction, total);
      }
    }
    fuelByArrival = next;
  }
  return least([...fuelByArrival].filter(([town]) => town >= 45 ** 2).map(([, fuel]) => fuel));
}

/** Dynamic programming over the volume and the turbine's state, with flows in steps of 1/8 m³/s. */
function hydro() {
  const prices = [48, 44, 41, 40, 43, 55, 82, 108, 112, 91, 72, 58, 51, 49, 56, 70, 94, 126, 138, 121, 97, 79, 63, 52];
  const power = (q: number, v: number) =>
    9.81e-3 * q * (0.92 - 0.0009 * (q - 21) ** 2) * (55 + 30 * Math.sqrt(v) - 0.006 * q * q);
  const unit = 0.0036 / 8;
  const start = Math.floor(0.6 / unit);
  const volumes = steps(-start, start, 1).map((k) => 0.9 + k * unit);
  let standing = volumes.map((_, k) => (k === start ? 0 : -Infinity));
  let running = volumes.map(() => -Infinity);
  for (const price of prices) {
    const ready = volumes.map((_, k) => Math.max(running[k], standing[k] - 120));
    standing = volumes.map((_, k) => (k < 88 ? -Infinity : Math.max(standing[k - 88], running[k - 88])));
    running = volumes.map((volume, k) => {
      let best = -Infinity;
      for (let eighths = Math.max(64, 88 - k); eighths <= 240 && k + eighths - 88 < volumes.length; eighths++) {
        best = Math.max(best, ready[k + eighths - 88] + price * power(eighths / 8, volume));
      }
      return best;
    });
  }
  return Math.max(...standing.slice(start), ...running.slice(start));
}

/** Dynamic programming over the heat in the tank, in steps of 1/20 kWh, on the table's bilinear interpolant. */
function heatPump() {
  const lines = readFileSync(join(FOLDER, "heat-pump.csv"), "utf8").trim().split("\n");
  const table = lines.slice(2).map((line) => line.split(",").slice(1).map(Number));
  const electricity = (heat: number, temperature: number) => {
    const [u, v] = [(heat - 4) / 2, (temperature - 35) / 5];
    const [i, j] = [Math.min(3, Math.floor(u)), Math.min(3, Math.floor(v))];
    const along = (row: number[]) => row[i] + (u - i) * (row[i + 1] - row[i]);
    return along(table[j]) + (v - j) * (along(table[j + 1]) - along(table[j]));
  };
  const prices = [0.19, 0.17, 0.18, 0.24, 0.33, 0.42, 0.45, 0.39, 0.31, 0.26, 0.23, 0.21];
  const demands = [3.5, 3.5, 4, 4.5, 5.5, 6.5, 7, 6.5, 6, 5, 4, 3.5];
  const start = 125;
  let bills = steps(0, 500, 1).map((k) => (k === start ? 0 : Infinity));
  prices.forEach((price, t) => {
    bills = bills.map((_, k) => {
      const before = (heat: number) => bills[k + 20 * demands[t] - heat] ?? Infinity;
      return least([
        before(0),
        ...steps(80, 240, 1).map((heat) => before(heat) + price * electricity(heat / 20, 35 + k / 25)),
      ]);
    });
  });
  return least(bills.slice(start));
}

/** Each gives the objective of a feasible point that is the best, or within a lattice step of it. */
const REFERENCES = { tank, pricing, pooling, compressor, hydro, "heat-pump": heatPump };

test("every example has a reference", () => {
  const models = readdirSync(FOLDER).filter((name) => name.endsWith(".fw"));
  expect(models.sort()).toEqual(
    Object.keys(REFERENCES)
      .map((name) => `${name}.fw`)
      .sort(),
  );
});

test.each(Object.entries(REFERENCES))(
  `%s is solved to its known optimum on ${solver.name}`,
  async (name, reference) => {
    const file = join(FOLDER, `${name}.fw`);
    const model = { file, text: readFileSync(file, "utf8") };
    const { problem, warnings } = await translate({ model, readFile: (path) => readFile(join(FOLDER, path)) });
    const result = await solve(problem, { solver, gap: GAP });
    const known = reference();

    expect([...warnings, ...result.warnings]).toEqual([]);
    expect(result.status).toBe("optimal");
    expect(Math.abs(result.objective! / known - 1)).toBeLessThan(1.5 * GAP);
    const sign = result.sense === "maximize" ? 1 : -1;
    expect(sign * (result.bound! / known - 1), "the bound cuts off a feasible point").toBeGreaterThan(-1e-6);
  },
);
