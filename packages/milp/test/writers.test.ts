import { expect, test } from "vitest";
import { INF, dense } from "../src/conformance/models.js";
import { ModelBuilder, SolverError, writeLp, writeMps, writtenNames } from "../src/index.js";

function blend() {
  const builder = new ModelBuilder("maximize");
  builder.objectiveName = "profit";
  builder.objectiveConstant = -2.5;
  const a = builder.addColumn({ name: "buy[Köln,-1]", lower: 0, upper: 4, cost: 1 / 3 });
  const b = builder.addColumn({ name: "end", upper: -1, cost: -1 });
  const n = builder.addColumn({ name: "trucks", lower: 0.5, integer: true });
  const idle = builder.addColumn();
  builder.addRow([a, b], [1, -1e-7], 1, 3, "mix");
  builder.addRow([a, n], [1, -12], -INF, 0, "haul");
  builder.addRow([a], [2], -INF, INF, "watch");
  builder.addRow([], [], 0, 0);
  builder.addSet(2, [a, n, idle]);
  return builder.build();
}

test("a small model in LP format", () => {
  expect([...writeLp(blend())].join(""))
    .toBe(String.raw`\ The column objective#constant is fixed at 1. Its cost is the objective's constant.
\ The rows NAME#lower and NAME#upper are the two sides of the row NAME.
\ Rows with no bounds restrict nothing and are left out: 1.
\ buy(K_ln,~1) is buy[Köln,-1]
Maximize
 profit: 0.3333333333333333 buy(K_ln,~1) - _end + 0 x#3 - 2.5 objective#constant
Subject To
 mix#lower: buy(K_ln,~1) - 1e-7 _end >= 1
 mix#upper: buy(K_ln,~1) - 1e-7 _end <= 3
 haul: buy(K_ln,~1) - 12 trucks <= 0
 r#3: 0 buy(K_ln,~1) = 0
Bounds
 0 <= buy(K_ln,~1) <= 4
 -inf <= _end <= -1
 trucks >= 1
 x#3 free
 objective#constant = 1
Generals
 trucks
SOS
 set#0: S2:: buy(K_ln,~1):1 trucks:2 x#3:3
End
`);
});

test("the same model in MPS format", () => {
  expect([...writeMps(blend())].join(""))
    .toBe(`* The model maximizes. Its objective is negated here: minimize, then negate the optimum.
* The column objective#constant is fixed at 1. Its cost is the objective's constant.
* buy(K_ln,~1) is buy[Köln,-1]
NAME model FREE
ROWS
 N profit
 G mix
 L haul
 N watch
 E r#3
COLUMNS
 buy(K_ln,~1) profit -0.3333333333333333
 buy(K_ln,~1) mix 1
 buy(K_ln,~1) haul 1
 buy(K_ln,~1) watch 2
 _end profit 1
 _end mix -1e-7
 MARKER 'MARKER' 'INTORG'
 trucks haul -12
 MARKER 'MARKER' 'INTEND'
 x#3 profit 0
 objective#constant profit 2.5
RHS
 RHS mix 1
RANGES
 RANGE mix 2
BOUNDS
 UP BOUND buy(K_ln,~1) 4
 MI BOUND _end
 UP BOUND _end -1
 LO BOUND trucks 1
 PL BOUND trucks
 FR BOUND x#3
 FX BOUND objective#constant 1
SOS
 S2 set#0
    buy(K_ln,~1) 1
    trucks 2
    x#3 3
ENDATA
`);
});

test("written names lead back to the model's", () => {
  expect(
    [...writtenNames(blend(), "lp")].map(({ kind, written, index, name }) => `${kind} ${index} ${written} ${name}`),
  ).toEqual([
    "column 0 buy(K_ln,~1) buy[Köln,-1]",
    "column 1 _end end",
    "column 2 trucks trucks",
    "column 3 x#3 undefined",
    "row 0 mix#lower mix",
    "row 0 mix#upper mix",
    "row 1 haul haul",
    "row 3 r#3 undefined",
  ]);
});

test.each([writeLp, writeMps])(
  "%o streams a large model in bounded chunks and short lines, with no name twice",
  (write) => {
    const builder = new ModelBuilder();
    const columns = Array.from({ length: 30_000 }, (_, j) =>
      builder.addColumn({
        name: `${"long".repeat(j % 30)}é${j % 5000}`,
        lower: -j / 7,
        upper: j,
        cost: j / 3,
        integer: j % 2 === 0,
      }),
    );
    builder.addRow(columns, columns, 1, INF);
    const model = builder.build();
    const chunks = [...write(model)];
    expect(Math.max(...chunks.map((chunk) => chunk.length))).toBeLessThan(70_000);
    expect(
      chunks
        .join("")
        .split("\n")
        .filter((line) => Buffer.byteLength(line) > 255),
    ).toEqual([]);
    expect(new Set([...writtenNames(model, "lp")].map(({ written }) => written)).size).toBe(30_001);
  },
);

test.each([writeLp, writeMps])("%o refuses what no file can hold", (write) => {
  expect(() => [...write(dense({ minimize: [NaN] }))]).toThrow(SolverError);
  expect(() => [...write(dense({ minimize: [1], rows: [[INF, [1], INF]] }))]).toThrow(/row 0/);
});
