import type { LinearModel, SosSet } from "../linear-model.js";
import { ModelBuilder } from "../model-builder.js";

export const INF = Infinity;

/** A small model written out in full. A row is its lower bound, one coefficient for each column, and its upper bound. */
export interface DenseModel {
  readonly minimize?: readonly number[];
  readonly maximize?: readonly number[];
  readonly constant?: number;
  /** The default is [0, ∞]. */
  readonly bounds?: readonly (readonly [number, number])[];
  readonly integer?: readonly number[];
  readonly rows?: readonly (readonly [number, readonly number[], number])[];
  readonly sets?: readonly SosSet[];
}

export function dense({ minimize, maximize, constant = 0, bounds, integer, rows, sets }: DenseModel): LinearModel {
  const builder = new ModelBuilder(maximize ? "maximize" : "minimize");
  builder.objectiveConstant = constant;
  const columns = (maximize ?? minimize ?? []).map((cost, j) => {
    const [lower, upper] = bounds?.[j] ?? [0, INF];
    return builder.addColumn({ cost, lower, upper, integer: integer?.includes(j) });
  });
  for (const [lower, coefficients, upper] of rows ?? []) builder.addRow(columns, coefficients, lower, upper);
  for (const set of sets ?? []) builder.addSet(set.type, set.columns);
  return builder.build();
}

/** The optimum is 36 at (2, 6), with duals 0, 1.5 and 1. */
export const PLANTS: DenseModel = {
  maximize: [3, 5],
  rows: [
    [-INF, [1, 0], 4],
    [-INF, [0, 2], 12],
    [-INF, [3, 2], 18],
  ],
};

/** Repeatable whole numbers from 0 to `limit` − 1, by Lehmer's generator. */
function lehmer(seed: number): (limit: number) => number {
  let state = 1 + 7919 * seed;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}

/** A knapsack whose profits nearly follow its weights, and its optimum by dynamic programming. */
export function knapsack(seed: number, items: number, constant = 0): { model: LinearModel; optimum: number } {
  const draw = lehmer(seed);
  const weights = Array.from({ length: items }, () => 100 + draw(900));
  const profits = weights.map((weight) => weight + draw(200));
  const room = Math.floor(weights.reduce((sum, weight) => sum + weight) / 2);
  const best = new Float64Array(room + 1);
  weights.forEach((weight, item) => {
    for (let used = room; used >= weight; used--)
      best[used] = Math.max(best[used], best[used - weight] + profits[item]);
  });
  const [bounds, integer] = [weights.map(() => [0, 1] as const), [...weights.keys()]];
  const model = dense({ maximize: profits, constant, bounds, integer, rows: [[-INF, weights, room]] });
  return { model, optimum: best[room] + constant };
}

/**
 * A market split: binaries must meet eight sums, and each miss costs. Poor points are found at once, but no search
 * finds the planted one, which misses nothing and is worth 1,000.
 */
export function marketSplit(): { model: LinearModel; planted: Float64Array } {
  const [sums, binaries, draw] = [8, 70, lehmer(1)];
  const builder = new ModelBuilder("maximize");
  builder.objectiveConstant = 1000;
  const planted = new Float64Array(binaries + 2 * sums).map((_, j) => (j < binaries ? draw(2) : 0));
  const columns = Array.from({ length: binaries }, () => builder.addColumn({ lower: 0, upper: 1, integer: true }));
  for (let i = 0; i < sums; i++) {
    const shares = columns.map(() => draw(100));
    const target = shares.reduce((sum, share, j) => sum + share * planted[j], 0);
    const misses = [0, 1].map(() => builder.addColumn({ lower: 0, cost: -1 }));
    builder.addRow([...columns, ...misses], [...shares, 1, -1], target, target);
  }
  return { model: builder.build(), planted };
}
