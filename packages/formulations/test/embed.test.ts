import { InputError, type Surface } from "@facetwise/core";
import { ModelBuilder, writeLp } from "@facetwise/milp";
import { describe, expect, it } from "vitest";
import { type EmbedOptions, embed } from "../src/index.js";

const curve: Surface = { kind: "curve", xs: Float64Array.of(1, 2, 4, 5), heights: Float64Array.of(3, 7, 4, 6) };
const grid = { xs: Float64Array.of(0, 4), ys: Float64Array.of(0, 1, 2), heights: Float64Array.of(0, 1, 2, 4) };

function modelOf(surface: Surface, options: EmbedOptions, switched = false) {
  const builder = new ModelBuilder("maximize");
  const names = surface.kind === "curve" ? ["x"] : ["x", "y"];
  const columns = names.map((name) => builder.addColumn({ name, lower: 0, upper: 8 }));
  const on = switched ? builder.addColumn({ name: "on", lower: 0, upper: 1, integer: true }) : undefined;
  builder.addCost(embed(builder, surface, columns, { name: "z", switch: on, ...options }), 1);
  return builder.build();
}

const lpOf = (...given: Parameters<typeof modelOf>) => [...writeLp(modelOf(...given))].join("");

describe("the rows of", () => {
  it("a curve in the textbook encoding", () => {
    expect(lpOf(curve, { encoding: "textbook" })).toMatchInlineSnapshot(`
      "Maximize
       objective: z
      Subject To
       z.weights: z.weight0 + z.weight1 + z.weight2 + z.weight3 = 1
       z.one_interval: z.interval0 + z.interval1 + z.interval2 = 1
       z.beside0: z.weight0 - z.interval0 <= 0
       z.beside1: z.weight1 - z.interval0 - z.interval1 <= 0
       z.beside2: z.weight2 - z.interval1 - z.interval2 <= 0
       z.beside3: z.weight3 - z.interval2 <= 0
       z.x_link: x - z.weight1 - 3 z.weight2 - 4 z.weight3 = 1
       z.z_link: z - 4 z.weight1 - z.weight2 - 3 z.weight3 = 3
      Bounds
       0 <= x <= 8
       0 <= z.weight0 <= 1
       0 <= z.weight1 <= 1
       0 <= z.weight2 <= 1
       0 <= z.weight3 <= 1
       0 <= z.interval0 <= 1
       0 <= z.interval1 <= 1
       0 <= z.interval2 <= 1
       3 <= z <= 7
      Generals
       z.interval0 z.interval1 z.interval2
      End
      "
    `);
  });

  it("a switched curve in the log encoding", () => {
    expect(lpOf(curve, { encoding: "log" }, true)).toMatchInlineSnapshot(`
      "Maximize
       objective: z
      Subject To
       z.weights: z.weight0 + z.weight1 + z.weight2 + z.weight3 - on = 0
       z.x_bit0_set: z.weight2 + z.weight3 - z.x_bit0 <= 0
       z.x_bit0_clear: z.weight0 + z.x_bit0 - on <= 0
       z.x_bit1_set: z.weight3 - z.x_bit1 <= 0
       z.x_bit1_clear: z.weight0 + z.weight1 + z.x_bit1 - on <= 0
       z.x_off_most: z.x_off + on <= 1
       z.x_link: x - z.weight1 - 3 z.weight2 - 4 z.weight3 - 8 z.x_off - on = 0
       z.z_link: z - 4 z.weight1 - z.weight2 - 3 z.weight3 - 3 on = 0
      Bounds
       0 <= x <= 8
       0 <= on <= 1
       0 <= z.weight0 <= 1
       0 <= z.weight1 <= 1
       0 <= z.weight2 <= 1
       0 <= z.weight3 <= 1
       0 <= z.x_bit0 <= 1
       0 <= z.x_bit1 <= 1
       0 <= z.x_off <= 1
       0 <= z <= 7
      Generals
       on z.x_bit0 z.x_bit1
      End
      "
    `);
  });

  it("two strips in the textbook encoding", () => {
    expect(lpOf({ kind: "one-dimensional", ...grid }, { encoding: "textbook" })).toMatchInlineSnapshot(`
      "Maximize
       objective: z
      Subject To
       z.weights: z.weight0 + z.weight1 = 1
       z.one_interval: z.interval0 = 1
       z.beside0: z.weight0 - z.interval0 <= 0
       z.beside1: z.weight1 - z.interval0 <= 0
       z.one_strip: z.strip0 + z.strip1 = 1
       z.y_least: z.y - 0.5 z.strip1 >= 0
       z.y_most: z.y - 0.5 z.strip0 - z.strip1 <= 0
       z.strip0_most: z.height - 0.5 z.weight1 + 0.5 z.strip0 <= 0.5
       z.strip0_least: z.height - 0.5 z.weight1 >= 0
       z.strip1_most: z.height - 0.25 z.weight0 - z.weight1 <= 0
       z.strip1_least: z.height - 0.25 z.weight0 - z.weight1 - 0.5 z.strip1 >= -0.5
       z.x_link: x - 4 z.weight1 = 0
       z.y_link: y - 2 z.y = 0
       z.z_link: z - 4 z.height = 0
      Bounds
       0 <= x <= 8
       0 <= y <= 8
       0 <= z.weight0 <= 1
       0 <= z.weight1 <= 1
       0 <= z.interval0 <= 1
       0 <= z.strip0 <= 1
       0 <= z.strip1 <= 1
       0 <= z.y <= 1
       0 <= z.height <= 1
       0 <= z <= 4
      Generals
       z.interval0 z.strip0 z.strip1
      End
      "
    `);
  });
});

it("keeps every coefficient far from what a solver drops or refuses", () => {
  const wide: Surface = { ...curve, xs: curve.xs.map((x) => x * 1e10), heights: curve.heights.map((z) => z * 1e12) };
  const sizes = [...modelOf(wide, {}).rows.coefficient].map(Math.abs);
  expect(Math.min(...sizes)).toBeGreaterThan(1e-7);
  expect(Math.max(...sizes)).toBeLessThan(1e7);
});

it.each<[EmbedOptions, number[], RegExp]>([
  [{ encoding: "sos", capabilities: { sos: false } }, [0], /sos encoding needs a solver/],
  [{ encoding: "gray" as never }, [0], /no encoding "gray"/],
  [{ pushed: "left" as never }, [0], /cannot be pushed/],
  [{}, [0, 1], /one argument, but was given 2/],
  [{ openStrips: true }, [0], /no strips/],
  [{ switch: 1 }, [0], /column 1, is not binary/],
  [{ switch: 2 }, [0], /no finite range while its switch is 0/],
  [{ offRanges: [[0, 0]] }, [0], /needs a switch/],
])("refuses %j, and leaves the model as it was", (options, columns, cause) => {
  const builder = new ModelBuilder();
  builder.addColumn({ lower: 0 });
  builder.addColumn({ lower: 0, upper: 1 });
  builder.addColumn({ lower: 0, upper: 1, integer: true });
  const attempt = () => embed(builder, curve, columns, options);
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(cause);
  expect([builder.columnCount, builder.rowCount]).toEqual([3, 0]);
});
