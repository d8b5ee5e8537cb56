import { InputError } from "@facetwise/core";
import { describe, expect, test } from "vitest";
import { read, refusalOf, tableOf } from "./reading.js";
import { workbook } from "./workbook.js";

type Row = (string | number)[];

const FRAMES: Record<string, Row[]> = {
  surface: [
    ["flow", "head", "power"],
    ...[1, 2].flatMap((head) => [10, 20, 30].map((flow) => [flow, head, flow * head + 0.5])),
  ],
  curve: [["load", "fuel"], ...[5, 10, 15, 30, 40, 70].map((load) => [load, load * load + 0.5])],
};
const LABELS = {
  "from 0": [0, 1, 2, 3, 4, 5],
  "from 1": [1, 2, 3, 4, 5, 6],
  filtered: [2, 3, 7, 8, 11, 20],
  sorted: [4, 0, 5, 2, 1, 3],
  joined: [0, 1, 2, 0, 1, 2],
};
const join = (rows: Row[], separator = ",") => rows.map((row) => row.join(separator)).join("\n");
const quote = (cell: string | number) => `"${cell}"`;
const quoteFirst = ([label, ...rest]: Row) => [quote(label), ...rest];

const WRITERS: Record<string, (names: Row, rows: Row[]) => string | Uint8Array> = {
  "an empty name": (names, rows) => join([["", ...names], ...rows]),
  "an empty name, with tabs": (names, rows) => join([["", ...names], ...rows], "\t"),
  "an empty name, in a workbook": (names, rows) => workbook({ Data: [[null, ...names], ...rows] }),
  "an empty name, with quotes": (names, rows) => join([["", ...names].map(quote), ...rows.map(quoteFirst)]),
  "an empty name, with decimal commas": (names, rows) =>
    join([["", ...names].map(quote), ...rows.map(quoteFirst)], ";").replaceAll(".", ","),
  "a name made up by pandas": (names, rows) => join([["Unnamed: 0", ...names], ...rows]),
  "a name made up by readr": (names, rows) => join([["...1", ...names], ...rows]),
  "saved twice": (names, rows) => join([["", "Unnamed: 0", ...names], ...rows.map((row, k) => [k, ...row])]),
  "no name": (names, rows) => join([names, ...rows]),
  "no name, with tabs": (names, rows) => join([names, ...rows], "\t"),
  "no name, with spaces": (names, rows) => `   ${join([names, ...rows], "  ")}`,
  "no name, with quotes": (names, rows) => join([names.map(quote), ...rows.map(quoteFirst)]),
  "no name, with quotes and spaces": (names, rows) => join([names.map(quote), ...rows.map(quoteFirst)], " "),
  "no name, all in quotes": (names, rows) => join([names, ...rows].map((row) => row.map(quote))),
};

const optionsIn = (text: string) => [...text.matchAll(/--columns (\d(?:,\d)+)/g)].map(([, list]) => list.split(","));

/** The file gives the table, or a refusal that offers two readings of which one gives it. */
async function expectRightOrAsked(content: string | Uint8Array, options: object, plain: string, about: string) {
  const expected = await read(plain);
  const outcome = await read(content, options).catch((error) => error);
  if (!(outcome instanceof InputError)) return expect(outcome.function, about).toEqual(expected.function);
  const offered = optionsIn(outcome.remedy);
  expect(offered, `${about}: ${outcome.message}`).toHaveLength(2);
  const readings = await Promise.all(offered.map((columns) => read(content, { columns }).catch(() => null)));
  expect(
    readings.map((reading) => reading?.function),
    about,
  ).toContainEqual(expected.function);
}

describe.each(Object.entries(FRAMES))("a %s with labelled rows is never misread", (_, [names, ...points]) => {
  test.each(Object.entries(WRITERS))("%s", async (_, write) => {
    for (const [kind, labels] of Object.entries(LABELS))
      for (const options of [{}, { columns: names }]) {
        const rows = points.map((point, k) => [labels[k], ...point]);
        await expectRightOrAsked(write(names, rows), options, join([names, ...points]), kind);
      }
  });

  test.each([
    ["no header", []],
    ["the columns' numbers as a header", [["", ...names.keys()]]],
    ["R's name for the labels", [["X", ...names]]],
    ["any other name", [["run", ...names]]],
  ])("with %s, a message offers the right columns", async (_, header) => {
    for (const labels of [LABELS["from 0"], LABELS["from 1"]]) {
      const text = join([...header, ...points.map((point, k) => [labels[k], ...point])]);
      const message = await read(text).then(
        ({ warnings }) => warnings.join(),
        (error) => error.remedy,
      );
      expect(optionsIn(message), text).toContainEqual(names.map((_, k) => `${k + 2}`));
    }
  });
});

test("names are not given to the wrong columns when words label the rows", async () => {
  const text = "load,fuel,cost\na,1,5,9\nb,2,7,8\nc,4,8,6";
  expect((await refusalOf(text, { columns: ["fuel", "cost"] })).remedy).toMatch(/--columns 2,3 .*--columns 3,4/);
});

test("numbered rows that fit a matrix are read as one, with a warning", async () => {
  const { warnings } = await read("0,1,20,30\n1,2,25,31\n2,1,27,35\n3,5,22,33");
  expect(warnings.join()).toMatch(/matrix.*number the rows.*--columns 2,3,4/);
});

test("an unnamed first column of fractions is x", async () =>
  expect(await tableOf(",head,power\n0.5,1,1\n1.5,1,2\n0.5,2,3\n1.5,2,5")).toMatchObject({
    xs: Float64Array.of(0.5, 1.5),
  }));
