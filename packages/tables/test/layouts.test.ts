import { describe, expect, test } from "vitest";
import { read, refusalOf, tableOf } from "./reading.js";

const GRID = {
  kind: "grid",
  xs: Float64Array.of(10, 20, 30),
  ys: Float64Array.of(1, 2),
  values: Float64Array.of(0.5, 3.5, 1.5, 4.5, 2.5, 5.5),
};
const POINTS = "10,1,0.5\n20,1,1.5\n30,1,2.5\n10,2,3.5\n20,2,4.5\n30,2,5.5\n";
const LONG = `flow,head,power\n${POINTS}`;
const BODY = "1,0.5,1.5,2.5\n2,3.5,4.5,5.5\n";
const MATRIX = `,10,20,30\n${BODY}`;
const eachLine = (text: string, change: (line: string, k: number) => string) =>
  text.trimEnd().split("\n").map(change).join("\n");
const spaced = (text: string) => text.replaceAll(",", "  ");
const european = (text: string, separator: string) => text.replaceAll(",", separator).replaceAll(".", ",");

describe("one grid, however it is saved", () => {
  test.each(
    Object.entries({
      long: LONG,
      "no header": POINTS,
      "rows in any order": "30,2,5.5\n10,1,0.5\n20,2,4.5\n30,1,2.5\n10,2,3.5\n20,1,1.5",
      "a row repeated exactly": `${LONG}20,1,1.5`,
      "round-off in an axis": LONG.replace("20,2", "20.000000000000004,2"),
      "a title with numbers": `Pump,7,rated,1500\n\n${LONG}`,
      "a title that starts with a number": `2019,survey\n${LONG}`,
      "particulars with numbers": `speeds,1450,1750\nstages,2,3\n${LONG}`,
      "its size above it": `6,3\n${POINTS}`,
      "units under the header": `flow,head,power\nm3/s,m,kW\n${POINTS}`,
      "a unit of 1": `flow,head,power\nm3/s,m,1\n${POINTS}`,
      "comments and remarks": `! a\n# 1,2,3\n${LONG.replace("2.5\n", "2.5 # checked\n# 40,1,9\n")}`,
      "a footer": `${LONG}\nSource: test bench 4\nPage 1 of 1`,
      "a label in each row": eachLine(LONG, (line, k) => `P${k},${line}`),
      "spare columns with holes": eachLine(LONG, (line, k) => `${line},${["note", "7", "", "n/a"][k % 4]}`),
      "empty rows and columns": eachLine(LONG, (line) => `,${line.replace(",", ",,")},\n,,,,,`),
      "quotes and padding": eachLine(LONG, (line) => ` "${line.replaceAll(",", '", " ')}"`),
      "a name on two lines": LONG.replace("flow", '"flow\n(m3/s)"'),
      "a stray quote in a title": `"6 inch pump\n${POINTS}`,
      "semicolons and decimal commas": european(LONG, ";"),
      "tabs and decimal commas": european(LONG, "\t"),
      "spaces and decimal commas": european(LONG, " "),
      "quoted decimal commas": LONG.replace(/(\d)\.5/g, '"$1,5"'),
      "a sep line": `sep=;\n${LONG.replaceAll(",", ";")}`,
      "tabs that line up": LONG.replaceAll(",", "\t").replaceAll("10\t", "10\t\t"),
      "a Markdown table": eachLine(
        LONG,
        (line, k) => `| ${line.replaceAll(",", " | ")} |${k ? "" : "\n|---|---|---|"}`,
      ),
      "Fortran's exponents": spaced(POINTS).replaceAll("10", "1.0D+01"),
      "old Mac line ends": LONG.replaceAll("\n", "\r"),
      "points in columns": "flow,10,20,30,10,20,30\nhead,1,1,1,2,2,2\npower,0.5,1.5,2.5,3.5,4.5,5.5",
      matrix: MATRIX,
      "a text corner": `Hs/Te${MATRIX}`,
      "a placeholder in the corner": `0${MATRIX}`,
      "NaN in the corner": `NaN${MATRIX}`,
      "no corner": `10,20,30\n${BODY}`,
      "no corner, between spaces": spaced(MATRIX),
      "a corner of several words": spaced(`head vs flow${MATRIX}`),
      "x values in a comment": `# 10 20 30\n${spaced(BODY)}`,
      "x values with units": `head,10 l/s,20 l/s,30 l/s\n${BODY}`,
      "x values with a name": `head,Q=10,Q=20,Q=30\n${BODY}`,
      "y values with units": ",10,20,30\n1 m,0.5,1.5,2.5\n2 m,3.5,4.5,5.5",
      "units on both axes": "H,10 l/s,20 l/s,30 l/s\n1m,0.5,1.5,2.5\n2m,3.5,4.5,5.5",
      "a column of totals": "head,10,20,30,Total\n1,0.5,1.5,2.5,4.5\n2,3.5,4.5,5.5,13.5",
      "units under the x values": `head,10,20,30\nm,kW,kW,kW\n${BODY}`,
      "labels around a matrix": ",,flow,,\n,,10,20,30\nhead,1,0.5,1.5,2.5\n,2,3.5,4.5,5.5",
      "notes beside a matrix": eachLine(MATRIX, (line, k) => `${line},,${k === 1 ? "a note" : ""}`),
      "descending and unsorted axes": ",30,10,20\n2,5.5,3.5,4.5\n1,2.5,0.5,1.5",
      Modelica: `#1\ndouble map(3,4) # 2 by 3\n${spaced(`7${MATRIX}`)}`,
      "a program's matrix": "[0, 10, 20, 30;\n1, 0.5, 1.5, 2.5;\n2, 3.5, 4.5, 5.5];",
    }),
  )("%s", async (_, text) => {
    expect(await tableOf(text)).toEqual(GRID);
    expect((await read(text)).warnings).toEqual([]);
  });

  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${LONG.replace("head", "Höhe")}`)],
    ["UTF-16", Buffer.from(`\ufeff${LONG.replace("head", "Höhe").replaceAll("\n", "\r\n")}`, "utf16le")],
    ["Windows-1252", Buffer.from(LONG.replace("head", "Höhe"), "latin1")],
  ])("%s", async (_, bytes) => {
    expect(await tableOf(bytes)).toEqual(GRID);
    expect((await read(bytes)).function.axes.map(({ name }) => name)).toEqual(["flow", "Höhe"]);
  });

  test.each([
    [
      { columns: ["FLOW", "head", "Power"] },
      eachLine(LONG.replace("power", "power (kW)"), (line, k) => `${k || "id"},${line}`),
    ],
    [{ columns: ["2", 3, "4"] }, eachLine(LONG, (line, k) => `${k || "id"},${line}`)],
    [{ columns: ["flow", "head", "power"] }, `# ${spaced(LONG)}`],
    [
      { columns: ["flow", "head", "power"] },
      `"flow","head","power"\n${eachLine(POINTS, (line, k) => `"${k + 1}",${line}`)}`,
    ],
    [{ range: "b6:$E$8" }, `${MATRIX}\nsecond\n${eachLine(MATRIX, (line) => `9,${line},9`)}\n9,9,9,9,9,9`],
    [{ columns: ["n", "M", "P"] }, `<n>,<M>,<P>\n${POINTS}`],
    [{ range: "B:D" }, eachLine(LONG, (line) => `7,${line}`)],
  ])("with %j", async (options, text) => expect(await tableOf(text, options)).toEqual(GRID));
});

test.each([
  [LONG, "power", "flow", "head"],
  [`Test,by,us\nflow,head,power\n[l/s],[m],[kW]\n${POINTS}`, "power", "flow", "head"],
  [`flow (l/s, in), head (m, in), power (kW, out)\n${POINTS}`, "power (kW, out)", "flow (l/s, in)", "head (m, in)"],
  [`# made in 2020\n# flow,head,power\n${POINTS}`, "power", "flow", "head"],
  [`flow rate   net head   power\n${spaced(POINTS)}`, "power", "flow rate", "net head"],
  [`,,power\n${POINTS}`, "power", "x", "y"],
  [`head \\ flow${MATRIX}`, "t", "flow", "head"],
])("names come from the header of %j", async (text, ...names) => {
  const { name, axes } = (await read(text)).function;
  expect([name, ...axes.map((axis) => axis.name)]).toEqual(names);
});

test.each([
  "load,fuel\n2,1\n1,3\n0,0",
  "load,0,1,2\nfuel,0,3,1",
  "x,1500\n0,0\n1,3\n2,1",
  ",0,1,2\n7,0,3,1",
  "0 0\n\n1 3\n\n2 1",
])("%j is a curve", async (text) =>
  expect(await tableOf(text)).toEqual({
    kind: "curve",
    xs: Float64Array.of(0, 1, 2),
    values: Float64Array.of(0, 3, 1),
  }),
);

test.each([
  ['1,"1,234.5"\n2,"2,000"', [1234.5, 2000], 1],
  ["1;1.234,5\n2;2.000", [1234.5, 2000], 1],
  ["1;1 234,5\n2;2\u00a0000", [1234.5, 2000], 0],
  ["1;1,234\n2;0,5", [1.234, 0.5], 0],
  ["1;1,234\n2;5", [1.234, 5], 1],
  ['1,"1,234"\n2,5', [1234, 5], 1],
  ["1,1.234\n2,−5e-1", [1.234, -0.5], 0],
  ["1,85.3%\n2,7 %", [0.853, 0.07], 0],
])("the numbers of %j are %j, with %i warnings", async (text, values, warnings) => {
  expect(await tableOf(text)).toMatchObject({ values: Float64Array.from(values) });
  expect((await read(text)).warnings).toHaveLength(warnings);
});

test("different values at one point are averaged, with a warning that names the lines", async () => {
  const text = `${LONG}10,1,0.5\n10,1,1.5`;
  expect(await tableOf(text)).toMatchObject({ values: Float64Array.of(1, 3.5, 1.5, 4.5, 2.5, 5.5) });
  expect((await read(text)).warnings).toEqual([
    "t.csv: The point (10, 1) has the values 0.5 and 1.5 on lines 2, 8 and 9. Their mean is used.",
  ]);
});

test("a row of totals is left out, with a warning", async () => {
  const text = `${LONG}Total,9,18`;
  expect(await tableOf(text)).toEqual(GRID);
  expect((await read(text)).warnings.join()).toMatch(/line 8 were left out/);
});

test("the description says how the file was read", async () => {
  expect((await read(european(MATRIX, ";"))).description).toBe(
    "A 3×2 grid: a matrix in A1:D3, with x across and y down (UTF-8, separated by semicolons, decimal commas)",
  );
});

describe("a hole or a text is named by its row and column", () => {
  const cases = [LONG, `y${MATRIX}3,6.5,7.5,8.5\n`].flatMap((text) =>
    text
      .trimEnd()
      .split("\n")
      .flatMap((line, i, lines) =>
        line
          .split(",")
          .flatMap((cell, j, cells) =>
            /\d/.test(cell)
              ? ["", "n/a", "broken"].map(
                  (bad) => [i + 1, j + 1, lines.with(i, cells.with(j, bad).join()).join("\n")] as const,
                )
              : [],
          ),
      ),
  );
  test("wherever it is", async () => {
    for (const [row, column, text] of cases) {
      const error = await refusalOf(text).catch((wrong) => ({ message: wrong.message, place: undefined }));
      expect.soft(error.message, text).toContain(`row ${row}, column ${column} `);
      expect.soft(error.place?.line, text).toBe(row);
    }
  });

  test("with the place of the field in its line", async () => {
    expect((await refusalOf(LONG.replace("4.5", " 1e999"))).place).toEqual({ file: "t.csv", line: 6, column: 7 });
  });
});

test.each([
  ["curves under headings", "x,100\n1,2\n2,3\nx,200\n1,4\n2,5", /2 blocks.*A2:B3 and A5:B6.*--range/],
  ["curves under comments", "# n=100\n1,2\n2,3\n3,4\n# n=200\n1.5,4\n2.5,5\n3.5,6", /2 blocks.*--range/],
  ["two matrices", `${MATRIX}\n${MATRIX}`, /2 blocks.*--range/],
  ["two matrices with placeholders", `0${MATRIX}\n0${MATRIX.replace("0.5", "9")}`, /--range/],
  ["two tables of different widths", `${LONG}\na,b\n1,2\n3,4`, /2 blocks.*--range/],
  ["matrices side by side", eachLine(MATRIX, (line) => `${line},,${line}`), /--range/],
  ["curves side by side", "X,Y,X,Y\n1,2,1,5\n2,3,3,6\n4,7,5,9", /side by side.*--columns/],
  [
    "a column that counts the rows",
    eachLine(LONG, (line, k) => `${k ? k - 1 : ""},${line}`),
    /number the rows.*--columns/,
  ],
  ["a matrix with names for x", `head,P_10,P_20,P_30\n${BODY}`, /matrix.*--columns/],
  ["two columns with names for x", "air,COP_35,COP_55\n-7,2.5,1.8\n2,3,2\n7,4,2.9", /matrix.*--columns/],
  ["classes for x", `head,5-15,15-25,25-35\n${BODY}`, /matrix.*--columns/],
  ["classes on both axes", "Hs,5-6,6-7,7-8\n0-1,2,3,1\n1-2,3,5,2\n2-3,4,4,9", /matrix.*--columns/],
  ["words for y", ",10,20,30\nlow,2,3,1\nmid,3,5,2\nhigh,4,4,9", /matrix.*--columns/],
  ["a matrix without axes", "3,4,6,5,4,2\n5,7,9,8,5,4\n4,6,7,9,7,5", /without its axes.*--columns/],
  ["a comma that may group thousands", "1\t1,234\n2\t950", /1\.234 or 1234.*--decimal/],
  ["a matrix or three points", "0,1,2\n1,5,6\n2,4,9", /matrix.*point in each row.*--columns/],
  ["an empty column of values", "flow,head,power\n1,5,\n2,6,\n3,8,", /"power".*--columns/],
  ["a column with units in its cells", "flow,head,power,cost\n1,5 m,1,1\n2,6 m,3,1\n3,8 m,2,1", /"head".*--columns/],
  ["a matrix with no y values", "head,10,20,30\n,1,2,4\n,5,3,9", /row 2, column 1/],
  ["a third argument", "a,b,c,d\n0,0,0,1\n0,0,1,2\n1,0,0,3\n1,0,1,4\n0,1,0,5\n0,1,1,6", /"d".*--columns/],
  ["a decimal comma among commas", LONG.replace("4.5", "4,5"), /row 6 has 4 fields/],
  ["a missing field between spaces", "1 1 1 9\n2 1 9\n1 2 3 9\n2 2 4 9", /row 2 has 3 fields/],
  ["a ragged matrix", ",1,2,3,4\n1,5,6,7,8\n2,5,6,,\n3,5,6,,\n4,5,6,,", /row 3, column 4/],
  ["points on one line", "x,y,z\n0.1,0.3,1\n0.2,0.6,2\n0.3,0.9,4\n0.7,2.1,3", /one line/],
  ["a constant argument", "x,y,z\n1,5,1\n2,5,2\n3,5,4", /y is 5 at every point/],
  ["one point", "x,y\n1,2", /one point/],
  ["no numbers", "a,b\n", /no numbers/],
  ["nothing", "", /no numbers/],
  ["a binary file", Uint8Array.of(137, 80, 78, 71, 0, 0, 0, 13, 1, 2), /neither text/],
  ["an old workbook", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /\.xls/],
])("refuses %s", async (_, text, cause) => expect((await refusalOf(text)).message).toMatch(cause));

test.each([
  [{ columns: ["flow", "hed"] }, /"hed"/],
  [{ columns: [1, 9] }, /"9"/],
  [{ columns: [1] }, /two or three/],
  [{ columns: [1, "flow"] }, /twice/],
  [{ range: "B2-C4" }, /not a range/],
  [{ range: "F1:H9" }, /no numbers/],
  [{ decimal: "dot" }, /--decimal cannot be "dot"/],
  [{ sheet: "Pumps" }, /text file/],
  [{ limits: { fileBytes: 10 } }, /limit of 10/],
])("refuses the options %j", async (options, cause) => expect((await refusalOf(LONG, options)).message).toMatch(cause));

test.each([
  ["point", "1\t1,234\n2\t950", 1234],
  ["comma", "1\t1,234\n2\t950", 1.234],
  ["comma", "1;1.234\n2;950", 1234],
] as const)("with a decimal %s, %j starts at %d", async (decimal, text, value) => {
  expect(await tableOf(text, { decimal })).toMatchObject({ values: Float64Array.of(value, 950) });
  expect((await read(text, { decimal })).warnings).toEqual([]);
});

test("two rows with no labels are a curve", async () =>
  expect(await tableOf("3,4,5,6\n0,10,30,70")).toMatchObject({
    kind: "curve",
    values: Float64Array.of(0, 10, 30, 70),
  }));

test.each([
  ["1;1,234\n2;5", "curve", /as 1\.234\. For 1234, add --decimal point/],
  ["0,35,55\n-7,2.5,1.8\n2,3,2\n7,4,2.9", "grid", /B1:C1.*--columns/],
  ["#1\ndouble t(4,3)\n0 0 1\n1 1 3\n2 4 6\n3 9 7", "grid", /curve.*--columns 1,2/],
  [",0,1,2\n0,5,1,8\n1,5,2,7\n2,6,1,9\n3,6,2,4", "grid", /count from 0.*--columns/],
  ["v,P,Cp\n3,4,0.2\n4,17,0.3\n5,40,0.4\n6,73,0.5\n7,118,0.4", "scattered", /curves.*--columns 1,2/],
])("%j is read, with a warning that names the other reading", async (text, kind, warning) => {
  expect((await read(text)).description).toContain(kind);
  expect((await read(text)).warnings.join()).toMatch(warning);
});
