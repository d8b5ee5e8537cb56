import { expect, test } from "vitest";
import { read, refusalOf, tableOf } from "./reading.js";
import { workbook } from "./workbook.js";

const COP = [
  ["Heat pump", 12],
  [],
  [null, "°C", 35, 55],
  [null, -7, 2.5, { formula: "C4-1", saved: 1.5 }],
  [null, 7, "4,5", 3],
];
const GRID = {
  kind: "grid",
  xs: Float64Array.of(35, 55),
  ys: Float64Array.of(-7, 7),
  values: Float64Array.of(2.5, 4.5, 1.5, 3),
};

test("reads the one sheet with numbers, formulas as saved, and numbers kept as text", async () => {
  expect(await tableOf(workbook({ Notes: [["Read me", 1]], COP }))).toEqual(GRID);
});

test("a range counts the empty rows and columns before it", async () => {
  const { description } = await read(workbook({ COP: [[], [], ...COP.slice(2)] }), { range: "B3:D5" });
  expect(description).toContain("a matrix in B3:D5");
});

test("several sheets need --sheet, by name in any case or by position", async () => {
  const bytes = workbook({
    Other: [
      [1, 2],
      [3, 4],
    ],
    COP,
  });
  expect((await refusalOf(bytes)).message).toMatch(/"Other" and sheet "COP".*--sheet/);
  for (const sheet of ["COP", "cop", "2"]) expect(await tableOf(bytes, { sheet })).toEqual(GRID);
  expect((await refusalOf(bytes, { sheet: "EER" })).remedy).toContain('"Other" and "COP"');
});

test("a formula with no saved value is a hole", async () => {
  const bytes = workbook({ COP: COP.with(4, [null, 7, { formula: "1+1" }, 3]) });
  expect((await refusalOf(bytes)).message).toMatch(/^t\.csv: row 5, column 3 \(C5\) is empty/);
});

test("the limit counts the unpacked size", async () => {
  const bytes = workbook({ COP, Notes: [[" ".repeat(200_000)]] });
  expect(bytes.length).toBeLessThan(5000);
  const error = await refusalOf(bytes, { limits: { workbookBytes: 100_000 } });
  expect(error.message).toMatch(/unpacks to 20\d,\d+ bytes.*limit of 100,000/);
  expect(error.remedy).toContain("--max-workbook-bytes");
});

test("one cell in the far corner cannot take all memory", async () => {
  const far = Object.assign([[1, 2]], { 1048575: Object.assign([], { 16383: 1 }) });
  expect((await refusalOf(workbook({ far }))).message).toMatch(/1,048,576 rows and 16,384 columns.*limit/);
});

test("a truncated workbook is called damaged", async () => {
  expect((await refusalOf(workbook({ COP }).slice(0, 400))).message).toContain("damaged");
});
